namespace WallPlatform.Contracts;

/// <summary>Any message about one run. Each may arrive late, twice or out of order.</summary>
public abstract record RunMessage
{
    public required Guid RunId { get; init; }
}

/// <summary>A run has been stored, or stored again for a retry, and waits for the saga.</summary>
public sealed record RunAccepted : RunMessage;

/// <summary>A run has passed its deadline, so its last command may have been lost.</summary>
public sealed record RunOverdue : RunMessage
{
    /// <summary>The stored run's version when it was found overdue. If it has changed since, this notice is stale.</summary>
    public required int Version { get; init; }
}

/// <summary>A command to a worker, or its reply. A reply counts only if its step and revision are the run's present ones.</summary>
public abstract record StepMessage : RunMessage
{
    public required int Revision { get; init; }
}

public abstract record WallsMessage : StepMessage
{
    public required IReadOnlyList<WallProgress> Walls { get; init; }
}

public sealed record AnalyseSections : WallsMessage;

public sealed record SectionsAnalysed : WallsMessage;

public sealed record DesignShear : WallsMessage;

public sealed record ShearDesigned : WallsMessage;

public sealed record DetailBoundaries : WallsMessage;

public sealed record BoundariesDetailed : WallsMessage;

/// <summary>Store each wall's result and, if asked, its report.</summary>
public sealed record RenderReports : WallsMessage
{
    public required bool Reports { get; init; }
}

public sealed record ReportsRendered : StepMessage
{
    public required IReadOnlyList<WallSummary> Walls { get; init; }
}

/// <summary>A worker met a fault that will not pass by itself.</summary>
public sealed record StepFailed : StepMessage
{
    public required Step Step { get; init; }

    public required string Reason { get; init; }
}
