using System.Diagnostics;
using MassTransit;
using Microsoft.Extensions.Logging;
using WallPlatform.Contracts;
using WallPlatform.Storage;

namespace WallPlatform.Hosting;

/// <summary>
/// What a user can do to a run. Each takes effect in the store, under its version check, so it needs no broker: the message that
/// follows only saves waiting for the sweeper.
/// </summary>
internal sealed partial class Runs(IStore store, IBus bus, Settings settings, TimeProvider clock, ILogger<Runs> log)
{
    private static readonly TimeSpan BrokerPatience = TimeSpan.FromSeconds(2);

    /// <returns>The new run, or the one that already has the submission's id.</returns>
    public async Task<Run> Submit(Submission submission, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        var run = new Run
        {
            Status = new RunStatus
            {
                FormatVersion = ContractsJson.FormatVersion,
                Id = submission.Id ?? Guid.CreateVersion7(now),
                Mode = submission.Mode,
                State = RunState.Accepted,
                Created = now,
                WallCount = submission.Walls.Count,
                Steps = [],
            },
            Reports = submission.Reports,
            Fingerprint = submission.Fingerprint,
            Trace = Activity.Current?.Id,
            Walls = [.. submission.Walls.Select((wall, i) => new WallProgress { Index = i, Mode = submission.Mode, Input = wall })],
        };
        run = Accept(run);
        if (!await store.InsertRun(run, cancel))
        {
            return await store.FindRun(run.Id, payload: false, cancel) ?? await Submit(submission, cancel);
        }

        await Start(run.Id);
        return run;
    }

    /// <returns>The run as it then stands, which is not cancelled if it was already over; null if there is none.</returns>
    public Task<RunStatus?> Cancel(Guid id, CancellationToken cancel) =>
        Change(id, run => run.Status.IsOver ? null : run.Enter(RunState.Cancelled, attempt: 1, clock.GetUtcNow(), deadline: null), cancel);

    /// <summary>Takes up a failed or cancelled run at the step where it stopped.</summary>
    /// <returns>Null unless there is such a run.</returns>
    public async Task<RunStatus?> Retry(Guid id, CancellationToken cancel)
    {
        var status = await Change(id, run => run.Status.State is RunState.Failed or RunState.Cancelled ? Accept(run) : null, cancel);
        if (status?.State != RunState.Accepted)
        {
            return null;
        }

        await Start(id);
        return status;
    }

    /// <summary>Tells the saga that a run is overdue, within the trace that submitted it.</summary>
    public async Task Remind(Run run, CancellationToken cancel)
    {
        using var activity = Telemetry.Source.StartActivity("overdue", ActivityKind.Internal, run.Trace);
        await bus.Publish(new RunOverdue { RunId = run.Id, Version = run.Version }, cancel);
    }

    /// <summary>The run when it is over, or as it stands when the time is up; null if there is no such run.</summary>
    public async Task<Run?> Wait(Guid id, TimeSpan patience, CancellationToken cancel)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            var run = await store.FindRun(id, payload: false, cancel);
            var waited = Stopwatch.GetElapsedTime(start);
            if (run is not { Status.IsOver: false } || waited >= patience)
            {
                return run;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(Math.Clamp(waited.TotalMilliseconds / 20, 5, 250)), cancel);
        }
    }

    private Run Accept(Run run)
    {
        var now = clock.GetUtcNow();
        return (run with { Status = run.Status with { Error = null } }).Enter(
            RunState.Accepted,
            attempt: 1,
            now,
            settings.Deadline(now, 1));
    }

    private async Task<RunStatus?> Change(Guid id, Func<Run, Run?> change, CancellationToken cancel)
    {
        while (await store.FindRun(id, payload: true, cancel) is { } run)
        {
            if (change(run) is not { } changed)
            {
                return run.Status;
            }

            if (await store.UpdateRun(changed, cancel))
            {
                return changed.Status;
            }
        }

        return null;
    }

    private async Task Start(Guid id)
    {
        try
        {
            using var patience = new CancellationTokenSource(BrokerPatience);
            await bus.Publish(new RunAccepted { RunId = id }, patience.Token).WaitAsync(patience.Token);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            LeftToTheSweeper(id, error.GetType().Name);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Run {RunId} is stored but the broker did not take it ({Fault}); the sweeper will start it.")]
    private partial void LeftToTheSweeper(Guid runId, string fault);
}
