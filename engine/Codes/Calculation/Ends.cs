using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Codes;

/// <summary>Walks a layout's ends, their cages and their hoops.</summary>
internal static class Ends
{
    private static readonly (Side, WallEnd)[] Alike = [(Side.Right, WallEnd.Both)];
    private static readonly (Side, WallEnd)[] Unlike = [(Side.Left, WallEnd.Left), (Side.Right, WallEnd.Right)];

    /// <summary>Each end that needs its own checks, with its name in the result.</summary>
    public static (Side Side, WallEnd End)[] Of(BarLayout layout) => layout.IsSymmetric ? Alike : Unlike;

    public static Cage[] Cages(BarLayout layout, Side side) =>
        layout.At(side) is not { } cages ? [] : cages.Extension is { } extension ? [cages.Main, extension] : [cages.Main];

    /// <summary>Null, with the reason on the sheet, where the cage's hoops are not fully described.</summary>
    public static HoopSet? Hoops(Sheet sheet, Provision provision, in Cage cage, Reinforcement bars, Side side, UnitSystem units)
    {
        var hoops = HoopSet.From(cage, cage.IsExtension ? bars.At(side)?.Extension?.Hoops : bars.At(side)?.Hoops, units);
        if (hoops is null)
        {
            var path = bars.PathOf(side) + (cage.IsExtension ? ".extension" : "");
            sheet.LacksBars(provision, $"{path}.hoops, with bar, spacing, legsAlong and legsAcross");
        }

        return hoops;
    }
}
