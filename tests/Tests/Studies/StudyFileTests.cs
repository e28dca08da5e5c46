using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MiniExcelLibs;
using WallPlatform.Design;
using WallPlatform.Input;
using WallPlatform.Mechanics;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

public sealed class StudyFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_example_is_a_grid_whose_last_input_changes_fastest()
    {
        var study = StudyFile.Read(Example("study.yaml"));

        Assert.Equal(1100, study.Count);
        Assert.Equal([14, 4, 240, 6], Numbers(study, 1));
        Assert.Equal([16, 5, 252, 6], Numbers(study, 275 + 55 + 5 + 1));
        var last = Special with
        {
            Concrete = new() { Strength = 8 },
            Section = Special.Section with { Thickness = 24, Length = 360 },
        };
        Assert.Equal(last.Json(), Expansion.At(study, 1099).Wall.Json());
    }

    [Fact]
    public void Any_kind_of_input_can_be_varied_and_the_base_wall_is_left_alone()
    {
        var study = Study("""
            together:
              code: [aci318-99]
              storeys: [9]
              concrete.lightweight: [yes]
              options.boundaryMethod: [Stress]
              reinforcement.vertical: [{ bar: "#6", spacing: 1 ft }]
              loads.factored[low axial].P: [1 MN]
              loads.factored.*.V: [5]
              rates.steel.cost: [2]
            """);

        var (wall, rates) = Expansion.At(study, 0);

        Assert.True(
            wall is { Code: "ACI 318-99", Storeys.Count: 9, Concrete.Lightweight: true, Options.BoundaryMethod: BoundaryMethod.Stress });
        Assert.Equal((Spaced("No.6", 12), 1.5, 2), (wall.Reinforcement?.Vertical, wall.Reinforcement?.Cover, rates?.Steel?.Cost));
        Assert.Equal([(1500, 5), (1200, 5), (224.809, 5)], wall.Loads.Factored!.Select(load => (Math.Round(load.P, 3), load.V)));
        Assert.Equal(Special.Json(), study.Base.Wall.Json());
    }

    /// <summary>A path that gave a number the wrong dimension would convert its units wrongly, or refuse them.</summary>
    [Fact]
    public void Every_number_takes_the_same_units_by_its_path_as_in_a_wall_file()
    {
        var wall = Barbell with
        {
            Concrete = Barbell.Concrete with { Aggregate = 1 },
            Steel = Barbell.Steel with { TransverseYield = 60 },
            Options = new() { ShearPhi = 0.6, UnsupportedHeight = 100, EffectiveHeight = 100 },
            Design = new() { MaxThickness = 20, MaxEndWidth = 20 },
        };
        static IEnumerable<JsonNode> Leaves(JsonNode? node) => node switch
        {
            JsonObject fields => fields.SelectMany(field => Leaves(field.Value)),
            JsonArray items => items.SelectMany(Leaves),
            _ => node?.GetValueKind() == JsonValueKind.Number ? [node] : [],
        };

        Assert.All(Enumerable.Range(0, Leaves(JsonNode.Parse(wall.Json())).Count()), i =>
        {
            var root = JsonNode.Parse(wall.Json())!;
            var leaf = Leaves(root).ElementAt(i);
            var dimension = InputPath.Parse(leaf.GetPath()[2..], wall).Path!.Dimension;
            var needsNoUnit = dimension == Dimension.None;
            leaf.ReplaceWith($"{leaf} {(needsNoUnit ? "in" : UnitSystem.US.FileUnit(dimension))}");
            var refusal = Xunit.Record.Exception(() => Assert.Equal(wall.Json(), Parse(root.ToJsonString()).Json()));
            Assert.True(
                needsNoUnit ? refusal?.Message.Contains("with no unit", StringComparison.Ordinal) : refusal is null,
                refusal?.Message);
        });
    }

    [Theory]
    [InlineData("{ from: 0.1, to: 0.4, step: 0.1 }", new[] { 0.1, 0.2, 0.3, 0.4 })]
    [InlineData("{ from: 10, to: 15, step: 2 }", new[] { 10.0, 12, 14 })]
    [InlineData("{ from: 1 ft, to: 0, count: 3 }", new[] { 12.0, 6, 0 })]
    [InlineData("7", new[] { 7.0 })]
    public void A_range_gives_round_values_and_never_passes_its_end(string values, double[] expected)
    {
        var study = Study($"vary: {{ seismic.designDisplacement: {values} }}");

        Assert.Equal(expected, Enumerable.Range(0, study.Count).Select(index => Numbers(study, index)[0]));
    }

    [Fact]
    public void A_latin_hypercube_puts_one_wall_in_every_stratum_of_every_input() => Seeded.ForAll(30, random =>
    {
        var count = random.Next(1, 700);
        Study Draw(int seed) => Study($$"""
            vary: { "loads.factored[0].P": { from: 0, to: {{count}} }, "loads.factored[0].M": { from: 0, to: {{count}} } }
            sample: { method: latin-hypercube, count: {{count}}, seed: {{seed}} }
            """);
        List<double[]> Walls(Study study) => [.. Enumerable.Range(0, count).Select(index => Numbers(study, index))];
        var (seed, strata) = (random.Next(), Enumerable.Range(0, count).Select(i => i + 0.5).ToList());

        var walls = Walls(Draw(seed));

        Assert.All([0, 1], input =>
            Assert.All(walls.Select(wall => wall[input]).Order().Zip(strata), pair => Assert.Equal(pair.Second, pair.First, 0.5001)));
        Assert.Equal(walls, Walls(Draw(seed)));
        Assert.NotEqual(walls, Walls(Draw(seed + 1)));
        var correlation = walls.Sum(wall => (wall[0] - (count / 2.0)) * (wall[1] - (count / 2.0))) / (Math.Pow(count, 3) / 12);
        Assert.InRange(correlation, -4.5 / Math.Sqrt(count), 4.5 / Math.Sqrt(count));
    });

    [Fact]
    public void The_last_of_ten_million_walls_needs_none_of_the_others()
    {
        var study = Study(
            """vary: { "loads.factored[0].P": { from: 1, to: 10000, step: 1 }, "loads.factored[0].M": { from: 1, to: 1000, step: 1 } }""");

        Assert.Equal(10_000_000, study.Count);
        Assert.Equal([10000, 1000], Numbers(study, study.Count - 1));
    }

    [Theory]
    [InlineData("vary: { section.thikness: [12] }", "vary.section.thikness", "did you mean 'thickness'")]
    [InlineData("vary: { section: [12] }", "vary.section", "is a group")]
    [InlineData("vary: { units: [SI] }", "vary.units", "has no 'units'")]
    [InlineData("vary: { loads.factored.wind.P: [1] }", "vary.loads.factored.wind.P", "'high axial'")]
    [InlineData("vary: { section.thickness: [12 kip] }", "vary.section.thickness[0]", "is a force")]
    [InlineData("vary: { code: [ACI 381] }", "vary.code[0]", "not a design code")]
    [InlineData("vary: { section.thickness: [] }", "vary.section.thickness", "has no values")]
    [InlineData("vary: { height: { from: 1, to: 9 } }", "vary.height", "needs a step")]
    [InlineData("vary: { height: { from: 1, to: 9, step: -1 } }", "vary.height", "never gets")]
    [InlineData("vary: { height: { from: 1, to: 9, step: 0 } }", "vary.height", "never gets")]
    [InlineData("vary: { storeys: { from: 1, to: 4, count: 3 } }", "vary.storeys", "not whole")]
    [InlineData("vary: { loads.factored.*.P: [1], loads.factored.1.P: [2] }", "vary.loads.factored.1.P", "already varied")]
    [InlineData("together: { height: [900, 950], storeys: [8] }", "together", "height has 2, storeys has 1")]
    [InlineData("vary: { height: { from: 1, to: 9999, step: 1 }, section.length: { from: 1, to: 9999, step: 1 } }", "", "99,980,001 walls")]
    [InlineData("vary: { storeys: [8] }\nsample: { count: 10000001 }", "sample.count", "10,000,000")]
    [InlineData("", "", "varies nothing")]
    public void A_mistake_is_refused_before_anything_runs(string text, string field, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Study(text)).Problems);

        Assert.Equal(field, problem.Field);
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void Without_a_folder_to_look_in_no_file_is_opened()
    {
        var refusal = Assert.Throws<InputException>(() =>
            StudyFiles.Parse($"mode: check\nwall: {Example("special-wall.yaml")}\nvary: {{ storeys: [8] }}"));

        Assert.Contains("a server opens none", refusal.Message);
        Assert.Contains(
            "a server opens none",
            Assert.Throws<InputException>(() => StudyFiles.Parse($"mode: check\nwall: {Special.Json()}\ntable: t.csv")).Message);
    }

    [Theory]
    [InlineData("name,section.length (ft),concrete.strength\nA,20,4.5\n\"B, east\",25.5,5000 psi\n")]
    [InlineData("Walls of block 2\n\nName;Section.Length (ft);concrete.strength;\r\nA;20;4,5;\r\n;;\r\nB, east;25,5;5;\r\n")]
    [InlineData("name,section.length (ft),concrete.strength\nA,20.,4.5\n\"B, east\",306 in.,5\n")]
    [InlineData("sep=;\nname;section.length;concrete.strength\nA;240;4.5\nB, east;25'-6\";5")]
    [InlineData("name\tsection.length\tconcrete.strength\nA\t240\t4.5\nB, east\t306\t5\n")]
    public void A_table_gives_one_wall_a_row_however_it_was_saved(string text)
    {
        File.WriteAllText(folder["walls.csv"], text, Encoding.Unicode);

        AssertTwoWalls(Study("table: walls.csv"));
    }

    [Fact]
    public void A_workbook_reads_as_a_CSV_file_does()
    {
        Dictionary<string, object> Row(string name, object length, object strength) =>
            new() { ["name"] = name, ["section.length (ft)"] = length, ["concrete.strength"] = strength };
        MiniExcel.SaveAs(folder["walls.xlsx"], new[] { Row("A", 20, 4.5), Row("B, east", 25.5, "5000 psi") });
        MiniExcel.SaveAs(folder["dated.xlsx"], new[] { Row("A", new DateTime(2026, 3, 4), 4.5) });

        AssertTwoWalls(Study("table: walls.xlsx"));
        Assert.Contains(
            ":2:2: section.length: 'a date or a time' is not a number",
            Assert.Throws<InputException>(() => Study("table: dated.xlsx")).Message);
    }

    [Theory]
    [InlineData("name,height\nA,\n", ":2:2: height: has no value")]
    [InlineData("name,height\nA,n/a\n", ":2:2: height: 'n/a' is not a number")]
    [InlineData("name,height\nA,\"1,104\"\n", ":2:2: height: '1,104' is ambiguous")]
    [InlineData("name;height\nA;1.104\n", ":2:2: height: '1.104' is ambiguous")]
    [InlineData("loads.factored.1.M\tconcrete.strength\n37.200\t4,5\n", ":2:1: loads.factored.1.M: '37.200' is ambiguous")]
    [InlineData("name;height\nA;1'104\n", ":2:2: height: '1'104' is ambiguous")]
    [InlineData("height,name\n1104,\"A\n1200,B\n", ":2:2: name: runs over several lines")]
    [InlineData("name,height\nA,1,104\n", ":2:3: is in a column with no heading")]
    [InlineData("name,height\nA,1104\nB,1200\nTotal,2304\n", ":4:1: name: marks a row of totals")]
    [InlineData("name,hieght\nA,1104\n", ":1:2: hieght: has no 'hieght'; did you mean 'height'")]
    [InlineData("name,height\n", "1 to 250,000 rows")]
    [InlineData("PK\u0003\u0004 not a workbook", "cannot be read")]
    public void A_cell_that_cannot_be_read_is_refused_by_row_and_column(string text, string message)
    {
        folder.Write("walls.csv", text);

        Assert.Contains(message, Assert.Throws<InputException>(() => Study("table: walls.csv")).Message);
    }

    [Fact]
    public void A_study_sent_to_a_server_or_stored_has_the_same_walls()
    {
        folder.Write("walls.csv", "name,reinforcement.vertical.bar\nnull,No.5\n007,16mm\n");
        Study[] studies =
        [
            StudyFiles.Parse(StudyFiles.Checks(50)),
            Study(
                "table: walls.csv\nvary: { storeys: { from: 9, to: 7 }, height: { from: 900.1, to: 901, step: 0.3 }, "
                    + "concrete.lightweight: [no, yes] }"),
        ];

        Assert.All(studies, study =>
        {
            var again = StudyFile.Parse(StudyFile.Write(study), "stored");
            IEnumerable<string> Walls(Study of) =>
                Enumerable.Range(0, of.Count).Select(i => Expansion.At(of, i)).Select(v => v.Wall.Json() + v.Rates);
            Assert.Equal(Walls(study), Walls(again));
        });
    }

    private static double[] Numbers(Study study, int index) => [.. Expansion.ValuesAt(study, index).Select(cell => cell.Number)];

    private static void AssertTwoWalls(Study study) =>
        Assert.Equal(
            [("A", 240, 4.5), ("B, east", 306, 5)],
            Enumerable
                .Range(0, study.Count)
                .Select(i => Expansion.At(study, i).Wall)
                .Select(wall => (wall.Name, wall.Section.Length ?? 0, wall.Concrete.Strength)));

    private Study Study(string text) => StudyFiles.Parse($"mode: design\nwall: {Special.Json()}\n{text}", folder[""]);
}
