using MongoDB.Driver;
using Testcontainers.MongoDb;

namespace WallPlatform.Tests;

/// <summary>A real MongoDB server, when one is asked for: WALL_TEST_MONGO=address, or WALL_TEST_CONTAINERS=1.</summary>
internal static class RealMongo
{
    private static readonly Lazy<Task<string?>> Server = new(async () =>
    {
        if (!Machine.UsesContainers)
        {
            return Environment.GetEnvironmentVariable("WALL_TEST_MONGO") is { Length: > 0 } given ? given : null;
        }

        var container = new MongoDbBuilder("mongo:8.0").Build();
        await container.StartAsync();
        return container.GetConnectionString();
    });

    /// <summary>The address of a database that nothing else uses, or null if there is no server.</summary>
    public static async Task<string?> NewDatabase()
    {
        if (await Server.Value is not { } server)
        {
            return null;
        }

        var url = new MongoUrlBuilder(server);
        url.AuthenticationSource ??= url.Username is null ? null : url.DatabaseName ?? "admin";
        url.DatabaseName = $"wall_test_{Guid.NewGuid():N}";
        return url.ToString();
    }

    public static async Task Drop(string address)
    {
        using var client = new MongoClient(address);
        await client.DropDatabaseAsync(new MongoUrl(address).DatabaseName);
    }
}
