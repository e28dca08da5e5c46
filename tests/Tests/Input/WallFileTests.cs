using System.Text;
using WallPlatform.Input;
using WallPlatform.Mechanics;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

public class WallFileTests
{
    private static readonly string Yaml = File.ReadAllText(Example("ibc2000-barbell.yaml"));
    private static readonly string Core = File.ReadAllText(Example("core-section.yaml"));

    [Theory]
    [InlineData("21.5 ft", "Length", "US", 258)]
    [InlineData("21'-6\"", "Length", "US", 258)]
    [InlineData("21' 6 1/2\"", "Length", "US", 258.5)]
    [InlineData("21′-6″", "Length", "SI", 6553.2)]
    [InlineData("1-1/2 in", "Length", "US", 1.5)]
    [InlineData("3/4\"", "Length", "US", 0.75)]
    [InlineData("4.5m", "Length", "SI", 4500)]
    [InlineData("4000 psi", "Stress", "US", 4)]
    [InlineData("30 N/mm²", "Stress", "SI", 30)]
    [InlineData("280 kgf/cm2", "Stress", "SI", 27.45862)]
    [InlineData("12 tonf-m", "Moment", "SI", 117.6798)]
    [InlineData("−1.5e3 kN.m", "Moment", "SI", -1500)]
    [InlineData("120 in-kips", "Moment", "US", 10)]
    [InlineData("2 MN", "Force", "SI", 2000)]
    [InlineData("5 cm2", "Area", "SI", 500)]
    public void A_value_may_carry_its_own_unit(string text, string dimension, string units, double expected) =>
        Assert.Equal((expected, null), Quantity.Parse(text, Enum.Parse<Dimension>(dimension), Enum.Parse<UnitSystem>(units)));

    [Theory]
    [InlineData("strength: 4000 psi", "strength: 4000", 6, "concrete.strength", "'4000 psi'")]
    [InlineData("thickness: 12", "thikness: 12", 13, "section.thikness", "did you mean 'thickness'")]
    [InlineData("thickness: 12", "thickness: 12\n  thickness: 14", 14, "section.thickness", "first given on line 13")]
    [InlineData("thickness: 12", "thickness: 12 kip", 13, "section.thickness", "is a force, but this field is a length")]
    [InlineData("thickness: 12", "thickness: twelve", 13, "section.thickness", "not a number")]
    [InlineData("thickness: 12", "thickness: .nan", 13, "section.thickness", "not a number")]
    [InlineData("thickness: 12", "thickness: 12 cubits", 13, "section.thickness", "not a known unit")]
    [InlineData("thickness: 12", "thickness: 1,500", 13, "section.thickness", "ambiguous")]
    [InlineData("thickness: 12", "thickness:", 13, "section.thickness", "has no value")]
    [InlineData("M: 16855", "M: 16,855", 29, "loads.cases[2].855", "a comma has split a number")]
    [InlineData("height: 63 ft", "height: 1'104", 8, "height", "is not feet and inches")]
    [InlineData("height: 63 ft", "height: 12'000", 8, "height", "is not feet and inches")]
    [InlineData("height: 63 ft", "height: 63", 8, "height", "each storey 12.6 in")]
    [InlineData("shape: barbell", "shape: rectangle", 14, "section.ends", "use shape: barbell")]
    [InlineData("code: ACI 318-99", "code: ACI 318-9", 3, "code", "did you mean")]
    [InlineData("units: US\n", "", 2, "units", "is required")]
    [InlineData("cover: 1.5", "cover: 5", 16, "reinforcement.cover", "impossible")]
    [InlineData("along: 4", "along: 40", 21, "reinforcement.ends.along", "overlap")]
    [InlineData("along: 4", "along: 4.5", 21, "reinforcement.ends.along", "whole number")]
    [InlineData("legsAlong: 3", "legsAlong: 5", 23, "reinforcement.ends.hoops.legsAlong", "more legs than the 4 bars")]
    [InlineData("bar: No.8", "bar: #8", 20, "bar", "write No.8")]
    [InlineData("{ bar: No.5, spacing: 12 }", "{ bar: #5, spacing: 12 }", 17, "bar", "YAML comment")]
    [InlineData("bar: No.8", "bar: No.12", 20, "reinforcement.ends.bar", "not a bar size")]
    [InlineData("type: live", "type: lives", 28, "loads.cases[1].type", "did you mean 'live'")]
    [InlineData("Cd: 5, ", "", 24, "seismic.Cd", "is required")]
    [InlineData("name: C1-D1", "name: C1-D1\nformatVersion: 2", 3, "formatVersion", "newer release")]
    [InlineData("name: C1-D1", "name: C1-D1\noptions: { shearPhi: 0.9 }", 3, "options.shearPhi", "not raise it")]
    public void A_mistake_is_named_by_line_field_and_cause(string right, string wrong, int line, string field, string cause) =>
        AssertRefused(Yaml.Replace(right, wrong), line, field, cause);

    [Theory]
    [InlineData("[2000, 1500], [0, 1500]]", "[0, 1500], [2000, 1500]]", 9, "section.outline", "crosses itself")]
    [InlineData("[1750, 1250], [250, 1250]]", "[1750, 1250], [250, 1550]]", 11, "section.holes[0]", "not wholly inside")]
    [InlineData("[1000, 125, 1964]", "[1000, -125, 1964]", 13, "reinforcement.bars[1]", "outside the concrete")]
    [InlineData("[1000, 125, 1964]", "[1000, 750, 1964]", 13, "reinforcement.bars[1]", "outside the concrete")]
    [InlineData("[1000, 125, 1964]", "[1000, 10, 1964]", 13, "reinforcement.bars[1]", "sticks out")]
    [InlineData("[1000, 125, 1964]", "[125, 125, 1964]", 13, "reinforcement.bars[1]", "same point")]
    [InlineData("[1000, 125, 1964]", "[1000, 125]", 13, "reinforcement.bars[1]", "[x, y, area]")]
    [InlineData("units: SI", "units: SI\noptions: { bending: in-plane }", 18, "loads.factored[0].Mout", "would be ignored")]
    [InlineData("reinforcement:", "reinforcement:\n  horizontal: { bar: No.10 }", 13, "reinforcement.horizontal.bar", "ambiguous")]
    public void A_mistake_in_a_polygon_is_named_too(string right, string wrong, int line, string field, string cause) =>
        AssertRefused(Core.Replace(right, wrong), line, field, cause);

    [Fact]
    public void All_of_a_files_problems_are_given_at_once()
    {
        var text = Yaml.Replace("4000 psi", "4000")
            .Replace("yield", "yeild")
            .Replace("bar: No.8", "bar: #8")
            .Replace("cover: 1.5", "cover: 5");

        Assert.Equal(
            ["concrete.strength", "steel.yield", "steel.yeild", "reinforcement.cover", "bar"],
            Problems(text).Select(problem => problem.Field));
    }

    [Fact]
    public void JSON_reads_as_YAML_does_and_is_refused_by_line()
    {
        var json = System.Text.Json.JsonSerializer.Serialize(Barbell, ContractsJson.Indented).Replace("  ", "\t");

        Assert.Equal(Barbell.Json(), Parse(json).Json());
        AssertRefused(json.Replace("\"units\"", "\"name\": \"again\", \"units\""), 5, "name", "repeated");
        Assert.Contains("not valid JSON", Assert.Throws<InputException>(() => WallFile.Parse(json[..^2], "w.json")).Message);
    }

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        var text = Yaml.Replace("C1-D1", "Façade").Replace("\n", "\r\n");
        Encoding[] encodings =
        [
            new UTF8Encoding(true),
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.Latin1,
        ];

        Assert.All(encodings, encoding => Assert.Equal(
            (Barbell with { Name = "Façade" }).Json(),
            WallFile.Parse([.. encoding.GetPreamble(), .. encoding.GetBytes(text)])[0].Json()));
    }

    [Fact]
    public void Another_code_page_is_refused_and_not_garbled()
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Yaml.Replace("C1-D1", "Стена"));

        Assert.Contains(":2:1: is in an encoding", Assert.Throws<InputException>(() => WallFile.Parse(cyrillic)).Message);
    }

    [Fact]
    public void The_usual_spellings_are_understood()
    {
        var text = Yaml.Replace("ACI 318-99", "aci318-99")
            .Replace("storeys", "Stories")
            .Replace("No.5", "\"#5\"")
            .Replace("legsAlong", "legs_along");

        Assert.Equal(Barbell.Json(), Parse(text.Replace("storeys: 5", "storeys: 5  #5 floors")).Json());
    }

    [Fact]
    public void Defaults_merge_field_by_field_and_a_mistake_in_them_is_told_once()
    {
        var text = $"defaults:\n  {Yaml.Replace("\n", "\n  ")}\nwalls:\n  - name: A\n  - {{ name: B, section: {{ thickness: 14 }} }}\n";

        var walls = WallFile.Parse(text);

        Assert.Equal(
            [("A", 12, 258), ("B", 14, 258)],
            walls.Select(wall => (wall.Name, wall.Section.Thickness ?? 0, wall.Section.Length ?? 0)));
        AssertRefused(text.Replace("4000 psi", "4000"), 7, "walls[0].concrete.strength", "plausible");
        Assert.Contains(Problems(text.Replace("name: B", "units: SI")), problem =>
            problem.Cause.Contains("misread", StringComparison.Ordinal));
    }

    [Fact]
    public void A_list_of_storeys_gives_the_height_and_the_unsupported_height()
    {
        var wall = Parse(
            Yaml.Replace("height: 63 ft\n", "").Replace("storeys: 5", "storeys: [{ name: L1, height: 15 ft }, { height: 48 ft }]"));

        Expect.Near(0.7 * 0.55 * 4 * 3096 * (1 - Math.Pow(180.0 / 384, 2)), wall.Checked().Check("slenderness").Capacity, 1e-6);
        Assert.Equal(wall.Json(), Parse(wall.Json()).Json());
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("just words", "should describe a wall")]
    [InlineData("a: [1, 2", "not valid YAML")]
    [InlineData("a: 1\n---\nb: 2", "second YAML document")]
    [InlineData("a:\n\tb: 1", "not tabs")]
    [InlineData("a: *nowhere", "no anchor")]
    [InlineData("walls: []", "is empty")]
    public void What_is_not_a_wall_file_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(Problems(text)).Cause);

    [Fact]
    public void Deep_nesting_and_alias_bombs_are_refused()
    {
        var bomb =
            "a0: &a0 [1, 1, 1, 1]\n"
            + string.Concat(Enumerable.Range(1, 30).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n"));

        Assert.Contains("expands to more than", Assert.Single(Problems(bomb)).Cause);
        Assert.Contains("nested more than", Assert.Single(Problems("a: " + new string('[', 5000) + new string(']', 5000))).Cause);
    }

    [Fact]
    public void A_damaged_file_is_refused_or_calculated_and_never_crashes() => Seeded.ForAll(1500, random =>
    {
        var text = new StringBuilder(random.Pick(Yaml, Core, ConfinedWall.Wall.Json()));
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(text.Length - 3);
            text.Remove(at, random.Next(3))
                .Insert(
                    at,
                    random.Pick("", "0", "-", "9", "99", "1e9", ".", ",", ":", "[", "}", "#", "\"", "\n", "&a", "*a", " ", "\\u"));
        }

        try
        {
            var result = WallFile.Parse(text.ToString())[0].Checked();
            Assert.True(result.Status != Status.Error, $"{result.Error}\n{text}");
        }
        catch (InputException error)
        {
            Assert.NotEmpty(error.Problems);
        }
    });

    private static IReadOnlyList<InputProblem> Problems(string text) =>
        Assert.Throws<InputException>(() => WallFile.Parse(text, "w.yaml")).Problems;

    private static void AssertRefused(string text, int line, string field, string cause)
    {
        var problem = Assert.Single(Problems(text), problem => !(problem.Cause == "is required" && problem.Field == "section.thickness"));
        Assert.Equal(("w.yaml", line, field), (problem.File, problem.Line, problem.Field));
        Assert.Contains(cause, problem.Cause);
    }
}
