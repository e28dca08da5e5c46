using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;
using WallPlatform.Storage;

namespace WallPlatform.Hosting;

/// <summary>A long-running process that hosts some roles, with health checks, logs and telemetry.</summary>
internal static class Service
{
    private const int ShortestKey = 16;

    /// <summary>The whole of a one-role executable.</summary>
    public static async Task<int> Run(Role role)
    {
        try
        {
            var settings = Settings.FromEnvironment();
            if (settings.Bus is null)
            {
                throw new SettingsException("WALL_BUS is not set. To run every role in one process with no broker, use 'wall serve'.");
            }

            await using var service = Build(settings, [role], log => log.AddJsonConsole(json =>
                (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, "O")));
            await service.RunAsync();
            return 0;
        }
        catch (Exception error) when (error is SettingsException or StoreException or IOException)
        {
            await Console.Error.WriteLineAsync($"{role.Name}: {error.Message}");
            return error is SettingsException ? 2 : 3;
        }
    }

    /// <summary>The builder starts empty, so that no settings file or stray variable can open a port that is not checked here.</summary>
    public static WebApplication Build(
        Settings settings, IReadOnlyList<Role> roles, Action<ILoggingBuilder> logging, Action<IServiceCollection>? overrides = null)
    {
        var urls = Urls(settings, serves: roles.Any(role => role.Map is not null));
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddInMemoryCollection(
            from string name in Environment.GetEnvironmentVariables().Keys
            where name.StartsWith("OTEL_", StringComparison.Ordinal)
            select KeyValuePair.Create(name, Environment.GetEnvironmentVariable(name)));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(urls);
        builder.Logging.AddFilter("Microsoft", LogLevel.Warning).AddFilter("Microsoft.Hosting.Lifetime", LogLevel.Information);
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical).AddFilter("System.Net.Http", LogLevel.Warning);
        builder.Logging.Configure(options =>
            options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId);
        logging(builder.Logging);
        overrides?.Invoke(builder.Services);
        builder.Services.AddRouting().AddPlatform(settings, roles).AddTelemetry(roles is [var only] ? only.Name : "wall");
        var needsStore = roles.Any(role => role.NeedsStore);
        if (needsStore)
        {
            builder.Services.AddHealthChecks().AddCheck<StoreHealth>("store");
        }

        var service = builder.Build();
        if (needsStore)
        {
            // A store that can never work stops the service now. One that is only out of reach does not.
            service.Services.GetRequiredService<Store>();
        }

        service.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false });
        service.MapHealthChecks("/health/ready", new HealthCheckOptions { ResultStatusCodes = { [HealthStatus.Degraded] = 503 } });
        foreach (var role in roles)
        {
            role.Map?.Invoke(service);
        }

        return service;
    }

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static string[] Urls(Settings settings, bool serves)
    {
        if (settings.ApiKey?.Length < ShortestKey)
        {
            throw new SettingsException($"WALL_API_KEY must have at least {ShortestKey} characters.");
        }

        var urls = settings.Urls?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            is { Length: > 0 } given
            ? given
            : [serves ? "http://127.0.0.1:5080" : "http://127.0.0.1:0"];
        foreach (var url in urls)
        {
            if (!url.StartsWith("http://", StringComparison.OrdinalIgnoreCase) || url.Length == "http://".Length)
            {
                throw new SettingsException($"Cannot listen on {url}: give an http:// address, and put a proxy in front for TLS.");
            }

            if (settings.ApiKey is null && !IsLoopback(BindingAddress.Parse(url).Host))
            {
                throw new SettingsException($"Refusing to listen on {url}, which is not loopback, without an API key. Set WALL_API_KEY.");
            }
        }

        return urls;
    }

    private sealed class StoreHealth(Store store) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            try
            {
                await store.FindRun(Guid.Empty, payload: false, cancellationToken);
                return HealthCheckResult.Healthy();
            }
            catch (Exception error) when (error is StoreUnavailableException or StoreException)
            {
                return HealthCheckResult.Unhealthy(error.Message);
            }
        }
    }
}
