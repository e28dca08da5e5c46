// Prints each wall as it is designed, using plain AMQP and none of the platform's code. Set WALL_BUS to the broker's address.
using System.Text.Json;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

const string Queue = "example-subscriber";
const string WallsDesigned = "wall.v1.walls-designed";
const string StudyCompleted = "wall.v1.study-completed";

if (!Uri.TryCreate(Environment.GetEnvironmentVariable("WALL_BUS"), UriKind.Absolute, out var broker))
{
    Console.Error.WriteLine("Set WALL_BUS to the broker's address.");
    return 2;
}

await using var connection = await new ConnectionFactory { Uri = broker }.CreateConnectionAsync();
await using var channel = await connection.CreateChannelAsync();

// A durable queue of our own keeps the events that are published while this program is not running.
await channel.QueueDeclareAsync(Queue, durable: true, exclusive: false, autoDelete: false);
await channel.BasicQosAsync(prefetchSize: 0, prefetchCount: 16, global: false);
foreach (var exchange in (string[])[WallsDesigned, StudyCompleted])
{
    await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
    await channel.QueueBindAsync(Queue, exchange, routingKey: "");
}

// An event can come more than once. A real subscriber would store these keys together with whatever it does with the event.
HashSet<string?> seen = [];
var consumer = new AsyncEventingBasicConsumer(channel);
consumer.ReceivedAsync += async (_, delivery) =>
{
    using var envelope = JsonDocument.Parse(delivery.Body);
    var message = envelope.RootElement.GetProperty("message");
    if (seen.Add(message.GetProperty("key").GetString()))
    {
        Print(delivery.Exchange, message);
    }

    await channel.BasicAckAsync(delivery.DeliveryTag, multiple: false);
};
await channel.BasicConsumeAsync(Queue, autoAck: false, consumer);
Console.WriteLine("Listening. Press Ctrl-C to stop.");
await Task.Delay(Timeout.Infinite);
return 0;

static void Print(string exchange, JsonElement message)
{
    if (exchange == StudyCompleted)
    {
        Console.WriteLine($"{message.GetProperty("studyId")} completed, with {message.GetProperty("counts").GetProperty("pass")} passing");
        return;
    }

    var source = message.TryGetProperty("studyId", out var study) ? study : message.GetProperty("runId");
    foreach (var wall in message.GetProperty("walls").EnumerateArray())
    {
        Console.WriteLine($"{source} {wall.GetProperty("index")} {wall.GetProperty("name")} {wall.GetProperty("status")}");
    }
}
