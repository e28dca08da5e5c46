using System.Text;
using WallPlatform.Design;

namespace WallPlatform.Reports;

/// <summary>A comparison for the terminal. Each code takes a line, so that any number of them fits.</summary>
internal static class ComparisonSummary
{
    public static string Of(Comparison comparison, string? reportPath)
    {
        var text = new StringBuilder();
        void Line(string line = "") => text.Append(TextSummary.Plain(line).TrimEnd()).Append('\n');

        var (codes, columns) = (comparison.Codes, ComparisonWording.Columns);
        List<IReadOnlyList<string>> table =
            [[.. columns.Select(column => column.Title)], .. codes.Select(code => ComparisonWording.Summary(code).Cells)];
        var widths = columns.Select((_, i) => table.Max(row => row[i].Length)).ToList();
        Line($"{comparison.Given.Name}: a comparison of codes");
        Line();
        foreach (var row in table)
        {
            Line(string.Join("  ", row.Select((cell, i) => columns[i].Numeric ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))));
        }

        Line();
        foreach (var row in ComparisonWording.Reinforcement(comparison))
        {
            Line(row.Cells[0]);
            foreach (var (code, cell) in codes.Zip(row.Cells.Skip(1)).Where(pair => pair.First.Result is not null))
            {
                Line($"  {code.Name.PadRight(widths[0])}  {cell}");
            }
        }

        foreach (var code in codes)
        {
            if (ComparisonWording.Notes(code) is { Count: > 0 } notes)
            {
                Line();
                Line(code.Name);
                notes.ForEach(note => Line($"  {note.Label,-10}{note.Text}"));
            }
        }

        Line();
        foreach (var warning in ComparisonWording.Warnings(comparison))
        {
            Line($"Warning  {warning}");
        }

        if (reportPath is not null)
        {
            Line($"Report   {reportPath}");
        }

        return text.ToString();
    }
}
