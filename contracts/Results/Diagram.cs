using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

/// <summary>The P-M interaction diagram. Each branch runs from pure tension to pure compression.</summary>
public sealed record Diagram
{
    /// <summary>With the right end compressed.</summary>
    public required IReadOnlyList<DiagramPoint> Positive { get; init; }

    public required IReadOnlyList<DiagramPoint> Negative { get; init; }
}

public sealed record DiagramPoint
{
    /// <summary>The name of a control point.</summary>
    public string? Label { get; init; }

    /// <summary>The neutral-axis depth; absent under uniform strain.</summary>
    public double? C { get; init; }

    [JsonPropertyName("Pn")]
    public required double Pn { get; init; }

    [JsonPropertyName("Mn")]
    public required double Mn { get; init; }

    public required double Phi { get; init; }

    /// <summary>Never above the axial cap.</summary>
    public required double PhiPn { get; init; }

    public required double PhiMn { get; init; }
}
