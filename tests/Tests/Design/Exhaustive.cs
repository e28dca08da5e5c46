using WallPlatform.Mechanics;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>
/// The least steel that passes, by trying a whole catalogue through the public check and nothing else of the product. Candidates are
/// taken apart only as far as is plainly safe: hoop patterns and horizontal spacings move no vertical bar, so each is chosen alone.
/// </summary>
internal static class Exhaustive
{
    private static readonly string[] HoopChecks =
        ["hoop-", "ash-", "alternate-bars", "unheld-bars", "end-splitting", "tie-spacing", "confinement"];

    private static readonly string[] HorizontalChecks = ["shear", "horizontal-", "squat-vertical-ratio"];

    /// <returns>The lightest that passes and weighs less than a bound, in lb/ft or kg/m.</returns>
    public static WallResult? Lightest(Wall wall, double bound)
    {
        var limits = wall.Design ?? throw new ArgumentException("The catalogue must be restricted.");
        WallResult? best = null;
        foreach (var ends in Ends(wall, limits))
        {
            foreach (var web in Meshes(limits))
            {
                var endsAlone = wall.Units.SteelWeight((ends?.Along * 4 * ends?.Bar?.Area(wall.Units)) ?? 0);
                var candidate = wall with { Reinforcement = new() { Cover = Cover(wall), Vertical = web, Ends = ends } };
                if (endsAlone < bound && Finish(candidate, limits, bound) is { } result && Weight(result) < bound)
                {
                    (best, bound) = (result, Weight(result));
                }
            }
        }

        return best;
    }

    public static double Weight(WallResult result) => result.Values.GetValueOrDefault("steelPerHeight").Number ?? double.PositiveInfinity;

    private static WallResult? Finish(Wall wall, DesignLimits limits, double bound)
    {
        var meshes = Meshes(limits).OrderBy(mesh => mesh.Bar?.Area(wall.Units) / mesh.Spacing).ToList();
        var first = wall.WithBars(bars => bars with { Horizontal = meshes[0] }).Checked();
        if (Weight(first) >= bound || first.Checks.Any(check => check.Ratio > 1.005 && !IsAboutHorizontals(check)))
        {
            return null;
        }

        if (wall.Reinforcement?.Ends is { Hoops: not null } end)
        {
            // Only ACI 318 limits the length of a hoop's leg.
            var overlapping = first.Code.StartsWith("ACI", StringComparison.Ordinal);
            var hooped = (first.Checks.Any(IsAboutHoops) ? Patterns(end, limits, overlapping) : [])
                .Select(hoops => first.Wall.WithHoops(_ => hoops).Checked())
                .Where(result =>
                    result.Status != Status.Error && !result.Checks.Any(check => IsAboutHoops(check) && check.Status != Status.Pass))
                .MinBy(Weight);
            if (hooped is null || Weight(hooped) >= bound)
            {
                return null;
            }

            wall = hooped.Wall;
        }

        foreach (var mesh in meshes)
        {
            var result = WithTies(wall.WithBars(bars => bars with { Horizontal = mesh }), limits);
            if (result.Status == Status.Pass)
            {
                return result;
            }

            if (Weight(result) >= bound || !result.Checks.Any(check => check.Status == Status.Fail && IsAboutHorizontals(check)))
            {
                break;
            }
        }

        return null;
    }

    private static WallResult WithTies(Wall wall, DesignLimits limits)
    {
        var result = wall.Checked();
        for (
            var spacing = 24;
            spacing >= 4
                && result.Checks.Any(check => check.Id.EndsWith("web-ties", StringComparison.Ordinal) && check.Status != Status.Pass);
            spacing--)
        {
            result = wall.WithBars(bars =>
                    bars with
                    {
                        WebTies = new() { Bar = limits.HoopBars?[0], Spacing = spacing * wall.Units.By(1, 25) },
                    })
                .Checked();
        }

        return result;
    }

    private static double Cover(Wall wall) => wall.Units.By(1.5, 40);

    private static bool IsAboutHoops(Check check) => HoopChecks.Any(check.Id.StartsWith);

    private static bool IsAboutHorizontals(Check check) => HorizontalChecks.Any(check.Id.StartsWith);

    private static IEnumerable<SpacedBars> Meshes(DesignLimits limits) =>
        from bar in limits.WebBars ?? [] from spacing in limits.WebSpacings ?? [] select Spaced(bar.Name, spacing);

    private static IEnumerable<Hoops> Patterns(EndBars end, DesignLimits limits, bool overlapping) =>
        from spacing in limits.HoopSpacings ?? []
        from along in Counts(2, end.Across ?? 0)
        from across in Counts(((end.Along ?? 0) / 2) + 1, end.Along ?? 0)
        from count in Counts(1, overlapping ? Math.Clamp(across - 2, 1, 1 + (int)((end.Along * end.Spacing ?? 0) / 10)) : 1)
        from overlap in Counts(1, count == 1 ? 1 : 2)
        select new Hoops
        {
            Bar = end.Hoops?.Bar,
            Spacing = spacing,
            LegsAlong = along,
            LegsAcross = across,
            Count = count,
            Overlap = count == 1 ? null : overlap,
        };

    /// <summary>
    /// No end bars, then every cage whose bars are at least the catalogue's closest spacing apart, bare and with each hoop size.
    /// </summary>
    private static IEnumerable<EndBars?> Ends(Wall wall, DesignLimits limits)
    {
        var (column, closest) = (wall.Section.Ends, limits.EndSpacings?.Min() ?? 0);
        double?[] spacings = column is null ? [.. limits.EndSpacings ?? []] : [null];
        return (from bar in limits.EndBars ?? []
                let inset = 2 * (Cover(wall) + (limits.HoopBars?[0].Diameter(wall.Units) ?? 0)) + bar.Diameter(wall.Units)
                from spacing in spacings
                from along in Counts(2, 1 + (int)((column?.Length - inset ?? 0.4 * wall.Section.Length ?? 0) / (spacing ?? closest)))
                from across in Counts(2, 1 + (int)(((column?.Width ?? wall.Section.Thickness ?? 0) - inset) / closest))
                from hoops in (limits.HoopBars ?? []).Select(size => new Hoops { Bar = size }).Prepend(null)
                orderby along
                select new EndBars { Bar = bar, Along = along, Across = across, Spacing = spacing, Hoops = hoops }).Prepend(null);
    }

    private static IEnumerable<int> Counts(int least, int most) => Enumerable.Range(least, Math.Max(0, most - least + 1));
}
