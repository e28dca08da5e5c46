using WallPlatform.Input;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>The wall of <see cref="Example4Tests"/>, with an input that neither of its two codes uses.</summary>
public sealed class StudyCodeTests : IDisposable
{
    private static readonly Wall Mixed = Barbell with { Seismic = Barbell.Seismic! with { BuildingHeight = 900 } };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_study_that_varies_the_code_drops_and_names_what_each_code_does_not_use()
    {
        folder.Write("wall.json", Mixed.Json());
        var study = folder.Write(
            "study.yaml",
            "mode: check\nwall: wall.json\nvary: { code: [ACI 318-99, ACI 318-19], options.effectiveDepth: [17 ft] }");

        var (exit, output, _) = await WallCli.Run("study", study, "--out", folder["out"], "--data", folder["data"]);

        Assert.Equal(0, exit);
        Assert.StartsWith("2 walls: 1 PASS, 1 FAIL, 0 INCOMPLETE, 0 ERROR", output);
        Assert.Contains(
            "<dt>Not used by ACI 318-99</dt><dd>seismic.buildingHeight, options.effectiveDepth</dd>",
            await File.ReadAllTextAsync(folder["out/report.html"], TestContext.Current.CancellationToken));
    }

    [Fact]
    public void A_study_of_one_code_refuses_such_an_input_in_its_wall()
    {
        var refusal = Assert.Throws<InputException>(() => StudyFiles.Parse($"mode: check\nwall: {Mixed.Json()}\nvary: {{ storeys: [5] }}"));

        Assert.Equal("wall.seismic.buildingHeight", Assert.Single(refusal.Problems).Field);
    }

    [Fact]
    public void A_study_of_one_code_gives_an_error_row_where_it_varies_such_an_input()
    {
        var study = StudyFiles.Parse($"mode: check\nwall: {Barbell.Json()}\nvary: {{ seismic.buildingHeight: [900] }}");

        Assert.Contains("seismic.buildingHeight: does not apply", Assert.Single(StudyFiles.Rows(study)).Reason);
    }
}
