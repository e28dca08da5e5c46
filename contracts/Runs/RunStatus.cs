using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

/// <summary>Where a run stands, and how it got there.</summary>
public sealed record RunStatus
{
    public required int FormatVersion { get; init; }

    public required Guid Id { get; init; }

    public required Mode Mode { get; init; }

    public required RunState State { get; init; }

    public required DateTimeOffset Created { get; init; }

    public required int WallCount { get; init; }

    /// <summary>How many times the run has gone back to section analysis with new concrete.</summary>
    public int Revision { get; init; }

    public required IReadOnlyList<RunEvent> Steps { get; init; }

    /// <summary>Why the run failed.</summary>
    public string? Error { get; init; }

    /// <summary>Once the results are stored.</summary>
    public IReadOnlyList<WallSummary>? Walls { get; init; }

    /// <summary>Once the results are stored.</summary>
    public StatusCounts? Counts { get; init; }

    /// <summary>Whether the run has its results, or will get no further without a retry.</summary>
    [JsonIgnore]
    public bool IsOver => State is RunState.Completed or RunState.Failed or RunState.Cancelled;
}

/// <summary>A page of runs, the newest first.</summary>
public sealed record RunPage
{
    public required IReadOnlyList<RunStatus> Runs { get; init; }

    /// <summary>The cursor for the next page; absent on the last.</summary>
    public string? Next { get; init; }
}

/// <summary>The run entered a state or, with a later attempt, sent that state's command again.</summary>
public sealed record RunEvent(RunState State, int Revision, int Attempt, DateTimeOffset At);

[JsonConverter(typeof(KebabCaseConverter<RunState>))]
public enum RunState
{
    Accepted,
    AnalysingSections,
    DesigningShear,
    DetailingBoundaries,
    RenderingReports,
    Completed,
    Failed,
    Cancelled,
}
