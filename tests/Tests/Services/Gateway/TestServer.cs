using MassTransit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using WallPlatform.Cli;
using WallPlatform.Hosting;
using WallPlatform.Storage;

namespace WallPlatform.Tests;

/// <summary>What <c>wall serve</c> hosts, in the tests' own process, with any roles left out or added.</summary>
internal sealed class TestServer(WebApplication service, string? key) : IAsyncDisposable
{
    public string Address => service.Urls.First();

    public HttpClient Client => field ??= Http.Client(Address, key);

    public IBus Bus => service.Services.GetRequiredService<IBus>();

    public Store Store => service.Services.GetRequiredService<Store>();

    public static IReadOnlyList<Role> Without(string queue) => [.. ServeCommand.Roles.Where(role => role.Name != queue)];

    public static async Task<TestServer> Start(TempFolder folder, Settings? settings = null, IReadOnlyList<Role>? roles = null)
    {
        settings = (settings ?? new Settings()) with { Store = settings?.Store ?? folder["wall.db"], Urls = "http://127.0.0.1:0" };
        var service = Service.Build(settings, roles ?? ServeCommand.Roles, _ => { });
        await service.StartAsync(Machine.Cancel);
        return new TestServer(service, settings.ApiKey);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await service.StopAsync();
        await service.DisposeAsync();
    }
}
