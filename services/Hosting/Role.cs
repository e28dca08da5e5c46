using MassTransit;
using Microsoft.AspNetCore.Builder;

namespace WallPlatform.Hosting;

/// <summary>A part of the platform, which any process may host.</summary>
internal sealed record Role(string Name, bool NeedsStore, Action<IBusRegistrationConfigurator> Register)
{
    /// <summary>Adds the role's routes, if it has any beyond health.</summary>
    public Action<WebApplication>? Map { get; init; }

    public static Role Worker<TConsumer>(string queue, bool needsStore = false)
        where TConsumer : class, IConsumer =>
        new(queue, needsStore, bus => bus.AddConsumer<TConsumer>().Endpoint(endpoint => endpoint.Name = queue));
}
