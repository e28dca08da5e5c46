using MassTransit;

namespace WallPlatform.Hosting;

/// <summary>A part of the platform, which any process may host.</summary>
internal sealed record Role(string Name, Action<IBusRegistrationConfigurator> Register)
{
    public string Queue => $"wall-{Name}";

    public static Role Worker<TConsumer>(string name)
        where TConsumer : class, IConsumer =>
        new(name, bus => bus.AddConsumer<TConsumer>().Endpoint(endpoint => endpoint.Name = $"wall-{name}"));
}
