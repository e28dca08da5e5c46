namespace WallPlatform.Contracts;

/// <summary>A wall file as this program writes it.</summary>
public sealed record WallDocument
{
    public required int FormatVersion { get; init; }

    public required IReadOnlyList<Wall> Walls { get; init; }
}
