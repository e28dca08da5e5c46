using System.Text.Json.Serialization;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using WallPlatform.Storage;

namespace WallPlatform.Hosting;

/// <summary>The set-up that every process shares: the store, the bus, and the roles that it hosts.</summary>
internal static class Platform
{
    public static IServiceCollection AddPlatform(this IServiceCollection services, Settings settings, IEnumerable<Role> roles)
    {
        services.AddSingleton(settings);
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<IStore>(_ => new SqliteStore(settings.Store));
        services.AddSingleton<Runs>();
        return services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            foreach (var role in roles)
            {
                role.Register(bus);
            }

            bus.AddConfigureEndpointsCallback((_, endpoint) => Configure(endpoint, settings));
            bus.UsingInMemory((context, transport) =>
            {
                UseContractsJson(transport);
                transport.ConfigureEndpoints(context);
            });
        });
    }

    private static void Configure(IReceiveEndpointConfigurator endpoint, Settings settings)
    {
        endpoint.ConcurrentMessageLimit = settings.Concurrency;
        endpoint.UseMessageRetry(retry =>
        {
            retry.Handle<StoreUnavailableException>();
            retry.Intervals(100, 500, 2000);
        });

        // The stored run is the record of what is owed. A message that cannot be handled is sent again from there, not parked.
        endpoint.PublishFaults = false;
        endpoint.DiscardFaultedMessages();
        endpoint.DiscardSkippedMessages();
    }

    private static void UseContractsJson(IBusFactoryConfigurator transport) => transport.ConfigureJsonSerializerOptions(options =>
    {
        options.WriteIndented = false;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        return options;
    });
}
