using Testcontainers.RabbitMq;

namespace WallPlatform.Tests;

/// <summary>A real RabbitMQ of the test's own: from Debian's package or, when asked, in a container. Its data outlives a crash.</summary>
internal sealed class Broker : IAsyncDisposable
{
    public const string Password = "br0ker-secret";

    private readonly int port = Machine.FreePorts(3);
    private readonly TempFolder folder = new();
    private readonly RabbitMqContainer? container;

    public Broker()
    {
        container = Machine.UsesContainers
            ? new RabbitMqBuilder("rabbitmq:4.1").WithUsername("wall").WithPassword(Password).WithPortBinding(port, 5672).Build()
            : null;
    }

    public static bool IsInstalled => Machine.UsesContainers || File.Exists("/usr/lib/rabbitmq/bin/rabbitmq-server");

    public string Address => $"amqp://wall:{Password}@127.0.0.1:{port}";

    public Task Start() => container?.StartAsync() ?? Script("start");

    public Task Crash() => container?.StopAsync() ?? Script("kill");

    public async ValueTask DisposeAsync()
    {
        await (container?.DisposeAsync().AsTask() ?? Script("kill"));
        folder.Dispose();
    }

    private async Task Script(string action)
    {
        var (exit, output) = await Machine.Run(
            Machine.Command("bash", ["infra/rabbit.sh", action, folder["node"], $"{port}"], ("WALL_BUS_PASSWORD", Password)));
        if (exit != 0)
        {
            throw new InvalidOperationException($"RabbitMQ did not {action}: {output}");
        }
    }
}
