using WallPlatform.Design;

namespace WallPlatform.Reports;

/// <summary>A comparison as one printable page.</summary>
internal static class ComparisonReport
{
    /// <param name="folders">By code, the folder beside this page that holds its own report.</param>
    public static string Html(Comparison comparison, IReadOnlyDictionary<string, string> folders)
    {
        var (wall, codes) = (comparison.Given, comparison.Codes);
        List<Block> blocks =
        [
            new Table(ComparisonWording.Columns, [.. codes.Select(ComparisonWording.Summary)]),
            new Paragraph("Steel is for each unit of height at the critical section, without laps.", Quiet: true),
            new Bullets([.. ComparisonWording.Warnings(comparison)]),
        ];
        if (ComparisonWording.Reinforcement(comparison) is { Count: > 0 } rows)
        {
            blocks.Add(new Heading("Reinforcement"));
            blocks.Add(new Table([new(""), .. codes.Select(code => new Column($"{code.Name} ({Numbers.Word(code.Status)})"))], rows));
        }

        foreach (var code in codes)
        {
            blocks.Add(new Heading(code.Name));
            blocks.Add(new Facts([("Status", Numbers.Word(code.Status)), .. ComparisonWording.Notes(code)]));
            if (folders.TryGetValue(code.Name, out var folder))
            {
                blocks.Add(new Link($"The full calculation under {code.Name}", [folder, "report.html"]));
            }
        }

        blocks.Add(new Paragraph(
            "Each code's own report says what it assumes and does not check. Read it before using a wall, "
                + "and have a qualified engineer review it."));
        var version = codes.Select(code => code.Result?.EngineVersion).OfType<string>().FirstOrDefault(WallEngine.Version);
        return HtmlWriter.Write(
            new Document(wall.Name, $"A comparison of codes, in {wall.Units} units", blocks, $"WallPlatform {version}."));
    }
}
