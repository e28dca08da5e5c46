namespace WallPlatform.Hosting;

/// <summary>All that differs between one process on a laptop and a cluster.</summary>
internal sealed record Settings
{
    /// <summary>A SQLite file.</summary>
    public required string Store { get; init; }

    /// <summary>The commands that each worker takes on at once.</summary>
    public int Concurrency { get; init; } = Environment.ProcessorCount;

    /// <summary>How long a step may take before its command is sent again. Each further attempt waits twice as long.</summary>
    public TimeSpan StepTimeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How many times a command is sent before its run fails.</summary>
    public int Attempts { get; init; } = 8;

    /// <summary>The embedded store: in the folder given, else in WALL_DATA, else in the user's application data.</summary>
    public static string EmbeddedStore(string? folder)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        folder ??= Environment.GetEnvironmentVariable("WALL_DATA") is { Length: > 0 } named ? named : Path.Combine(home, "WallPlatform");
        return Path.Combine(folder, "wall.db");
    }

    /// <summary>The wait doubles up to sixteen times the first, so that a backlog is not fed with copies of itself.</summary>
    public DateTimeOffset Deadline(DateTimeOffset now, int attempt) => now + (StepTimeout * (1 << Math.Clamp(attempt - 1, 0, 4)));
}
