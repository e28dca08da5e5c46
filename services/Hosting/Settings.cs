using System.Globalization;

namespace WallPlatform.Hosting;

/// <summary>All that differs between one process on a laptop and a cluster.</summary>
internal sealed record Settings
{
    /// <summary>A MongoDB connection string or a SQLite path. The three calculating workers need none.</summary>
    public string? Store { get; init; }

    /// <summary>RabbitMQ's address; absent for the in-memory transport.</summary>
    public Uri? Bus { get; init; }

    /// <summary>Where to listen, separated by semicolons.</summary>
    public string? Urls { get; init; }

    public string? ApiKey { get; init; }

    /// <summary>The messages that each role handles at once.</summary>
    public int Concurrency { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// The messages that each role holds. Twice its concurrency, unless set, keeps it busy and leaves the rest to its peers.
    /// </summary>
    public int? Prefetch { get; init; }

    /// <summary>How long a step may take before its command is sent again.</summary>
    public TimeSpan StepTimeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How many times a command is sent before its run fails.</summary>
    public int Attempts { get; init; } = 8;

    /// <summary>The unfinished runs at which the gateway takes no more.</summary>
    public int MaxBacklog { get; init; } = 5000;

    /// <summary>The runs of a study that are in flight at once.</summary>
    public int StudyWindow { get; init; } = Math.Max(16, 4 * Environment.ProcessorCount);

    /// <exception cref="SettingsException">Naming the variable, and never its value, which may be a secret.</exception>
    public static Settings FromEnvironment()
    {
        var defaults = new Settings();
        return new Settings
        {
            Store = Variable("WALL_STORE"),
            Bus =
                Variable("WALL_BUS") is not { } bus ? null
                : Uri.TryCreate(bus, UriKind.Absolute, out var address) && address.Scheme is "amqp" or "amqps" ? address
                : throw new SettingsException(
                    "WALL_BUS must look like amqp://user:password@host:5672/vhost, with reserved characters escaped."
                ),
            Urls = Variable("ASPNETCORE_URLS"),
            ApiKey = Variable("WALL_API_KEY"),
            Concurrency = Count("WALL_CONCURRENCY", 1000) ?? defaults.Concurrency,
            Prefetch = Count("WALL_PREFETCH", 10_000),
            StepTimeout = Count("WALL_STEP_TIMEOUT", 86_400) is { } seconds ? TimeSpan.FromSeconds(seconds) : defaults.StepTimeout,
            Attempts = Count("WALL_ATTEMPTS", 1000) ?? defaults.Attempts,
            StudyWindow = Count("WALL_STUDY_WINDOW", 100_000) ?? defaults.StudyWindow,
            MaxBacklog = Count("WALL_MAX_BACKLOG", int.MaxValue) ?? defaults.MaxBacklog,
        };
    }

    public static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    /// <summary>The embedded store: in the folder given, else in WALL_DATA, else in the user's application data.</summary>
    public static string EmbeddedStore(string? folder)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.Combine(folder ?? Variable("WALL_DATA") ?? Path.Combine(home, "WallPlatform"), "wall.db");
    }

    /// <summary>The wait doubles up to sixteen times the first, so that a backlog is not fed with copies of itself.</summary>
    public DateTimeOffset Deadline(DateTimeOffset now, int attempt) => now + (StepTimeout * (1 << Math.Clamp(attempt - 1, 0, 4)));

    /// <summary>A record would print its secrets.</summary>
    public override string ToString() => nameof(Settings);

    private static int? Count(string name, int most) => Variable(name) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= most ? count
        : throw new SettingsException($"{name} must be a whole number from 1 to {most}.");
}

internal sealed class SettingsException(string message) : Exception(message);
