namespace WallPlatform.Tests;

/// <summary>
/// The services as separate processes, on RabbitMQ and the MongoDB store: a real server if one is asked for, else the double.
/// </summary>
internal sealed class Cluster : IAsyncDisposable
{
    public const string Key = "gateway-secret-of-the-tests";

    private readonly MongoDouble? mongo;
    private readonly string? realDatabase;

    private Cluster(string? realDatabase, string[] projects, (string, string?)[] variables)
    {
        (this.realDatabase, mongo) = (realDatabase, realDatabase is null ? new MongoDouble() : null);
        StoreLink = new Relay(
            mongo?.Address()
                ?? realDatabase + (realDatabase!.Contains('?', StringComparison.Ordinal) ? "&" : "?") + "directConnection=true");
        (string, string?)[] settings =
        [
            ("WALL_BUS", Broker.Address),
            ("WALL_STORE", StoreLink.Address),
            ("WALL_API_KEY", Key),
            .. variables,
        ];
        Services = [.. projects.Select(project => new ServiceProcess(project, settings))];
        Client = Http.Client(Services[0].Address, Key);
    }

    public static string[] Workers { get; } = ["SectionAnalysis", "ShearDesign", "BoundaryDetailing", "ReportRendering"];

    public Broker Broker { get; } = new();

    public Relay StoreLink { get; }

    /// <summary>The gateway first.</summary>
    public IReadOnlyList<ServiceProcess> Services { get; }

    public HttpClient Client { get; }

    /// <param name="more">Projects of which to run a second process.</param>
    public static async Task<Cluster> Create(string[] more, params (string, string?)[] variables) =>
        new(await RealMongo.NewDatabase(), ["Gateway", "Orchestrator", .. Workers, .. more], variables);

    public async Task Start()
    {
        await Broker.Start();
        Services.ToList().ForEach(service => service.Start());
        await AllAre("ready");
    }

    public Task AllAre(string health) => Task.WhenAll(Services.Select(service => service.Is(health)));

    public async ValueTask DisposeAsync()
    {
        Services.ToList().ForEach(service => service.Dispose());
        Client.Dispose();
        StoreLink.Dispose();
        mongo?.Dispose();
        await Broker.DisposeAsync();
        await (realDatabase is null ? Task.CompletedTask : RealMongo.Drop(realDatabase));
    }
}
