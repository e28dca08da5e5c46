using System.Collections.Concurrent;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace WallPlatform.Tests;

/// <summary>
/// Listens to a share of the platform's messages and publishes them again later, shuffled: late, repeated and out of order.
/// </summary>
internal sealed class Echo(IConnection connection, IChannel channel) : IAsyncDisposable
{
    private const string Mark = "echo";

    private readonly ConcurrentQueue<(string Exchange, string? ContentType, byte[] Body)> heard = [];

    public static async Task<Echo> Listen(string broker)
    {
        var connection = await new ConnectionFactory { Uri = new Uri(broker) }.CreateConnectionAsync();
        var channel = await connection.CreateChannelAsync();
        var echo = new Echo(connection, channel);
        var queue = (await channel.QueueDeclareAsync()).QueueName;
        foreach (var type in typeof(RunMessage).Assembly.GetTypes().Where(type => type.IsSealed && type.IsAssignableTo(typeof(RunMessage))))
        {
            var exchange = type == typeof(WallsDesigned) ? "wall.v1.walls-designed" : $"{type.Namespace}:{type.Name}";
            await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
            await channel.QueueBindAsync(queue, exchange, "");
        }

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, message) =>
        {
            if (message.BasicProperties.AppId != Mark)
            {
                echo.heard.Enqueue((message.Exchange, message.BasicProperties.ContentType, message.Body.ToArray()));
            }

            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
        return echo;
    }

    /// <returns>How many messages were sent again.</returns>
    public async Task<int> Replay(Random random)
    {
        var messages = Enumerable.Range(0, heard.Count).Select(_ => heard.TryDequeue(out var message) ? message : default).ToArray();
        random.Shuffle(messages);
        foreach (var (exchange, contentType, body) in messages[..(messages.Length / 2)])
        {
            await channel.BasicPublishAsync(
                exchange,
                "",
                mandatory: false,
                new BasicProperties { ContentType = contentType, AppId = Mark },
                body);
        }

        return messages.Length / 2;
    }

    public async ValueTask DisposeAsync() => await connection.DisposeAsync();
}
