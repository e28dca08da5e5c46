namespace WallPlatform.Storage;

/// <summary>
/// Runs, results and reports. Each operation stands alone, with no transaction around it, and may be repeated safely. Any of them
/// throws <see cref="StoreUnavailableException"/> for a fault that may pass.
/// </summary>
internal interface IStore : IDisposable
{
    /// <returns>False, having changed nothing, if the id is taken.</returns>
    Task<bool> InsertRun(Run run, CancellationToken cancel);

    /// <param name="payload">Whether to read the walls too. A run read without them must not be updated.</param>
    Task<Run?> FindRun(Guid id, bool payload, CancellationToken cancel);

    /// <summary>Replaces the stored run if it still has this run's version, and gives it the next.</summary>
    /// <returns>False if it has been changed or deleted since it was read.</returns>
    Task<bool> UpdateRun(Run run, CancellationToken cancel);

    /// <summary>With its results and reports.</summary>
    Task DeleteRun(Guid id, CancellationToken cancel);

    /// <summary>The newest first, without their payloads.</summary>
    /// <param name="after">The last run of the page before.</param>
    Task<IReadOnlyList<Run>> ListRuns(RunCursor? after, int limit, CancellationToken cancel);

    /// <summary>The runs whose deadline has come, the longest overdue first, without their payloads.</summary>
    Task<IReadOnlyList<Run>> OverdueRuns(DateTimeOffset now, int limit, CancellationToken cancel);

    /// <summary>The runs that have a deadline.</summary>
    Task<long> CountOpenRuns(CancellationToken cancel);

    /// <summary>Keeps the first that is written for each wall.</summary>
    Task InsertResults(Guid runId, IReadOnlyList<StoredResult> results, CancellationToken cancel);

    /// <summary>As JSON, in the walls' order.</summary>
    Task<IReadOnlyList<byte[]>> ReadResults(Guid runId, CancellationToken cancel);

    /// <summary>As HTML in UTF-8.</summary>
    Task<byte[]?> ReadReport(Guid runId, int index, CancellationToken cancel);
}

internal sealed record StoredResult(int Index, byte[] Result, byte[]? Report);

internal readonly record struct RunCursor(long CreatedMilliseconds, Guid Id);

/// <summary>The store cannot be reached or is busy. Trying again may work.</summary>
internal sealed class StoreUnavailableException(string message, Exception inner) : Exception(message, inner);

/// <summary>The store cannot be used as it is. Trying again will not help.</summary>
internal sealed class StoreException(string message, Exception? inner = null) : Exception(message, inner);
