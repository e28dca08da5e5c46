using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using RabbitMQ.Client;
using WallPlatform.Storage;
using static WallPlatform.Tests.Machine;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>These start many processes, so they run one at a time, after the rest.</summary>
[CollectionDefinition(nameof(ClusterTests), DisableParallelization = true)]
[Collection(nameof(ClusterTests))]
public sealed class ClusterTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Separate_processes_wait_for_their_servers_give_the_embedded_bytes_in_one_trace_and_stop_cleanly()
    {
        Need(Broker.IsInstalled, "RabbitMQ");
        ConcurrentQueue<(string Path, byte[] Body)> exported = [];
        await using var collector = await Collector(exported);
        await using var cluster = await Cluster.Create(
            more: [], ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.First()), ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"));

        // The services come first, and are alive but not ready.
        cluster.StoreLink.Cut();
        cluster.Services.ToList().ForEach(service => service.Start());
        await cluster.AllAre("live");
        Assert.False(await cluster.Client.Answers("/health/ready"));
        await cluster.Broker.Start();
        cluster.StoreLink.Mend();
        await cluster.AllAre("ready");

        await AssertSameAsEmbedded(cluster);
        await AssertStudyAndItsFeed(cluster);
        await AssertQuorumQueues(cluster.Broker);
        const string trace = "4bf92f3577b34da6a3ce929d0e0e4736";
        Assert.Equal(
            200,
            (
                await cluster.Client.Call(
                    "POST runs?mode=design&wait=90",
                    Special.Json(),
                    ("traceparent", $"00-{trace}-00f067aa0ba902b7-01"))
            ).Code);

        // Stopping flushes the telemetry.
        Assert.All(await Task.WhenAll(cluster.Services.Select(service => service.Stop())), exit => Assert.Equal(0, exit));
        bool Exported(string path, params byte[][] parts) =>
            exported.Any(batch => batch.Path == path && parts.All(part => batch.Body.AsSpan().IndexOf(part) >= 0));
        Assert.All(
            ["gateway", "orchestrator", "section-analysis", "shear-design", "boundary-detailing", "report-rendering"],
            name => Assert.True(Exported("/v1/traces", Convert.FromHexString(trace), ServiceName($"wall-{name}")), name));
        Assert.True(Exported("/v1/metrics", "wall.walls"u8.ToArray()) && Exported("/v1/logs", Convert.FromHexString(trace)));
        Assert.All(cluster.Services.Where(service => Cluster.Workers.Contains(service.Project)), worker =>
            Assert.Contains(trace, worker.Log));
        Assert.All(cluster.Services.SelectMany(service => service.Log.Split('\n', StringSplitOptions.RemoveEmptyEntries)), line =>
        {
            Assert.Equal(JsonValueKind.Object, JsonDocument.Parse(line).RootElement.ValueKind);
            Assert.DoesNotMatch($"{Broker.Password}|{Cluster.Key}", line);
        });
        Assert.DoesNotContain(exported, batch => Encoding.Latin1.GetString(batch.Body).Contains("secret", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Wall_serve_killed_and_restarted_finishes_what_it_had_accepted()
    {
        using var server = new ServiceProcess("Cli", [], "serve", "--data", folder["data"]);
        using var client = Http.Client(server.Address);
        var walls = Enumerable.Range(0, 60).Select(seed => RandomWalls.Draw(new Random(seed))).ToList();
        server.Start();
        await server.Is("ready");
        var accepted = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => client.Submit("design", walls)));

        server.Dispose();
        using (var store = Store.Open(folder["data/wall.db"]))
        {
            Assert.Contains(await store.ListRuns(null, 9, Cancel), run => !run.Status.IsOver);
        }

        server.Start();

        await server.Is("ready");
        await Task.WhenAll(accepted.Select(run => client.Outcome(run.Id)));
        var expected = walls.ConvertAll(wall => wall.Designed().Json());
        foreach (var run in accepted)
        {
            Assert.Equal(expected, (await client.Call($"GET runs/{run.Id}/result")).As<ResultDocument>().Walls.Select(wall => wall.Json()));
        }

        Assert.Equal(0, await server.Stop());
    }

    [Fact]
    public async Task A_study_killed_and_run_again_gives_the_same_file_and_does_no_finished_work_twice()
    {
        var study = StudyFiles.Checks(count: 12_000);
        string[] command =
        [
            "study",
            folder.Write("study.yaml", study),
            "--batch-size",
            "50",
            "--out",
            folder["out"],
            "--data",
            folder["data"],
        ];
        using var store = Store.Open(folder["data/wall.db"]);
        using (var first = new ServiceProcess("Cli", [], command))
        {
            first.Start();
            await Until(async () => await store.ListStudies(null, 1, Cancel) is [{ Status.WallsDone: > 0 }], () => first.Log);
        }

        var killed = Assert.Single(await store.ListStudies(null, 9, Cancel));
        var finished = (await store.FindRun(killed.RunId(0), payload: false, Cancel))!.Status.Steps.Take(6);

        var (exit, _, errors) = await WallCli.Run(command);

        Assert.Equal((StudyState.Running, 0), (killed.Status.State, exit));
        Assert.Contains("already in the store", errors);
        Assert.Equal(StudyFiles.CsvByLibrary(study), File.ReadAllText(folder["out/results.csv"]));
        var after = (await store.FindRun(killed.RunId(0), payload: false, Cancel))!.Status.Steps;
        Assert.Equal(finished, after.Take(6));
        Assert.All(after.Skip(6), step => Assert.Equal(RunState.Completed, step.State));
    }

    [Theory]
    [InlineData(null, null, "WALL_BUS is not set")]
    [InlineData("http://me:s3cret@127.0.0.1", null, "WALL_BUS must look like")]
    [InlineData("amqp://127.0.0.1:1", null, "WALL_STORE is not set")]
    public async Task A_service_with_bad_settings_says_which_and_exits(string? bus, string? store, string message)
    {
        var (exit, output) = await Run(
            Command("dotnet", [ServiceProcess.Program("Orchestrator")], ("WALL_BUS", bus), ("WALL_STORE", store)));

        Assert.Equal(2, exit);
        Assert.Contains(message, output);
        Assert.DoesNotContain("s3cret", output);
    }

    [Fact]
    public async Task The_compose_file_is_valid_and_takes_its_secrets_from_the_environment()
    {
        string[] compose = Has("docker-compose") ? ["docker-compose"] : ["docker", "compose"];
        Need(Has("docker-compose") || UsesContainers, "docker-compose");
        string[] arguments = [.. compose[1..], "--env-file", folder.Write("empty.env", ""), "config"];

        var (exit, config) = await Run(
            Command(compose[0], arguments, ("WALL_API_KEY", "k"), ("WALL_BUS_PASSWORD", "b"), ("WALL_STORE_PASSWORD", "s")));

        Assert.True(exit == 0, config);
        Assert.All(["Gateway", "Orchestrator", .. Cluster.Workers], project => Assert.Contains($"WallPlatform.{project}.dll", config));
        Assert.NotEqual(0, (await Run(Command(compose[0], arguments))).Exit);
    }

    /// <summary>The resource attribute as protobuf writes it. Other services' spans name this one's queue, but not in this way.</summary>
    private static byte[] ServiceName(string name) =>
        [.. "service.name"u8, 0x12, (byte)(name.Length + 2), 0x0A, (byte)name.Length, .. Encoding.ASCII.GetBytes(name)];

    private static async Task<WebApplication> Collector(ConcurrentQueue<(string Path, byte[] Body)> exported)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var collector = builder.Build();
        collector.Run(async (HttpContext context) =>
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body);
            exported.Enqueue((context.Request.Path, body.ToArray()));
        });
        await collector.StartAsync(Cancel);
        return collector;
    }

    /// <summary>The broker accepts a second declaration only if it says what the first did.</summary>
    private static async Task AssertQuorumQueues(Broker broker)
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(broker.Address) }.CreateConnectionAsync(Cancel);
        await using var channel = await connection.CreateChannelAsync(null, Cancel);
        var quorum = new Dictionary<string, object?> { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = 5 };
        foreach (var role in Cli.Embedded.Roles)
        {
            Assert.Equal(
                1u,
                (await channel.QueueDeclareAsync(role.Name, durable: true, false, false, quorum, cancellationToken: Cancel)).ConsumerCount);
        }
    }

    /// <summary>The example subscriber hears every event twice or more, and must tell of each wall once.</summary>
    private async Task AssertStudyAndItsFeed(Cluster cluster)
    {
        using var subscriber = new ServiceProcess("Subscriber", [("WALL_BUS", cluster.Broker.Address)]);
        subscriber.Start();
        await Until(() => Task.FromResult(subscriber.Log.Contains("Listening", StringComparison.Ordinal)), () => subscriber.Log);
        await using var echo = await Echo.Listen(cluster.Broker.Address);
        var study = StudyFiles.Designs();
        string[] command =
        [
            ServiceProcess.Program("Cli"),
            "study",
            folder.Write("study.yaml", study),
            "--batch-size",
            "2",
            "--out",
            folder["study"],
        ];

        var (exit, output) = await Run(
            Command("dotnet", [.. command, "--server", cluster.Services[0].Address], ("WALL_API_KEY", Cluster.Key)));

        Assert.True(exit == 0, output);
        Assert.Equal(StudyFiles.CsvByLibrary(study), File.ReadAllText(folder["study/results.csv"]));
        await echo.Replay(new Random(1));
        await cluster.Client.Call("POST runs?mode=check&wait=90", (Barbell with { Name = "the last" }).Json());
        await Until(
            () =>
                Task.FromResult(
                    subscriber.Log.Contains("the last", StringComparison.Ordinal)
                        && subscriber.Log.Contains("completed", StringComparison.Ordinal)),
            () => subscriber.Log);
        var told = subscriber
            .Log.Split('\n')
            .Where(line => line.Contains(" W1 ", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[1]);
        Assert.Equal(Enumerable.Range(0, 24).Select(index => $"{index}").Order(), told.Order());
    }

    private async Task AssertSameAsEmbedded(Cluster cluster)
    {
        Wall[] walls =
        [
            Special,
            DesignTests.Thin with
            {
                Name = "revised",
                Design = new() { MaxEndWidth = 24 },
            },
            Barbell,
            Parse(File.ReadAllText(Example("core-section.yaml"))),
            .. Enumerable.Range(0, 20).Select(seed => RandomWalls.Draw(new Random(seed))),
        ];
        var file = folder.Write("walls.json", Http.FileOf(walls));
        foreach (var mode in (string[])["design", "check", "section"])
        {
            string[] remote =
            [
                ServiceProcess.Program("Cli"),
                mode,
                file,
                "--json",
                "--out",
                folder["remote"],
                "--server",
                cluster.Services[0].Address,
            ];
            var local = await WallCli.Run(mode, file, "--json", "--out", folder["local"], "--data", folder["data"]);

            Assert.Equal((local.Exit, local.Output), await Run(Command("dotnet", remote, ("WALL_API_KEY", Cluster.Key))));
            Assert.Equal(File.ReadAllBytes(folder["local/revised/report.html"]), File.ReadAllBytes(folder["remote/revised/report.html"]));
        }
    }
}
