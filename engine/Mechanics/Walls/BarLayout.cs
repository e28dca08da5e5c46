using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

/// <summary>The cages at one end. The extension exists only beside a column.</summary>
internal sealed record EndCages(Cage Main, Cage? Extension)
{
    public Cage Innermost => Extension ?? Main;
}

/// <summary>The distributed vertical bars, as the codes' limits see them.</summary>
/// <param name="LeastClear">The least clear gap between a web bar and any other.</param>
/// <param name="Inset">From a face to the centres of the bars.</param>
internal readonly record struct WebBars(
    double Ratio,
    double Spacing,
    int Curtains,
    double Diameter,
    double LeastClear,
    double Inset,
    int Rows);

/// <summary>Every vertical bar of a section, with the pattern that placed it.</summary>
internal sealed record BarLayout(Bar[] Bars, WebBars Web, EndCages? Left, EndCages? Right, bool IsSymmetric, bool IsPatterned)
{
    public EndCages? At(Side side) => side == Side.Left ? Left : Right;

    public double SteelArea
    {
        get
        {
            double area = 0;
            foreach (var bar in Bars)
            {
                area += bar.Area;
            }

            return area;
        }
    }

    public static double Diameter(in Bar bar) => 2 * Math.Sqrt(bar.Area / Math.PI);

    /// <summary>The wall-file fields that must be given before the vertical bars can be placed.</summary>
    public static List<string> Missing(WallShape shape, Reinforcement? bars)
    {
        if (bars?.Bars is not null)
        {
            return [];
        }

        if (!shape.IsPlanar)
        {
            return ["reinforcement.bars"];
        }

        List<string> missing = [];
        void Need(bool given, string path, string field)
        {
            if (!given && !missing.Contains(path + field))
            {
                missing.Add(path + field);
            }
        }

        void NeedCage(EndBars end, string path, bool fills)
        {
            Need(end.Bar is not null, path, ".bar");
            Need(end.Along is not null, path, ".along");
            Need(end.Across is not null, path, ".across");
            Need(end.Spacing is not null || fills, path, ".spacing");
            Need(end.Hoops is null or { Bar: not null }, path, ".hoops.bar");
        }

        Need(bars?.Cover is not null, "reinforcement", ".cover");
        Need(bars?.Vertical?.Bar is not null, "reinforcement", ".vertical.bar");
        Need(bars?.Vertical?.Spacing is not null, "reinforcement", ".vertical.spacing");
        foreach (var side in Sides.Both)
        {
            if (bars?.At(side) is not { } end)
            {
                Need(shape.Column(side) is null, "reinforcement", ".ends");
                continue;
            }

            NeedCage(end, bars.PathOf(side), fills: shape.Column(side) is not null);
            if (end.Extension is { } extension)
            {
                NeedCage(extension, bars.PathOf(side) + ".extension", fills: false);
            }
        }

        return missing;
    }

    /// <summary>Places the bars of a description from which nothing is <see cref="Missing"/>.</summary>
    public static BarLayout Place(WallShape shape, Reinforcement bars, UnitSystem units) =>
        bars.Bars is { } placed ? PlacedBars.Describe(shape, [.. placed]) : PatternedBars.Place(shape, bars, units);
}
