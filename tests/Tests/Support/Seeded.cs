namespace WallPlatform.Tests;

/// <summary>Property tests: case n always draws the same values, and a failure names its seed.</summary>
internal static class Seeded
{
    /// <summary>WALL_TEST_SCALE=100 runs a hundred times the cases.</summary>
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("WALL_TEST_SCALE"), out var scale) ? scale : 1;

    public static void ForAll(int cases, Action<Random> property)
    {
        List<string> failures = [];
        for (var seed = 0; seed < cases * Scale; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                failures.Add($"seed {seed}: {(error is Xunit.Sdk.XunitException ? error.Message : error)}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} of {cases * Scale} cases failed:\n{string.Join('\n', failures.Take(8))}");
    }
}
