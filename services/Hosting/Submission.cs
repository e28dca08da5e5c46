using WallPlatform.Contracts;

namespace WallPlatform.Hosting;

/// <summary>The walls of one run.</summary>
internal sealed record Submission(Mode Mode, IReadOnlyList<Wall> Walls, bool Reports)
{
    /// <summary>Names the run, so that submitting it again starts no other.</summary>
    public Guid? Id { get; init; }

    /// <summary>What makes a wall large in messages and in the store: its loads and placed bars. A case makes many loads.</summary>
    public static int Size(Wall wall) =>
        (wall.Loads.Factored?.Count ?? 0) + (30 * (wall.Loads.Cases?.Count ?? 0)) + (wall.Reinforcement?.Bars?.Count ?? 0)
        + (wall.Section.Outline?.Count ?? 0) + (wall.Section.Holes?.Sum(hole => hole.Count) ?? 0);
}
