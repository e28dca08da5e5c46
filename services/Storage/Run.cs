using WallPlatform.Contracts;

namespace WallPlatform.Storage;

/// <summary>A run as it is stored: enough to send its present command again after any crash.</summary>
internal sealed record Run
{
    public required RunStatus Status { get; init; }

    /// <summary>Whether to render a report for each wall.</summary>
    public bool Reports { get; init; }

    /// <summary>The study that the run is a part of.</summary>
    public Guid? StudyId { get; init; }

    /// <summary>The W3C trace context of the submission, so that a command sent again stays in its trace.</summary>
    public string? Trace { get; init; }

    /// <summary>How many times the present command has been sent.</summary>
    public int Attempt { get; init; }

    /// <summary>When to send it again. Absent once nothing more is owed, the announcement of the results included.</summary>
    public DateTimeOffset? Deadline { get; init; }

    public int Version { get; init; }

    /// <summary>Dropped when nothing more is owed, and kept by a failed or cancelled run for its retry.</summary>
    public RunPayload? Payload { get; init; }

    public Guid Id => Status.Id;

    /// <summary>This run in a state, with that step added to its history.</summary>
    public Run Enter(RunState state, int attempt, DateTimeOffset now, DateTimeOffset? deadline) => this with
    {
        Status = Status with { State = state, Steps = [.. Status.Steps, new RunEvent(state, Status.Revision, attempt, now)] },
        Attempt = attempt,
        Deadline = deadline,
    };
}

/// <summary>One of: the walls of a run submitted by itself, a study's batch, or the results that are yet to be announced.</summary>
internal sealed record RunPayload(
    IReadOnlyList<WallProgress>? Walls = null, StudyBatch? Batch = null, IReadOnlyList<WallSummary>? Results = null);
