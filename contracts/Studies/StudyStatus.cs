using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

public sealed record StudyStatus
{
    public required int FormatVersion { get; init; }

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    public required Mode Mode { get; init; }

    public required StudyState State { get; init; }

    public required DateTimeOffset Created { get; init; }

    public required int WallCount { get; init; }

    /// <summary>The walls from the first up to the earliest that is unfinished. Their rows are stored.</summary>
    public required int WallsDone { get; init; }

    /// <summary>Of the walls done.</summary>
    public required StatusCounts Counts { get; init; }

    public required int BatchSize { get; init; }

    public required string EngineVersion { get; init; }

    /// <summary>Why the study failed.</summary>
    public string? Error { get; init; }
}

[JsonConverter(typeof(KebabCaseConverter<StudyState>))]
public enum StudyState
{
    Running,
    Completed,
    Failed,
    Cancelled,
}

/// <summary>A page of studies, the newest first.</summary>
public sealed record StudyPage
{
    public required IReadOnlyList<StudyStatus> Studies { get; init; }

    /// <summary>The cursor for the next page; absent on the last.</summary>
    public string? Next { get; init; }
}
