using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using WallPlatform.Contracts;
using WallPlatform.Hosting;
using WallPlatform.Storage;

namespace WallPlatform.Orchestrator;

/// <summary>
/// Tells the saga of runs that are past their deadline. It changes nothing itself, so any number may sweep at once: the first
/// notice moves the deadline, under the version check, and the rest find the run no longer overdue.
/// </summary>
internal sealed partial class Sweeper(IStore store, IBus bus, Settings settings, TimeProvider clock, ILogger<Sweeper> log)
    : BackgroundService
{
    private const int RunsPerSweep = 500;

    public async Task Sweep(CancellationToken cancel)
    {
        foreach (var id in await store.OverdueRuns(clock.GetUtcNow(), RunsPerSweep, cancel))
        {
            await bus.Publish(new RunOverdue { RunId = id }, cancel);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(settings.StepTimeout / 4, clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await Sweep(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                SweepFailed(error.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The sweep for overdue runs failed, and will be tried again: {Reason}")]
    private partial void SweepFailed(string reason);
}
