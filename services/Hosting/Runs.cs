using System.Diagnostics;
using MassTransit;
using WallPlatform.Contracts;
using WallPlatform.Storage;

namespace WallPlatform.Hosting;

internal sealed record Submission(Mode Mode, IReadOnlyList<Wall> Walls, bool Reports);

/// <summary>Starts runs and waits for them. A run is accepted when it is stored: the message that follows only saves time.</summary>
internal sealed class Runs(IStore store, IBus bus, Settings settings, TimeProvider clock)
{
    public async Task<Run> Submit(Submission submission, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        var run = new Run
        {
            Status = new RunStatus
            {
                FormatVersion = ContractsJson.FormatVersion,
                Id = Guid.CreateVersion7(now),
                Mode = submission.Mode,
                State = RunState.Accepted,
                Created = now,
                WallCount = submission.Walls.Count,
                Steps = [],
            },
            Reports = submission.Reports,
            Trace = Activity.Current?.Id,
            Walls = [.. submission.Walls.Select((wall, i) => new WallProgress { Index = i, Mode = submission.Mode, Input = wall })],
        }.Enter(RunState.Accepted, attempt: 1, now, settings.Deadline(now, 1));
        await store.InsertRun(run, cancel);
        await bus.Publish(new RunAccepted { RunId = run.Id }, cancel);
        return run;
    }

    /// <summary>The run when it is over, or as it stands when the time is up; null if there is no such run.</summary>
    public async Task<RunStatus?> Wait(Guid id, TimeSpan patience, CancellationToken cancel)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            var status = (await store.FindRun(id, payload: false, cancel))?.Status;
            var waited = Stopwatch.GetElapsedTime(start);
            if (status is not { IsOver: false } || waited >= patience)
            {
                return status;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(Math.Clamp(waited.TotalMilliseconds / 20, 5, 250)), cancel);
        }
    }
}
