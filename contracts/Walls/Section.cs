using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

/// <summary>The concrete in plan. Standard shapes run from x = 0 to <see cref="Length"/>, centred on y = 0.</summary>
public sealed record Section
{
    public required Shape Shape { get; init; }

    /// <summary>The overall length, end columns included.</summary>
    public double? Length { get; init; }

    public double? Thickness { get; init; }

    /// <summary>The column at each end of a barbell, unless <see cref="Left"/> or <see cref="Right"/> is given.</summary>
    public EndColumn? Ends { get; init; }

    public EndColumn? Left { get; init; }

    public EndColumn? Right { get; init; }

    public IReadOnlyList<Point>? Outline { get; init; }

    public IReadOnlyList<IReadOnlyList<Point>>? Holes { get; init; }
}

[JsonConverter(typeof(KebabCaseConverter<Shape>))]
public enum Shape
{
    Rectangle,
    Barbell,
    Polygon,
}

/// <summary>An enlarged end: <see cref="Length"/> along the wall, <see cref="Width"/> across it.</summary>
public sealed record EndColumn
{
    public required double Length { get; init; }

    public required double Width { get; init; }
}

/// <summary>Written as <c>[x, y]</c>.</summary>
[JsonConverter(typeof(PointConverter))]
public readonly record struct Point(double X, double Y);
