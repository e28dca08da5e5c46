using MongoDB.Bson;
using MongoDB.Driver;

namespace WallPlatform.Storage;

/// <summary>
/// The store for a cluster. Ids are text that sorts as it should be read, so results need no index but the one on <c>_id</c>.
/// </summary>
internal sealed class MongoStore(string address) : IStore
{
    private static readonly FilterDefinitionBuilder<BsonDocument> Where = Builders<BsonDocument>.Filter;
    private static readonly BsonDocument NewestFirst = new() { ["created"] = -1, ["_id"] = -1 };
    private static readonly BsonDocument ByDeadline = new("deadline", 1);

    private readonly MongoDatabase database = new(address, static (database, cancel) => database["runs"].Indexes.CreateManyAsync(
        [new(NewestFirst), new(ByDeadline, new CreateIndexOptions { Sparse = true })], cancel));

    private IMongoCollection<BsonDocument> Runs => database["runs"];

    private IMongoCollection<BsonDocument> Results => database["results"];

    public Task<bool> InsertRun(Run run, CancellationToken cancel) =>
        database.Use(() => MongoDatabase.InsertNew(Runs, [Document(run, run.Version)], cancel), cancel);

    public async Task<Run?> FindRun(Guid id, bool payload, CancellationToken cancel) =>
        (await ReadRuns(payload, Where.Eq("_id", Key(id)), null, 1, cancel)).SingleOrDefault();

    public async Task<bool> UpdateRun(Run run, CancellationToken cancel)
    {
        var unchanged = Where.Eq("_id", Key(run.Id)) & Where.Eq("version", run.Version);
        var result = await database.Use(
            () => Runs.ReplaceOneAsync(unchanged, Document(run, run.Version + 1), cancellationToken: cancel),
            cancel);
        return result.MatchedCount == 1;
    }

    /// <summary>The run goes last, so that a delete cut short can still be found and repeated.</summary>
    public async Task DeleteRun(Guid id, CancellationToken cancel)
    {
        await database.Use(() => Results.DeleteManyAsync(Under(id), cancel), cancel);
        await database.Use(() => Runs.DeleteOneAsync(Where.Eq("_id", Key(id)), cancel), cancel);
    }

    public Task<IReadOnlyList<Run>> ListRuns(RunCursor? after, int limit, CancellationToken cancel)
    {
        var older = after is var (created, id)
            ? Where.Lt("created", created) | (Where.Eq("created", created) & Where.Lt("_id", Key(id)))
            : Where.Empty;
        return ReadRuns(payload: false, older, NewestFirst, limit, cancel);
    }

    public Task<IReadOnlyList<Run>> OverdueRuns(DateTimeOffset now, int limit, CancellationToken cancel) =>
        ReadRuns(payload: false, Where.Lte("deadline", now.ToUnixTimeMilliseconds()), ByDeadline, limit, cancel);

    public Task<long> CountOpenRuns(CancellationToken cancel) =>
        database.Use(() => Runs.CountDocumentsAsync(Where.Gte("deadline", 0L), cancellationToken: cancel), cancel);

    public Task InsertResults(Guid runId, IReadOnlyList<StoredResult> results, CancellationToken cancel)
    {
        var documents = results.Select(wall => new BsonDocument
        {
            { "_id", Key(runId, wall.Index) },
            { "format", StoredForm.FormatVersion },
            { "result", StoredForm.Pack(wall.Result) },
            { "report", () => StoredForm.Pack(wall.Report ?? []), wall.Report is not null },
        });
        return database.Use(() => MongoDatabase.InsertNew(Results, documents, cancel), cancel);
    }

    public async Task<IReadOnlyList<byte[]>> ReadResults(Guid runId, CancellationToken cancel)
    {
        var query = Results.Find(Under(runId)).Sort(new BsonDocument("_id", 1)).Project(new BsonDocument("report", 0));
        return (await database.Use(() => query.ToListAsync(cancel), cancel)).ConvertAll(wall =>
            StoredForm.Unpack(wall["result"].AsByteArray));
    }

    public async Task<byte[]?> ReadReport(Guid runId, int index, CancellationToken cancel)
    {
        var query = Results.Find(Where.Eq("_id", Key(runId, index))).Project(new BsonDocument("result", 0));
        var wall = await database.Use(() => query.FirstOrDefaultAsync(cancel), cancel);
        return wall?.GetValue("report", null) is { } report ? StoredForm.Unpack(report.AsByteArray) : null;
    }

    public void Dispose() => database.Dispose();

    private static string Key(Guid id) => id.ToString("N");

    private static string Key(Guid id, long index) => $"{id:N}:{index:D10}";

    /// <summary>Every id that starts with this one and a colon, the character before the semicolon.</summary>
    private static FilterDefinition<BsonDocument> Under(Guid id) => Where.Gte("_id", $"{id:N}:") & Where.Lt("_id", $"{id:N};");

    private static BsonDocument Document(Run run, int version) => new()
    {
        { "_id", Key(run.Id) },
        { "created", run.Cursor.CreatedMilliseconds },
        { "version", version },
        { "deadline", () => run.Deadline?.ToUnixTimeMilliseconds(), run.Deadline is not null },
        { "header", StoredForm.Header(run) },
        { "payload", () => StoredForm.Payload(run), run.Walls is not null },
    };

    private async Task<IReadOnlyList<Run>> ReadRuns(
        bool payload, FilterDefinition<BsonDocument> filter, BsonDocument? order, int limit, CancellationToken cancel)
    {
        var query = Runs.Find(filter).Sort(order).Limit(limit);
        query = payload ? query : query.Project(new BsonDocument("payload", 0));
        return (await database.Use(() => query.ToListAsync(cancel), cancel)).ConvertAll(run => StoredForm.Run(
            run["header"].AsString,
            run.GetValue("payload", null)?.AsByteArray,
            run["version"].AsInt32,
            run.GetValue("deadline", null)?.AsInt64));
    }
}
