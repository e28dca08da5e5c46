using System.Text.Json;
using WallPlatform.Design;
using WallPlatform.Input;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>The real command, saga and workers, on the in-memory transport and SQLite.</summary>
public sealed class CliTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_design_prints_its_bars_and_writes_a_report_and_a_wall_that_checks()
    {
        var (exit, output, _) = await Wall("design", Example("special-wall.yaml"), "--out", folder["out"]);

        Assert.Equal(0, exit);
        Assert.StartsWith("PASS  W1", output);
        Assert.Contains("Horizontal bars", output);
        Assert.Contains("<h1>W1</h1>", await File.ReadAllTextAsync(folder["out/W1/report.html"], TestContext.Current.CancellationToken));
        Assert.Equal(0, (await Wall("check", folder["out/W1/wall.json"], "--json")).Exit);
    }

    [Theory]
    [InlineData(Mode.Design)]
    [InlineData(Mode.Check)]
    [InlineData(Mode.Section)]
    public async Task The_saga_gives_the_librarys_result_byte_for_byte_for_every_wall_of_a_file(Mode mode)
    {
        // More walls than one run takes, among them some that revise, some that fail and some that are incomplete.
        List<Wall> walls =
        [
            DesignTests.Thin with { Design = new() { MaxEndWidth = 24 } }, DesignTests.Thin with { Design = new() { MaxThickness = 13 } },
            Barbell, ConfinedWall.Wall, WallFile.Read(Example("core-section.yaml"))[0],
            .. Enumerable.Range(0, 55).Select(seed => RandomWalls.Draw(new Random(seed))),
        ];

        var (_, output, errors) = await Wall(mode.ToString().ToLowerInvariant(), Write(walls), "--json");

        var expected = new ResultDocument { FormatVersion = 1, Walls = walls.ConvertAll(wall => WallEngine.Run(wall, mode)) };
        Assert.Equal("", errors);
        Assert.Equal(JsonSerializer.Serialize(expected, ContractsJson.Indented) + "\n", output);
    }

    [Fact]
    public async Task The_result_has_the_documented_fields()
    {
        var (_, output, _) = await Wall("check", Example("ibc2000-barbell.yaml"), "--json");

        var root = JsonDocument.Parse(output).RootElement;
        var wall = root.GetProperty("walls")[0];
        static void Has(JsonElement element, string names) =>
            Assert.Subset(element.EnumerateObject().Select(field => field.Name).ToHashSet(), names.Split(' ').ToHashSet());
        Assert.Equal(
            (1, "pass", "US"),
            (root.GetProperty("formatVersion").GetInt32(), wall.GetProperty("status").GetString(), wall.GetProperty("units").GetString()));
        Has(wall, "name code ratio governing checks loads values bars wall warnings engineVersion inputHash");
        Has(wall.GetProperty("checks")[0], "id clause load status demand capacity ratio");
        Has(wall.GetProperty("loads")[0], "name P M V ratio");
        Has(wall.GetProperty("values"), "c Mpr Ve phiVn specialBoundary boundaryLength");
        Assert.Equal(3, wall.GetProperty("bars")[0].GetArrayLength());
    }

    [Fact]
    public async Task The_exit_code_tells_a_failure_from_bad_input_and_from_a_fault()
    {
        var bad = folder.Write(
            "bad.yaml",
            (await File.ReadAllTextAsync(Example("special-wall.yaml"), TestContext.Current.CancellationToken)).Replace(
                "strength: 5",
                "strength: 5000"));

        Assert.Equal(1, (await Wall("check", Write([Barbell, Barbell with { Code = "ACI 318-19" }]), "--json")).Exit);
        Assert.Equal(1, (await Wall("check", Example("special-wall.yaml"), "--json")).Exit);
        Assert.Equal(2, (await Wall("check", folder["absent.yaml"])).Exit);
        Assert.Equal(2, (await Wall("chek", bad)).Exit);
        var (exit, output, errors) = await Wall("design", bad);
        Assert.Equal((2, ""), (exit, output));
        Assert.StartsWith($"{bad}:6:23: concrete.strength: 5000 ksi", Assert.Single(errors.Trim().Split('\n')));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_is_a_fault_and_the_verdict_is_still_printed()
    {
        var (exit, output, errors) = await Wall("check", Example("ibc2000-barbell.yaml"), "--out", folder.Write("taken", "a file"));

        Assert.Equal(3, exit);
        Assert.StartsWith("PASS", output);
        Assert.Contains("could not be written", errors);
    }

    [Fact]
    public async Task No_name_escapes_the_output_folder_and_no_two_walls_share_one()
    {
        string[] names = ["../../up", "W1", "w1", "W1-2", "CON", "...", "ግድግዳ 1", "a/b", "a\\b"];

        await Wall("section", Write([.. names.Select(name => Barbell with { Name = name })]), "--out", folder["out"]);

        Assert.Equal(
            ["W1", "W1-2-2", "_CON", "a-b", "a-b-2", "up", "w1-2", "wall", "ግድግዳ-1"],
            Directory.GetDirectories(folder["out"]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    private string Write(List<Wall> walls) => folder.Write("walls.json", Http.FileOf(walls));

    private Task<(int Exit, string Output, string Errors)> Wall(params string[] arguments) =>
        WallCli.Run([.. arguments, "--data", folder["data"]]);
}
