namespace WallPlatform.Tests;

internal static class Expect
{
    /// <param name="share">Of the expected value.</param>
    public static void Near(double expected, double? actual, double share = 0.005, string? what = null) =>
        Assert.True(
            Math.Abs(expected - (actual ?? double.NaN)) <= share * Math.Abs(expected),
            $"{what}: expected {expected} ± {share:P3}, got {actual}");

    public static Check Check(this WallResult result, string id, WallEnd? end = null) =>
        result.Checks.FirstOrDefault(check => check.Id == id && (end is null || check.End == end))
        ?? throw new Xunit.Sdk.XunitException(
            $"No check '{id}' among: {string.Join(", ", result.Checks.Select(check => check.Id))}. {result.Error}");

    public static bool Has(this WallResult result, string id) => result.Checks.Any(check => check.Id == id);

    public static double? Number(this WallResult result, string name) => result.Values[name].Number;

    public static IEnumerable<Requirement> Required(this WallResult result, string id) => result.Requirements.Where(item => item.Id == id);

    public static string[] Failing(this WallResult result) =>
        [.. result.Checks.Where(check => check.Status == Status.Fail).Select(check => check.Id).Distinct()];

    public static void Passes(this WallResult result) => Assert.True(
        result.Status == Status.Pass,
        $"{result.Status}: {result.Error} {string.Join("; ", result.Checks.Where(check => check.Status != Status.Pass))}");
}
