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
internal sealed partial class Runs(Store store, IBus bus, Settings settings, TimeProvider clock, ILogger<Runs> log)
{
    private static readonly TimeSpan BrokerPatience = TimeSpan.FromSeconds(2);

    /// <returns>The new run, or the one that already has the submission's id.</returns>
    public async Task<Run> Submit(Submission submission, CancellationToken cancel)
    {
        var walls = submission.Walls.Select((wall, i) => new WallProgress { Index = i, Mode = submission.Mode, Input = wall });
        var run = New(submission.Id ?? Guid.CreateVersion7(), submission.Mode, submission.Walls.Count) with
        {
            Reports = submission.Reports,
            Trace = Activity.Current?.Id,
            Payload = new RunPayload(Walls: [.. walls]),
        };
        return await Add(run, cancel) ? run : await store.FindRun(run.Id, payload: false, cancel) ?? await Submit(submission, cancel);
    }

    /// <summary>Starts one run of a study, unless it has been started. Each has a trace of its own, or a study's would never end.</summary>
    public async Task Submit(Guid id, StudyBatch batch, CancellationToken cancel)
    {
        Activity.Current = null;
        using var activity = Telemetry.Source.StartActivity("study run")?.SetTag("wall.study", batch.StudyId);
        var run = New(id, batch.Mode, batch.Count) with
        {
            StudyId = batch.StudyId,
            Trace = activity?.Id,
            Payload = new RunPayload(Batch: batch),
        };
        await Add(run, cancel);
    }

    /// <returns>The run as it then stands, which is not cancelled if it was already over; null if there is none.</returns>
    public Task<RunStatus?> Cancel(Guid id, CancellationToken cancel) =>
        Change(id, run => run.Status.IsOver ? null : run.Enter(RunState.Cancelled, attempt: 1, clock.GetUtcNow(), deadline: null), cancel);

    /// <summary>Takes up a failed or cancelled run at the step where it stopped.</summary>
    /// <param name="evenIfRunning">For when its messages are known to be lost.</param>
    /// <returns>Null unless there is such a run.</returns>
    public async Task<RunStatus?> Retry(Guid id, CancellationToken cancel, bool evenIfRunning = false)
    {
        bool Wanted(RunStatus run) => run.State != RunState.Completed && (run.IsOver || evenIfRunning);
        var status = await Change(id, run => Wanted(run.Status) ? Accept(run) : null, cancel);
        if (status?.State != RunState.Accepted)
        {
            return null;
        }

        await Prompt(new RunAccepted { RunId = id });
        return status;
    }

    /// <summary>Publishes a message whose loss the sweeper makes good, without waiting long for a broker that may be down.</summary>
    public async Task Prompt(object message)
    {
        try
        {
            using var patience = new CancellationTokenSource(BrokerPatience);
            await bus.Publish(message, patience.Token).WaitAsync(patience.Token);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            LeftToTheSweeper(message, error.GetType().Name);
        }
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

    private Run New(Guid id, Mode mode, int walls) => Accept(new Run
    {
        Status = new RunStatus
        {
            FormatVersion = ContractsJson.FormatVersion,
            Id = id,
            Mode = mode,
            State = RunState.Accepted,
            Created = clock.GetUtcNow(),
            WallCount = walls,
            Steps = [],
        },
    });

    private async Task<bool> Add(Run run, CancellationToken cancel)
    {
        var added = await store.InsertRun(run, cancel);
        await (added ? Prompt(new RunAccepted { RunId = run.Id }) : Task.CompletedTask);
        return added;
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

    [LoggerMessage(LogLevel.Warning, "The broker did not take {Message} ({Fault}). The work is stored, and the sweeper will start it.")]
    private partial void LeftToTheSweeper(object message, string fault);
}
