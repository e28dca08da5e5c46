using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using WallPlatform.Contracts;
using WallPlatform.Hosting;
using WallPlatform.Storage;

namespace WallPlatform.Orchestrator;

/// <summary>
/// Tells the saga of runs that are past their deadline. It changes nothing itself, so any number may sweep at once: the first notice
/// changes the run's version, and the rest are stale.
/// </summary>
internal sealed partial class Sweeper(Store store, Runs runs, IBusControl bus, Settings settings, TimeProvider clock, ILogger<Sweeper> log)
    : BackgroundService
{
    private const int RunsPerSweep = 500;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await bus.WaitForHealthStatus(BusHealthStatus.Healthy, stoppingToken);

        // An in-memory transport starts empty, so whatever an earlier process had in hand is already lost.
        if (settings.Bus is null)
        {
            await Sweep(DateTimeOffset.MaxValue, settings.MaxBacklog, stoppingToken);
        }

        using var timer = new PeriodicTimer(settings.StepTimeout / 4, clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await Sweep(clock.GetUtcNow(), RunsPerSweep, stoppingToken);
        }
    }

    private async Task Sweep(DateTimeOffset now, int limit, CancellationToken cancel)
    {
        try
        {
            Telemetry.Backlog.Record(await store.CountOpenRuns(cancel));
            foreach (var run in await store.OverdueRuns(now, limit, cancel))
            {
                await runs.Remind(run, cancel);
            }

            foreach (var study in await store.OpenStudies(RunsPerSweep, cancel))
            {
                await bus.Publish(new AdvanceStudy { StudyId = study.Id }, cancel);
            }
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            SweepFailed(error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The sweep for overdue runs failed, and will be tried again: {Reason}")]
    private partial void SweepFailed(string reason);
}
