using System.Text.Json;
using WallPlatform.Cli;
using WallPlatform.Design;
using WallPlatform.Hosting;
using WallPlatform.Reports;
using static WallPlatform.Tests.Machine;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

public sealed class StudyRunTests : IDisposable
{
    private static readonly string Checks = StudyFiles.Checks(120);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false, null)]
    [InlineData(false, "1")]
    [InlineData(false, "7")]
    [InlineData(true, null)]
    [InlineData(true, "1")]
    [InlineData(true, "5")]
    public async Task The_results_are_the_librarys_byte_for_byte_at_any_batch_size(bool design, string? size)
    {
        var study = design ? StudyFiles.Designs() : Checks;

        var (exit, output, _) = await Wall([
            "study",
            folder.Write("s.yaml", study),
            "--out",
            folder["out"],
            .. size is null ? [] : (string[])["--batch-size", size],
        ]);

        Assert.True(exit == 0, output);
        Assert.Equal(StudyFiles.CsvByLibrary(study), File.ReadAllText(folder["out/results.csv"]));
    }

    [Fact]
    public async Task The_command_counts_lists_reports_on_a_wall_and_deletes()
    {
        Assert.Equal((0, "1100 walls\n", ""), await Wall("study", Example("study.yaml"), "--dry-run"));
        Assert.False(Directory.Exists(folder["data"]));
        var file = folder.Write("s.yaml", Checks);

        var status = JsonSerializer.Deserialize<StudyStatus>((await Wall("study", file, "--json")).Output, ContractsJson.Compact)!;

        Assert.Equal((120, 120), (status.WallsDone, status.Counts.Pass + status.Counts.Fail + status.Counts.Error));
        Assert.Contains("120 of 120 walls are already", (await Wall("study", file, "--out", folder["out"], "--format", "xlsx")).Errors);
        Assert.Equal(["report.html", "results.csv", "results.xlsx"], Directory.GetFiles(folder["out"]).Select(Path.GetFileName).Order());
        await Wall("studies", "report", $"{status.Id}", "17", "--out", folder["out"]);
        Assert.Equal(
            Report.Html(Expansion.At(StudyFiles.Parse(Checks), 17).Wall.Checked()),
            File.ReadAllText(folder["out/wall-17/report.html"]));
        Assert.Equal(2, (await Wall("studies", "report", $"{status.Id}", "120")).Exit);
        await Wall("study", file, "--json", "--fresh");
        await Wall("studies", "delete", $"{status.Id}");
        Assert.DoesNotContain($"{status.Id}", Assert.Single((await Wall("studies", "list")).Output.Trim().Split('\n')));
    }

    [Fact]
    public async Task A_server_gives_the_files_of_a_local_run_in_every_format()
    {
        await using var server = await TestServer.Start(folder);
        folder.Write("wall.json", Barbell.Json());
        folder.Write("walls.csv", "name,section.thickness\nA,12\nB,14\n");
        string[] command =
        [
            "study",
            folder.Write("s.yaml", "mode: check\nwall: wall.json\ntable: walls.csv"),
            "--format",
            "jsonl",
            "--format",
            "parquet",
            "--format",
            "xlsx",
        ];

        await Wall([.. command, "--out", folder["local"]]);
        var (exit, _, errors) = await WallCli.Run([.. command, "--out", folder["remote"], "--server", server.Address]);

        Assert.True(exit == 0, errors);
        Assert.All(["results.csv", "results.jsonl", "results.parquet", "report.html"], name =>
            Assert.Equal(File.ReadAllBytes(folder[$"local/{name}"]), File.ReadAllBytes(folder[$"remote/{name}"])));
        Assert.Equal(3, MiniExcelLibs.MiniExcel.Query(folder["remote/results.xlsx"]).Count());
        (await server.Client.Call("POST studies", File.ReadAllText(command[1]))).IsProblem(400, "a server opens none");
    }

    [Fact]
    public async Task Progress_comes_as_server_sent_events_until_the_study_is_over()
    {
        await using var server = await TestServer.Start(folder);
        var accepted = await server.Client.Call("POST studies?batchSize=4", Checks);

        var events = await server.Client.Call($"GET {accepted.Response.Headers.Location}/events");

        var states = events.Body.Split('\n').Where(line => line.StartsWith("data: ", StringComparison.Ordinal))
            .Select(line => JsonSerializer.Deserialize<StudyStatus>(line[6..], ContractsJson.Compact)!).ToList();
        Assert.Equal((202, "text/event-stream"), (accepted.Code, events.Response.Content.Headers.ContentType?.MediaType));
        Assert.Equal((StudyState.Completed, 120), (states[^1].State, states[^1].WallsDone));
        Assert.Empty((await server.Client.Call("GET runs")).As<RunPage>().Runs);
    }

    [Fact]
    public async Task Only_a_window_of_runs_is_in_flight_and_the_feed_waits_for_a_run_that_is_late()
    {
        await using var server = await TestServer.Start(folder, new Settings { StudyWindow = 3 }, TestServer.Without(Queues.ShearDesign));
        var id = (await server.Client.Call("POST studies?batchSize=10", Checks)).As<StudyStatus>().Id;
        var study = (await server.Store.FindStudy(id, Cancel))!;
        async Task<RunState?> State(int number) => (await server.Store.FindRun(study.RunId(number), payload: false, Cancel))?.Status.State;
        async Task Finish(int number)
        {
            await Until(async () => await State(number) == RunState.DesigningShear, () => $"run {number} to reach shear design");
            var batch = (await server.Store.FindRun(study.RunId(number), payload: true, Cancel))!.Payload!.Batch!;
            await server.Bus.Publish(
                Batches.Take(
                    Step.ShearDesign,
                    new DesignBatchShear
                    {
                        RunId = study.RunId(number),
                        Revision = 0,
                        Batch = batch,
                    }),
                Cancel);
            await Until(async () => await State(number) == RunState.Completed, () => $"run {number} to finish");
        }

        async Task<(int[] Rows, int Next)> Feed(int cursor, int done)
        {
            await Until(async () => (await server.Store.FindStudy(id, Cancel))!.Status.WallsDone >= done, () => $"{done} walls");
            var page = JsonDocument.Parse((await server.Client.Call($"GET studies/{id}/feed?cursor={cursor}&limit=17")).Body).RootElement;
            return (
                [.. page.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty("index").GetInt32())],
                page.GetProperty("next").GetInt32());
        }

        await Finish(2);
        Assert.Equal((0, null), ((await Feed(0, 0)).Next, await State(3)));
        await Finish(0);
        Assert.Equal(Enumerable.Range(0, 10), (await Feed(0, 10)).Rows);
        await Finish(1);
        Assert.Equal(Enumerable.Range(10, 17), (await Feed(10, 30)).Rows);
        Assert.Equal(Enumerable.Range(27, 3), (await Feed(27, 30)).Rows);
        Assert.Equal((true, null), (await State(5) is not null, await State(6)));
        (await server.Client.Call($"GET studies/{id}/results.csv")).IsProblem(409, "not whole");
    }

    [Fact]
    public async Task A_study_fails_when_a_run_does_and_can_be_resumed_cancelled_and_deleted()
    {
        var hasty = new Settings { StepTimeout = TimeSpan.FromMilliseconds(200), Attempts = 2, StudyWindow = 2 };
        Guid id;
        await using (var broken = await TestServer.Start(folder, hasty, TestServer.Without(Queues.ShearDesign)))
        {
            id = (await broken.Client.Call("POST studies?batchSize=10", Checks)).As<StudyStatus>().Id;
            Assert.Contains("No worker answered", (await broken.Client.Call($"GET studies/{id}?wait=90")).As<StudyStatus>().Error);
        }

        await using (var stuck = await TestServer.Start(folder, roles: TestServer.Without(Queues.ShearDesign)))
        {
            Assert.Equal(StudyState.Running, (await stuck.Client.Call($"POST studies/{id}/resume")).As<StudyStatus>().State);
            (await stuck.Client.Call($"DELETE studies/{id}")).IsProblem(409, "cancel it first");
            Assert.Equal(StudyState.Cancelled, (await stuck.Client.Call($"POST studies/{id}/cancel")).As<StudyStatus>().State);
        }

        await using var whole = await TestServer.Start(folder);
        await whole.Client.Call($"POST studies/{id}/resume");
        await whole.Client.Call($"GET studies/{id}?wait=90");
        Assert.Equal(StudyFiles.CsvByLibrary(Checks), (await whole.Client.Call($"GET studies/{id}/results.csv")).Body);
        Assert.Equal(204, (await whole.Client.Call($"DELETE studies/{id}")).Code);
        (await whole.Client.Call($"GET studies/{id}/feed")).IsProblem(404);
    }

    [Fact]
    public async Task A_study_begun_by_another_engine_is_not_mixed_with_this_ones_results_and_its_wall_reports_say_so()
    {
        await using var server = await TestServer.Start(folder);
        var old = StoreContract.NewStudy() with { Dispatched = 0 };
        await server.Store.InsertStudy(old, Input.StudyFile.Write(StudyFiles.Parse(StudyFiles.Checks(10))), Cancel);

        await server.Bus.Publish(new AdvanceStudy { StudyId = old.Id }, Cancel);

        Assert.Contains("Engine 0.0.1 began", (await server.Client.Call($"GET studies/{old.Id}?wait=90")).As<StudyStatus>().Error);
        var passing = StudyFiles.Rows(StudyFiles.Parse(StudyFiles.Checks(10))).First(row => row.Status != Status.Error).Index;
        Assert.Contains(
            "stored result is from engine 0.0.1",
            (await server.Client.Call($"GET studies/{old.Id}/walls/{passing}/report")).Body);
    }

    [Theory]
    [InlineData(true, "\r[######------------------] 2,500 of 10,000 walls, 200/s, 00:00:38 left   \n")]
    [InlineData(false, "2,500 of 10,000 walls, 200/s, 00:00:38 left\n")]
    public void Progress_shows_the_rate_and_the_time_left(bool terminal, string expected)
    {
        var output = new StringWriter();
        var bar = new ProgressBar(output, terminal, before: 500);

        bar.Show(StoreContract.NewStudy().Status with { WallCount = 10_000, WallsDone = 2500 }, TimeSpan.FromSeconds(10));
        bar.End();

        Assert.Equal(expected, output.ToString());
    }

    private Task<(int Exit, string Output, string Errors)> Wall(params string[] arguments) =>
        WallCli.Run([.. arguments, "--data", folder["data"]]);
}
