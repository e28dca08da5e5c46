using WallPlatform.Contracts;
using WallPlatform.Design;
using WallPlatform.Mechanics;

namespace WallPlatform.Reports;

/// <summary>The phrases that the terminal and the report share.</summary>
internal static class Wording
{
    public static string Title(Check check) => Results.Provisions[check.Id].Title + Where(check.End, check.Part);

    public static string Where(WallEnd? end, string? part = null) =>
        end switch { WallEnd.Left => ", left end", WallEnd.Right => ", right end", _ => "" } + (part is null ? "" : $" ({part})");

    public static string Outcome(Check check) => check.Missing is { } missing
        ? $"{Title(check)} ({check.Clause}) needs {missing}."
        : $"{Title(check)} ({check.Clause}): {Numbers.Text(check.Demand, check.Unit)} against {Numbers.Text(check.Capacity, check.Unit)}, "
            + $"ratio {Numbers.Ratio(check.Ratio)}{(check.Load is null ? "" : $", under {check.Load}")}.";

    public static Check? Governing(WallResult result) =>
        result.Checks.FirstOrDefault(check => check.Id == result.Governing && check.Ratio == result.Ratio);

    /// <summary>The failures, the worst first, then what is missing.</summary>
    public static IEnumerable<Check> Unmet(WallResult result) =>
        result.Checks.Where(check => check.Status != Status.Pass).OrderByDescending(check => check.Ratio ?? 0);

    public static string Change(Cure cure) => $"{cure.Field} from {Numbers.Text(cure.From)} to {Numbers.Text(cure.To, cure.Unit)}";

    /// <summary>What a design did to the concrete and, if it failed, what would cure it.</summary>
    public static IEnumerable<string> Advice(WallResult result)
    {
        if (result.Changes is { Count: > 0 } changes)
        {
            yield return $"The design changed {string.Join(", ", changes.Select(Change))}.";
        }

        if (result.Cures is not { } cures)
        {
            yield break;
        }

        yield return "No reinforcement was found that passes; the nearest miss is shown. " + cures switch
        {
            [] => "No single change to the concrete cures it: leave more of the reinforcement out, or widen the catalogue.",
            [var only] => $"The smallest change that cures it: {Change(only)}.",
            _ => $"The smallest change that cures it: {Change(cures[0])}. Or: {string.Join("; ", cures.Skip(1).Select(Change))}.",
        };
    }

    public static string Section(Wall wall)
    {
        var (section, unit) = (wall.Section, wall.Units.FileUnit(Dimension.Length));
        if (section.Outline is { } outline)
        {
            return $"polygon of {outline.Count} points" + (section.Holes is { Count: > 0 } holes ? $", holes: {holes.Count}" : "");
        }

        string Column(string name, EndColumn? end) =>
            end is null ? "" : $", {name} {Numbers.Text(end.Length)} × {Numbers.Text(end.Width, unit)}";
        var ends = section is { Left: null, Right: null }
            ? Column("ends", section.Ends)
            : Column("left end", section.Left ?? section.Ends) + Column("right end", section.Right ?? section.Ends);
        return $"{Numbers.Text(section.Length)} × {Numbers.Text(section.Thickness, unit)}{ends}";
    }

    public static IEnumerable<(string Label, string Text)> Reinforcement(WallResult result)
    {
        if (result.Wall.Reinforcement is not { } bars || result.Bars.Count == 0)
        {
            yield break;
        }

        var unit = result.Units.FileUnit(Dimension.Length);
        var curtains = bars.Curtains == 1 ? ", one curtain" : bars.Bars is null ? ", each face" : "";
        if (bars.Bars is { } placed)
        {
            yield return (
                "Vertical bars",
                $"{placed.Count} placed one by one, {Numbers.Text(placed.Sum(bar => bar.Area), result.Units.FileUnit(Dimension.Area))}");
        }

        (string, SpacedBars?, string)[] web =
        [
            ("Vertical bars", bars.Vertical, curtains),
            ("Horizontal bars", bars.Horizontal, curtains),
            ("Web ties", bars.WebTies, ", on every pair of vertical bars"),
        ];
        foreach (var (label, spaced, note) in web.Where(row => row.Item2 is not null))
        {
            yield return (label, Spaced(spaced?.Bar, spaced?.Spacing, unit) + note);
        }

        (string, EndBars?)[] ends = bars is { Left: null, Right: null }
            ? [("Each end", bars.Ends)]
            : [("Left end", bars.At(Side.Left)), ("Right end", bars.At(Side.Right))];
        foreach (var line in ends.SelectMany(end => End(end.Item1, end.Item2, unit, extension: false)))
        {
            yield return line;
        }

        if (result.Values.TryGetValue("steelPerHeight", out var steel))
        {
            yield return (
                "Steel",
                $"{Numbers.Text(steel.Number, result.Units.FileUnit(Dimension.WeightPerHeight))} of height, without laps");
        }
    }

    public static string Spaced(BarSize? bar, double? spacing, string unit) => $"{bar?.Name ?? "bars"} at {Numbers.Text(spacing, unit)}";

    private static IEnumerable<(string Label, string Text)> End(string label, EndBars? end, string unit, bool extension)
    {
        if (end is null)
        {
            yield break;
        }

        var count = (2 * end.Along) + (extension ? end.Across - 2 : (2 * end.Across) - 4);
        var pitch = end.Spacing is null ? "" : $" at {Numbers.Text(end.Spacing, unit)}";
        yield return (label, $"{count} × {end.Bar}: {end.Along} along{pitch}, {end.Across} across");
        if (end.Hoops is { } hoops)
        {
            var overlapping = hoops.Count > 1 ? $", as {hoops.Count} overlapping hoops" : "";
            yield return (
                "  hoops",
                $"{Spaced(hoops.Bar, hoops.Spacing, unit)}: {hoops.LegsAlong} legs along, {hoops.LegsAcross} across{overlapping}");
        }

        foreach (var line in End("  into the web", end.Extension, unit, extension: true))
        {
            yield return line;
        }
    }
}
