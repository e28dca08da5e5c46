using System.Diagnostics;
using System.Globalization;
using RabbitMQ.Client;
using WallPlatform.Design;
using WallPlatform.Hosting;
using WallPlatform.Input;
using WallPlatform.Storage;

namespace WallPlatform.Benchmarks;

/// <summary>Times the real <c>wall study</c> command, from its start to its last file, embedded and through a private RabbitMQ.</summary>
/// <param name="scale">Shrinks every study, for a quick look.</param>
internal sealed class StudyBenchmark(double scale, TextWriter output) : IDisposable
{
    private const string Gateway = "http://127.0.0.1:25080";
    private const string Broker = "amqp://wall:benchmark@127.0.0.1:25682";

    private static readonly string[] WorkerQueues =
    [
        Queues.SectionAnalysis,
        Queues.ShearDesign,
        Queues.BoundaryDetailing,
        Queues.ReportRendering,
    ];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("wall-benchmark-");
    private readonly Processes processes = new();
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });

    private int Hundred => (int)(100_000 * scale);

    public async Task Run()
    {
        var bare = Bare(Designs(Hundred), Environment.ProcessorCount);
        Say($"Design, {Hundred:N0} walls, bare parallel loop: {bare:N0}/s, {bare / Bare(Designs(Hundred / 10), 1):N2} times one thread");
        var embedded = Hundred / (await Study(Designs(Hundred), Local)).Seconds;
        Say($"  embedded: {embedded:N0}/s, {embedded / bare:P0} of bare");
        await Growth();
        await Serve();

        processes.Variables["WALL_BUS_PASSWORD"] = "benchmark";
        await processes.Time(Rabbit("start"));
        try
        {
            await Cluster(bare);
        }
        finally
        {
            await processes.Time(Rabbit("kill"));
        }
    }

    public void Dispose()
    {
        processes.Dispose();
        http.Dispose();
        folder.Delete(recursive: true);
    }

    private string[] Local => ["--data", In("data")];

    private static string[] Remote => ["--server", Gateway];

    private static string Example(string name) => Path.Combine(Processes.Root, "examples", name);

    /// <summary>The engine as a study uses it, keeping nothing.</summary>
    private static double Bare(string file, int threads)
    {
        var study = StudyFile.Read(file);
        var paths = study.Variables.Select(variable => variable.Path).ToList();
        var clock = Stopwatch.StartNew();
        Parallel.For(0, study.Count, new ParallelOptions { MaxDegreeOfParallelism = threads }, index =>
        {
            var wall = Expansion.Apply(study.Base, paths, Expansion.ValuesAt(study, index)).Wall;
            new Steps(brief: true).TakeAll(new WallProgress { Index = index, Mode = study.Mode, Input = wall });
        });
        return study.Count / clock.Elapsed.TotalSeconds;
    }

    private async Task Growth()
    {
        using var store = Store.Open(In("data/wall.db"));
        long open = 0;
        async Task Probe() => open = Math.Max(open, await store.CountOpenRuns(default));
        var (small, large) = (await Study(Checks(Hundred), Local, Probe), await Study(Checks(10 * Hundred), Local, Probe));
        Say($"Check, embedded, {Hundred:N0} walls: {small.Seconds:N1} s, {Hundred / small.Seconds:N0}/s, {small.Megabytes:N0} MB");
        Say($"  {10 * Hundred:N0} walls: {large.Seconds:N1} s, {10 * Hundred / large.Seconds:N0}/s, {large.Megabytes:N0} MB");
        var (time, memory) = (large.Seconds / small.Seconds, large.Megabytes / small.Megabytes);
        Say($"  {time:N1} times the time, {memory:N2} times the memory, at most {open} runs open");
    }

    private async Task Serve()
    {
        var server = processes.Start([.. Processes.Program("Cli"), "serve", "--urls", Gateway, .. Local]);
        await Ready();
        var (slowest, _) = await WithSingleWalls(Designs(Hundred / 10));
        Say($"One wall during a design study, wall serve: at most {slowest:N2} s");
        await processes.Stop(server);
    }

    private async Task Cluster(double bare)
    {
        (processes.Variables["WALL_BUS"], processes.Variables["WALL_STORE"]) = (Broker, In("cluster.db"));
        var services = (
            (string[])["Gateway", "Orchestrator", "SectionAnalysis", "ShearDesign", "BoundaryDetailing", "ReportRendering"]
        ).ToDictionary(
            project => project,
            project =>
            {
                processes.Variables["ASPNETCORE_URLS"] = project == "Gateway" ? Gateway : "http://127.0.0.1:0";
                return processes.Start(Processes.Program(project));
            });
        await Ready();
        var (slowest, seconds) = await WithSingleWalls(Designs(Hundred));
        Say($"Design, {Hundred:N0} walls, RabbitMQ: {Hundred / seconds:N0}/s, {Hundred / seconds / bare:P0} of bare");
        Say($"  one wall during it: at most {slowest:N2} s");

        using var broker = Process.GetProcessById(int.Parse(File.ReadAllText(In("rabbit/node.pid")), CultureInfo.InvariantCulture));
        Process[] shared = [broker, services["Orchestrator"], services["ReportRendering"]];
        var single = Hundred / 30 / (await Study(Checks(Hundred / 30), [.. Remote, "--batch-size", "1"])).Seconds;
        var (batched, depth) = await Costs("checks", Checks(3 * Hundred), shared);
        var gain = batched / single;
        Say($"Check, RabbitMQ: {batched:N0}/s, {gain:N0} times the {single:N0}/s of batch size 1; at most {depth} messages queued");
        await Costs("designs", Designs(Hundred / 10), shared);

        await processes.Stop(services["SectionAnalysis"]);
        List<double> rates = [];
        foreach (var core in (string[])["0", "1"])
        {
            processes.Start(["taskset", "-c", core, .. Processes.Program("SectionAnalysis")]);
            await Study(Designs(Hundred / 20), Remote);
            rates.Add(Hundred / 5 / (await Study(Designs(Hundred / 5), Remote)).Seconds);
        }

        Say($"Design, section workers pinned to a core each: one {rates[0]:N0}/s, two {rates[1]:N0}/s, {rates[1] / rates[0]:N2} times");
    }

    /// <summary>Says what a run costs the parts that every run passes through.</summary>
    private async Task<(double Rate, long Depth)> Costs(string kind, string file, Process[] shared)
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(Broker) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        double[] Used() => Array.ConvertAll(shared, process => Process.GetProcessById(process.Id).TotalProcessorTime.TotalMilliseconds);
        var (study, before, deepest) = (StudyFile.Read(file), Used(), 0L);
        var (seconds, _) = await Study(file, Remote, async () =>
        {
            var depth = 0L;
            foreach (var queue in WorkerQueues)
            {
                depth += await channel.MessageCountAsync(Queues.ForStudies(queue));
            }

            deepest = Math.Max(deepest, depth);
        });
        var size = Batches.Size(study, null);
        var cost = Used().Zip(before, (after, start) => (after - start) * size / study.Count).ToList();
        Say($"CPU for a run of {size} {kind}: broker {cost[0]:N1} ms, orchestrator with its store {cost[1]:N1} ms, rows {cost[2]:N1} ms");
        return (study.Count / seconds, deepest);
    }

    private async Task<(double Slowest, double Seconds)> WithSingleWalls(string file)
    {
        var wall = File.ReadAllBytes(Example("special-wall.yaml"));
        async Task<double> One()
        {
            var clock = Stopwatch.StartNew();
            using var answer = await http.PostAsync($"{Gateway}/api/v1/runs?mode=design&wait=60", new ByteArrayContent(wall));
            return (int)answer.StatusCode == 200
                ? clock.Elapsed.TotalSeconds
                : throw new InvalidOperationException("A single wall was not answered.");
        }

        // The first wall of a process waits for the compiler, study or no study.
        await One();
        var (slowest, since) = (0.0, Stopwatch.StartNew());
        var (seconds, _) = await Study(file, Remote, async () =>
        {
            if (since.Elapsed > TimeSpan.FromSeconds(3))
            {
                slowest = Math.Max(slowest, await One());
                since.Restart();
            }
        });
        return (slowest, seconds);
    }

    private async Task Ready()
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                await http.GetStringAsync($"{Gateway}/health/ready");
                return;
            }
            catch (HttpRequestException) when (tries < 300)
            {
                await Task.Delay(200);
            }
        }
    }

    private Task<(double Seconds, double Megabytes)> Study(string file, string[] options, Func<Task>? probe = null) =>
        processes.Time([.. Processes.Program("Cli"), "study", file, "--fresh", "--out", In("out"), .. options], probe);

    private string[] Rabbit(string action) => ["bash", Path.Combine(Processes.Root, "infra", "rabbit.sh"), action, In("rabbit"), "25682"];

    private string Designs(int count) => Write("design", "special-wall.yaml", count, """
        section.thickness: [14, 16, 20, 24], concrete.strength: { from: 4, to: 8, step: 1 },
          section.length: { from: 20 ft, to: 30 ft }, seismic.designDisplacement: { from: 4, to: 12 }
        """);

    private string Checks(int count) => Write("check", "ibc2000-barbell.yaml", count, """
        code: [ACI 318-99, ACI 318-19], section.thickness: { from: 10, to: 16 }, concrete.strength: { from: 4, to: 8 },
          loads.cases.E.M: { from: 8000, to: 22000 }
        """);

    private string Write(string mode, string wall, int count, string vary)
    {
        File.WriteAllText(In($"{mode}.yaml"), $"mode: {mode}\nwall: {Example(wall)}\nvary: {{ {vary} }}\nsample: {{ count: {count} }}\n");
        return In($"{mode}.yaml");
    }

    private string In(string name) => Path.Combine(folder.FullName, name);

    private void Say(FormattableString line) => output.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
