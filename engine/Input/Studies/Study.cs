using System.Globalization;
using WallPlatform.Contracts;

namespace WallPlatform.Input;

/// <summary>A study as read and checked. Its walls are never listed: each is computed from its index.</summary>
/// <param name="Axes">In a grid, the first changes slowest.</param>
internal sealed record Study(string Name, Mode Mode, Variant Base, IReadOnlyList<Axis> Axes, Sample? Sample)
{
    public const int MaxWalls = 10_000_000;
    public const int MaxInputs = 50;

    public IReadOnlyList<Variable> Variables { get; } = [.. Axes.SelectMany(axis => axis.Variables)];

    /// <summary>A double, since a careless grid can be past any integer.</summary>
    public double Size => Sample?.Count ?? Axes.Aggregate(1.0, (size, axis) => size * (axis.Count ?? 1));

    public int Count => (int)Size;
}

/// <summary>Inputs that move together.</summary>
internal sealed record Axis(IReadOnlyList<Variable> Variables)
{
    /// <summary>Null for a range with no steps, which only a sample can draw from.</summary>
    public int? Count => Variables[0].Count;
}

/// <summary>A Latin hypercube.</summary>
internal sealed record Sample(int Count, int Seed);

/// <summary>One input's values: a list, or a range from one value to another.</summary>
internal sealed record Variable(InputPath Path, IReadOnlyList<Cell>? List, double From, double To, int? Count)
{
    public Cell At(int level) =>
        List?[level] ?? new Cell(Count == 1 ? From : Round(From + ((To - From) * level / ((Count ?? 1) - 1)), "G12"));

    /// <param name="share">From 0 up to, but not including, 1.</param>
    public Cell AtShare(double share) =>
        Count is { } count ? At((int)(share * count)) : new Cell(Round(From + ((To - From) * share), "G7"));

    private static double Round(double value, string digits) => double.IsInteger(value)
        ? value + 0.0
        : double.Parse(Math.Round(value, 12).ToString(digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
}
