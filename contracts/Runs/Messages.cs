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

    public required IReadOnlyList<WallProgress> Walls { get; init; }
}

public sealed record AnalyseSections : StepMessage;

public sealed record SectionsAnalysed : StepMessage;

public sealed record DesignShear : StepMessage;

public sealed record ShearDesigned : StepMessage;

public sealed record DetailBoundaries : StepMessage;

public sealed record BoundariesDetailed : StepMessage;

/// <summary>Store each wall's result and, if asked, its report.</summary>
public sealed record RenderReports : StepMessage
{
    public required bool Reports { get; init; }
}

public sealed record ReportsRendered : RunMessage
{
    public required int Revision { get; init; }

    public required IReadOnlyList<WallSummary> Walls { get; init; }
}

/// <summary>A worker met a fault that will not pass by itself.</summary>
public sealed record StepFailed : RunMessage
{
    public required Step Step { get; init; }

    public required int Revision { get; init; }

    public required string Reason { get; init; }
}

/// <summary>Published at least once, after every result of a run is stored.</summary>
public sealed record WallsDesigned : RunMessage
{
    public required int FormatVersion { get; init; }

    public required IReadOnlyList<WallSummary> Walls { get; init; }
}

public sealed record WallSummary
{
    public required int Index { get; init; }

    public required string Name { get; init; }

    public required Status Status { get; init; }

    public double? Ratio { get; init; }

    public string? Governing { get; init; }
}
