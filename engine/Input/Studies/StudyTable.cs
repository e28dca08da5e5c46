using System.Text.RegularExpressions;
using WallPlatform.Contracts;

namespace WallPlatform.Input;

/// <summary>A table with one wall a row. Its headings are paths, each with an optional unit in parentheses.</summary>
internal static partial class StudyTable
{
    public const int MaxRows = 250_000;

    public static Axis? Read(string path, Wall wall, AxisReader reader)
    {
        var problems = new ProblemList(path);
        var rows = Spreadsheet.Read(path, MaxRows + 100, problems).Where(row => row.Cells.Any(cell => cell.Length > 0)).ToList();

        // Titles may stand above the headings.
        var start = Math.Max(
            0,
            rows.FindIndex(0, Math.Min(20, rows.Count), row =>
                row.Cells.Any(cell => InputPath.Parse(Split(cell).Path, wall).Path is not null)));
        if (rows.Count - start - 1 is < 1 or > MaxRows)
        {
            throw problems.Fatal(default, $"should have a row of headings and 1 to {MaxRows:N0} rows of walls");
        }

        List<Variable> variables = [];
        for (var column = 0; column < rows.Skip(start).Max(row => row.Cells.Length); column++)
        {
            var (heading, unit) = Split(rows[start].Cells.ElementAtOrDefault(column) ?? "");
            Field At(SheetRow row, string? text) =>
                new(new ScalarNode(new Place(row.Number, column + 1), text), Names.Quote(heading)[1..^1], wall.Units, problems);
            var cells = rows.Skip(start + 1).Select(row => (Row: row, Text: row.Cells.ElementAtOrDefault(column) ?? "")).ToList();
            if (heading.Length == 0)
            {
                cells
                    .Where(cell => cell.Text.Length > 0)
                    .Take(1)
                    .ToList()
                    .ForEach(cell => At(cell.Row, null).Refuse("is in a column with no heading"));
            }
            else if (reader.Claim(heading, At(rows[start], heading)) is { } input)
            {
                var values = cells.ConvertAll(cell =>
                    input.Read(At(cell.Row, input.IsNumber ? Number(cell.Text, unit, cell.Row.DecimalCommas) : cell.Text)));
                variables.Add(new Variable(input, values, 0, 0, values.Count));
            }
        }

        problems.ThrowIfAny();
        return new Axis(variables);
    }

    private static (string Path, string Unit) Split(string heading) =>
        WithUnit().Match(heading) is { Success: true } match ? (match.Groups["path"].Value, match.Groups["unit"].Value) : (heading, "");

    /// <summary>
    /// Where commas mark decimals, 1.500 may be fifteen hundred. It is passed on as 1,500, which is refused as ambiguous.
    /// </summary>
    private static string Number(string text, string unit, bool decimalCommas)
    {
        text = Thousands().IsMatch(text) ? decimalCommas ? text.Replace('.', ',') : text : DecimalComma().Replace(text, ".");
        return unit.Length > 0 && text.Length > 0 && char.IsAsciiDigit(text[^1]) ? $"{text} {unit}" : text;
    }

    [GeneratedRegex(@"^(?<path>.+?)\s*\((?<unit>[^()]+)\)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=^[-+−]?[0-9]+),(?=[0-9]+(?![0-9,.]))")]
    private static partial Regex DecimalComma();
}
