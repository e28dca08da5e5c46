using MongoDB.Bson;
using MongoDB.Driver;

namespace WallPlatform.Storage;

/// <summary>The database for a cluster. Keys are text that sorts as it should be read, so blobs need only the index on their id.</summary>
internal sealed class MongoDatabase(string address) : IDatabase
{
    private static readonly FilterDefinitionBuilder<BsonDocument> Where = Builders<BsonDocument>.Filter;
    private static readonly BsonDocument NewestFirst = new() { ["created"] = -1, ["_id"] = -1 };
    private static readonly BsonDocument ByDeadline = new("deadline", 1);

    private readonly MongoConnection server = new(address, static async (server, cancel) =>
    {
        foreach (var table in (Table[])[Table.Runs, Table.Studies])
        {
            await server[Name(table)]
                .Indexes.CreateManyAsync([new(NewestFirst), new(ByDeadline, new CreateIndexOptions { Sparse = true })], cancel);
        }
    });

    public Task<bool> Insert(Table table, Record record, CancellationToken cancel) =>
        server.Use(() => MongoConnection.InsertNew(In(table), [Document(record)], cancel), cancel);

    public async Task<Record?> Find(Table table, string id, bool payload, CancellationToken cancel) =>
        (await Read(In(table).Find(Where.Eq("_id", id)).Limit(1), payload, cancel)).SingleOrDefault();

    public async Task<bool> Update(Table table, Record record, CancellationToken cancel)
    {
        var (unchanged, next) = (
            Where.Eq("_id", record.Id) & Where.Eq("version", record.Version),
            record with
            {
                Version = record.Version + 1,
            });
        return (
                await server.Use(() => In(table).ReplaceOneAsync(unchanged, Document(next), cancellationToken: cancel), cancel)
            ).MatchedCount == 1;
    }

    public Task<IReadOnlyList<Record>> List(Table table, (long Created, string Id)? after, int limit, CancellationToken cancel)
    {
        var (created, id) = after ?? (long.MaxValue, "");
        var older = Where.Lt("created", created) | (Where.Eq("created", created) & Where.Lt("_id", id));
        return Read(In(table).Find(older).Sort(NewestFirst).Limit(limit), payload: false, cancel);
    }

    public Task<IReadOnlyList<Record>> Due(Table table, long now, int limit, CancellationToken cancel) =>
        Read(In(table).Find(Where.Lte("deadline", now)).Sort(ByDeadline).Limit(limit), payload: false, cancel);

    public Task<long> CountOpen(Table table, CancellationToken cancel) =>
        server.Use(() => In(table).CountDocumentsAsync(Where.Gte("deadline", 0L), cancellationToken: cancel), cancel);

    public Task Delete(Table table, KeyRange range, CancellationToken cancel) =>
        server.Use(() => In(table).DeleteManyAsync(Within(range), cancel), cancel);

    public Task InsertBlobs(IReadOnlyList<Blob> blobs, CancellationToken cancel)
    {
        var documents = blobs.Select(blob => new BsonDocument { ["_id"] = blob.Key, ["content"] = blob.Content });
        return server.Use(() => MongoConnection.InsertNew(In(Table.Blobs), documents, cancel), cancel);
    }

    public async Task<IReadOnlyList<Blob>> ReadBlobs(KeyRange range, int limit, CancellationToken cancel)
    {
        var query = In(Table.Blobs).Find(Within(range)).Sort(new BsonDocument("_id", 1)).Limit(limit);
        return (await server.Use(() => query.ToListAsync(cancel), cancel)).ConvertAll(blob => new Blob(
            blob["_id"].AsString,
            blob["content"].AsByteArray));
    }

    public void Dispose() => server.Dispose();

    private static string Name(Table table) => table.ToString().ToLowerInvariant();

    private static FilterDefinition<BsonDocument> Within(KeyRange range) => Where.Gte("_id", range.From) & Where.Lt("_id", range.To);

    /// <summary>What is absent is left out, which keeps it out of comparisons and out of the sparse index.</summary>
    private static BsonDocument Document(Record record) => new()
    {
        { "_id", record.Id },
        { "created", () => record.Created, record.Created is not null },
        { "version", record.Version },
        { "deadline", () => record.Deadline, record.Deadline is not null },
        { "header", record.Header },
        { "payload", () => record.Payload, record.Payload is not null },
    };

    private IMongoCollection<BsonDocument> In(Table table) => server[Name(table)];

    private async Task<IReadOnlyList<Record>> Read(IFindFluent<BsonDocument, BsonDocument> query, bool payload, CancellationToken cancel)
    {
        query = payload ? query : query.Project(new BsonDocument("payload", 0));
        return (await server.Use(() => query.ToListAsync(cancel), cancel)).ConvertAll(record => new Record(
            record["_id"].AsString,
            record.GetValue("created", null)?.AsInt64,
            record["version"].AsInt32,
            record.GetValue("deadline", null)?.AsInt64,
            record["header"].AsString,
            record.GetValue("payload", null)?.AsByteArray));
    }
}
