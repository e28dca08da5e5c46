using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using MongoDB.Bson;
using MongoDB.Bson.Serialization;

namespace WallPlatform.Tests;

/// <summary>
/// Enough of MongoDB's wire protocol for the real driver to talk to over TCP. It proves the store's mapping and logic, and says
/// nothing of MongoDB's own behaviour or speed.
/// </summary>
internal sealed class MongoDouble : IDisposable
{
    private const int Reply = 1;
    private const int Query = 2004;
    private const int Message = 2013;

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<TcpClient, bool> clients = [];

    public MongoDouble()
    {
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
        _ = Accept();
    }

    public int Port { get; }

    public MongoCommands Commands { get; } = new();

    public string Address(string database = "wall") => $"mongodb://127.0.0.1:{Port}/{database}";

    public void Dispose()
    {
        listener.Dispose();
        foreach (var client in clients.Keys)
        {
            client.Dispose();
        }
    }

    /// <summary>A body, then any number of named sequences of documents that belong in it.</summary>
    private static BsonDocument ReadMessage(byte[] bytes)
    {
        BsonDocument command = [], sequences = [];
        for (var at = 4; at < bytes.Length;)
        {
            var kind = bytes[at++];
            var end = at + BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));
            if (kind == 0)
            {
                command = ReadDocument(bytes, ref at);
                continue;
            }

            var nameEnd = Array.IndexOf(bytes, (byte)0, at + 4);
            BsonArray documents = [];
            sequences[System.Text.Encoding.UTF8.GetString(bytes, at + 4, nameEnd - at - 4)] = documents;
            for (at = nameEnd + 1; at < end;)
            {
                documents.Add(ReadDocument(bytes, ref at));
            }
        }

        return command.AddRange(sequences);
    }

    private static BsonDocument ReadDocument(byte[] bytes, ref int at)
    {
        var (start, length) = (at, BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at)));
        at += length;
        return BsonSerializer.Deserialize<BsonDocument>(new MemoryStream(bytes, start, length));
    }

    private async Task Accept()
    {
        while (true)
        {
            _ = Serve(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task Serve(TcpClient client)
    {
        (clients[client], client.NoDelay) = (true, true);
        try
        {
            var (stream, header) = (client.GetStream(), new byte[16]);
            while (true)
            {
                await stream.ReadExactlyAsync(header);
                var body = new byte[BitConverter.ToInt32(header, 0) - header.Length];
                await stream.ReadExactlyAsync(body);
                await stream.WriteAsync(Answer(BitConverter.ToInt32(header, 4), BitConverter.ToInt32(header, 12), body));
            }
        }
        finally
        {
            clients.TryRemove(client, out _);
            client.Dispose();
        }
    }

    private byte[] Answer(int requestId, int operation, byte[] body)
    {
        // A query is flags, a collection's name, two counts and a document. Only the first hello comes that way.
        var at = operation == Query ? Array.IndexOf(body, (byte)0, 4) + 9 : 0;
        var answer = Commands.Run(operation == Query ? ReadDocument(body, ref at) : ReadMessage(body)).ToBson();
        byte[] prefix = operation == Query ? [.. new byte[16], 1, 0, 0, 0] : new byte[5];
        int[] header = [16 + prefix.Length + answer.Length, 0, requestId, operation == Query ? Reply : Message];
        return [.. header.SelectMany(BitConverter.GetBytes), .. prefix, .. answer];
    }
}
