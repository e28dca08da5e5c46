using WallPlatform.Contracts;
using WallPlatform.Mechanics;
using static System.FormattableString;

namespace WallPlatform.Input;

/// <summary>
/// What is wrong with a wall's values, by field. A path is passed in two parts and joined only when there is something to say.
/// </summary>
internal sealed class Objections(UnitSystem units)
{
    public List<(string Field, string Cause)> All { get; } = [];

    public UnitSystem Units => units;

    public void Add(string field, string cause) => All.Add((field, cause));

    /// <summary>Objects to a field that is given and would never be used.</summary>
    public void Unused(object? value, string field, string reason)
    {
        if (value is not null)
        {
            Add(field, $"does not apply: {reason}");
        }
    }

    /// <summary>A range wide enough for any real wall, and narrow enough to catch a number in the wrong unit.</summary>
    public bool Within(double? value, string field, Plausible range, string suffix = "")
    {
        var (least, most) = units.By(range.Us, range.Si);
        if (value is not { } number || (number >= least && number <= most))
        {
            return true;
        }

        var unit = range.Dimension == Dimension.None ? "" : $" {units.FileUnit(range.Dimension)}";
        var other = range.Dimension switch
        {
            Dimension.Stress => units.By("psi", "ksi"),
            Dimension.Length => number < least ? units.By("ft", "m") : units.By("mm", ""),
            _ => "",
        };
        var hint = other.Length > 0 && number > 0 ? Invariant($"; a value can carry its own unit, as in '{number} {other}'") : "";
        Add(field + suffix, Invariant($"{number}{unit} is outside the plausible range, {least} to {most}{unit}{hint}"));
        return false;
    }

    public bool Within(double? value, string field, double least, double most, string suffix = "") =>
        Within(value, field, new Plausible(Dimension.None, (least, most), (least, most)), suffix);

    /// <summary>No.10 is 32 mm in the inch-pound series and 9.5 mm in ACI 318M's.</summary>
    public void Unambiguous(BarSize? bar, string field, string suffix = "")
    {
        if (units == UnitSystem.SI && bar?.Name == "No.10")
        {
            Add(field + suffix, "No.10 is ambiguous in SI, where it can mean the 9.5 mm bar; write 9.5mm or 32.3mm");
        }
    }
}

internal readonly record struct Plausible(Dimension Dimension, (double Least, double Most) Us, (double Least, double Most) Si)
{
    public static readonly Plausible ConcreteStrength = new(Dimension.Stress, (1, 20), (10, 140));
    public static readonly Plausible Yield = new(Dimension.Stress, (30, 130), (200, 900));
    public static readonly Plausible Aggregate = new(Dimension.Length, (0.2, 3), (5, 75));
    public static readonly Plausible Height = new(Dimension.Length, (24, 40000), (600, 1e6));
    public static readonly Plausible StoreyHeight = new(Dimension.Length, (48, 1200), (1200, 30000));
    public static readonly Plausible Length = new(Dimension.Length, (6, 4000), (150, 1e5));
    public static readonly Plausible Thickness = new(Dimension.Length, (3, 120), (75, 3000));
    public static readonly Plausible EndSize = new(Dimension.Length, (4, 600), (100, 15000));
    public static readonly Plausible Cover = new(Dimension.Length, (0.25, 6), (8, 150));
    public static readonly Plausible Spacing = new(Dimension.Length, (1, 60), (25, 1500));
    public static readonly Plausible BarArea = new(Dimension.Area, (0.01, 100), (7, 65000));
}
