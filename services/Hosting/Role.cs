using MassTransit;
using Microsoft.AspNetCore.Builder;

namespace WallPlatform.Hosting;

/// <summary>A part of the platform, which any process may host.</summary>
internal sealed record Role(string Name, bool NeedsStore, Action<IBusRegistrationConfigurator> Register)
{
    /// <summary>Adds the role's routes, if it has any beyond health.</summary>
    public Action<WebApplication>? Map { get; init; }

    /// <summary>A worker takes single runs from its own queue, and the runs of studies from a second.</summary>
    public static Role Worker<TConsumer, TBatchConsumer>(string queue, bool needsStore = false)
        where TConsumer : class, IConsumer
        where TBatchConsumer : class, IConsumer => new(queue, needsStore, bus =>
        {
            bus.AddConsumer<TConsumer>().Endpoint(endpoint => endpoint.Name = queue);
            bus.AddConsumer<TBatchConsumer>().Endpoint(endpoint => endpoint.Name = Queues.ForStudies(queue));
        });
}
