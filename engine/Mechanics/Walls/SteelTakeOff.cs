using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

/// <summary>Steel volume per unit height at the critical section, with hooks on hoops and ties and without laps.</summary>
internal static class SteelTakeOff
{
    public static double Total(WallShape shape, BarLayout layout, Reinforcement bars, UnitSystem units)
    {
        var volume = layout.SteelArea + Horizontal(shape, bars, units) + (layout.Web.Rows * WebTie(shape, bars, units));
        foreach (var side in Sides.Both)
        {
            if (layout.At(side) is { } cages && bars.At(side) is { } end)
            {
                volume += HoopSet.From(cages.Main, end.Hoops, units)?.Volume(units) ?? 0;
                volume += cages.Extension is { } extension ? HoopSet.From(extension, end.Extension?.Hoops, units)?.Volume(units) ?? 0 : 0;
            }
        }

        return volume;
    }

    public static double Horizontal(WallShape shape, Reinforcement bars, UnitSystem units) =>
        bars.Horizontal is { Bar: { } bar, Spacing: { } spacing }
            ? (bars.Curtains ?? 2) * bar.Area(units) * (shape.Length - (2 * (bars.Cover ?? 0))) / spacing
            : 0;

    /// <summary>For one pair of web bars.</summary>
    public static double WebTie(WallShape shape, Reinforcement bars, UnitSystem units) =>
        bars.WebTies is { Bar: { } bar, Spacing: { } spacing }
            ? bar.Area(units) * (shape.Thickness - (2 * (bars.Cover ?? 0)) + HoopSet.Hooks(bar.Diameter(units), units)) / spacing
            : 0;
}
