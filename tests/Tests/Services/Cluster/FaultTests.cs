using static WallPlatform.Tests.Machine;

namespace WallPlatform.Tests;

[Collection(nameof(ClusterTests))]
public sealed class FaultTests
{
    private const int Runs = 100;
    private const int WallsPerRun = 20;

    [Fact]
    public async Task Through_kills_a_broker_crash_a_cut_store_and_repeated_messages_every_wall_gets_its_one_right_result()
    {
        Need(Broker.IsInstalled, "RabbitMQ");
        var batches = Enumerable.Range(0, Runs * WallsPerRun).Select(Wall).Chunk(WallsPerRun).ToList();
        await using var cluster = await Cluster.Create(more: ["Orchestrator"], ("WALL_STEP_TIMEOUT", "4"), ("WALL_ATTEMPTS", "100"));
        await cluster.Start();
        var (random, replayed) = (new Random(1), 0);
        List<Task<Guid>> accepted = [];
        var study = StudyFiles.Checks(count: 3000);
        var studyId = (await cluster.Client.Call("POST studies?batchSize=10", study)).As<StudyStatus>().Id;

        // Each fault strikes just after more runs have been sent, so that it finds work in hand.
        async Task Load(int count)
        {
            accepted.AddRange(Enumerable.Range(accepted.Count, count).Select(run => Submit(cluster.Client, batches[run], run)).ToList());
            await Task.WhenAny(accepted[^count..]);
        }

        await using (var echo = await Echo.Listen(cluster.Broker.Address))
        {
            foreach (var service in cluster.Services)
            {
                await Load(10);
                service.Dispose();
                replayed += await echo.Replay(random);
                service.Start();
                await service.Is("ready");
            }
        }

        await Load(10);
        await cluster.Broker.Crash();
        await Load(4);
        await cluster.Broker.Start();
        await cluster.AllAre("ready");

        await using (var echo = await Echo.Listen(cluster.Broker.Address))
        {
            await Load(10);
            cluster.StoreLink.Cut();
            var duringTheCut = Load(Runs - accepted.Count);
            await Task.Delay(TimeSpan.FromSeconds(12), Cancel);
            cluster.StoreLink.Mend();
            await duringTheCut;
            await Task.WhenAll((await Task.WhenAll(accepted)).Select(cluster.Client.Outcome));
            replayed += await echo.Replay(random);
        }

        foreach (var (run, id) in (await Task.WhenAll(accepted)).Index())
        {
            await Until(async () => (await cluster.Client.Outcome(id)).IsOver, () => $"run {run}");
            var results = (await cluster.Client.Call($"GET runs/{id}/result")).As<ResultDocument>().Walls;
            Assert.Equal(batches[run].Select(wall => wall.Designed().Json()), results.Select(result => result.Json()));
        }

        Assert.Equal(StudyState.Completed, (await cluster.Client.Call($"GET studies/{studyId}?wait=90")).As<StudyStatus>().State);
        Assert.Equal(StudyFiles.CsvByLibrary(study), (await cluster.Client.Call($"GET studies/{studyId}/results.csv")).Body);

        var all = (await cluster.Client.Call("GET runs?limit=200")).As<RunPage>().Runs;
        Assert.Equal(Runs, all.Count);
        Assert.All(all, run => Assert.Equal(RunState.Completed, run.State));
        Assert.Contains(all, run => run.Steps.Any(step => step.Attempt > 1));
        Assert.True(replayed > 50, $"Only {replayed} messages were repeated.");
    }

    /// <summary>Every wall differs, so a result in the wrong place shows. One in each run goes round the revise loop.</summary>
    private static Wall Wall(int index) =>
        (
            index % WallsPerRun == 7
                ? DesignTests.Thin with
                {
                    Design = new() { MaxThickness = 20 },
                }
                : Walls
                    .Barbell.WithBars(bars => bars with { Horizontal = null })
                    .WithLoads(Walls.Quake(500, 8000 + index, 300 + (index / 10.0)))
        ) with
        {
            Name = $"wall {index}",
        };

    /// <summary>As a careful client does: the same key until it is accepted.</summary>
    private static async Task<Guid> Submit(HttpClient client, Wall[] walls, int run)
    {
        Answer? answer = null;
        await Until(
            async () =>
            {
                try
                {
                    answer = await client.Call(
                        "POST runs?mode=design&reports=false",
                        Http.FileOf(walls),
                        ("Idempotency-Key", $"run {run}"));
                    return answer.Code != 503;
                }
                catch (HttpRequestException)
                {
                    return false;
                }
            },
            () => $"run {run} to be accepted");
        return answer!.As<RunStatus>().Id;
    }
}
