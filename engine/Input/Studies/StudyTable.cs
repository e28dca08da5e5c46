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

        var decimalCommas = rows[start].DecimalCommas || rows.Skip(start + 1).Any(row => row.Cells.Any(IsWithDecimalComma));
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
                {
                    if (Doubt(cell.Text, input.IsNumber, decimalCommas) is { } cause)
                    {
                        At(cell.Row, cell.Text).Refuse(cause);
                        return default;
                    }

                    return input.Read(At(cell.Row, input.IsNumber ? Number(cell.Text, unit) : cell.Text));
                });
                variables.Add(new Variable(input, values, 0, 0, values.Count));
            }
        }

        problems.ThrowIfAny();
        return new Axis(variables);
    }

    private static (string Path, string Unit) Split(string heading) =>
        WithUnit().Match(heading) is { Success: true } match ? (match.Groups["path"].Value, match.Groups["unit"].Value) : (heading, "");

    private static bool IsWithDecimalComma(string text) => !Thousands().IsMatch(text) && DecimalComma().IsMatch(text);

    /// <summary>Why a cell that could be read should not be.</summary>
    private static string? Doubt(string text, bool isNumber, bool decimalCommas) =>
        text.Contains('\n', StringComparison.Ordinal) ? "runs over several lines; remove the line break, or close its quotation mark"
        : Names.Fold(text).TrimEnd(':') is "TOTAL" or "TOTALS" or "GRANDTOTAL" ? "marks a row of totals, which is not a wall; remove it"
        : isNumber && Thousands().Match(text) is { Success: true } match && (decimalCommas || match.Groups["mark"].Value != ".")
            ? $"{Names.Quote(text)} is ambiguous, as its mark may separate thousands; write 1500 or 1.5, or add a fourth decimal"
        : null;

    /// <summary>The heading's unit goes to a number that has none of its own.</summary>
    private static string Number(string text, string unit)
    {
        text = DecimalComma().Replace(text, ".");
        return unit.Length > 0 && text.TrimEnd('.') is [.., >= '0' and <= '9'] ? $"{text} {unit}" : text;
    }

    [GeneratedRegex(@"^(?<path>.+?)\s*\((?<unit>[^()]+)\)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?<mark>[.,'’])[0-9]{3}(?![0-9])")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=^[-+−]?[0-9]+),(?=[0-9]+(?![0-9,.]))")]
    private static partial Regex DecimalComma();
}
