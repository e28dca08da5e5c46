namespace WallPlatform.Storage;

/// <summary>The database for one machine.</summary>
internal sealed class SqliteDatabase(string path) : IDatabase
{
    private readonly SqliteFile file = new(
        path,
        $"{Schema(Table.Runs)} {Schema(Table.Studies)} CREATE TABLE IF NOT EXISTS Blobs (id TEXT PRIMARY KEY, content BLOB NOT NULL)");

    public Task<bool> Insert(Table table, Record record, CancellationToken cancel) =>
        Write($"INSERT INTO {table} VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING", record, cancel);

    public async Task<Record?> Find(Table table, string id, bool payload, CancellationToken cancel) =>
        (await Read(table, payload, "WHERE id = $1", [id], cancel)).SingleOrDefault();

    public Task<bool> Update(Table table, Record record, CancellationToken cancel) => Write(
        $"UPDATE {table} SET created = $2, version = $3 + 1, deadline = $4, header = $5, payload = $6 WHERE id = $1 AND version = $3",
        record,
        cancel);

    public Task<IReadOnlyList<Record>> List(Table table, (long Created, string Id)? after, int limit, CancellationToken cancel) => Read(
        table,
        payload: false,
        "WHERE created IS NOT NULL AND (created, id) < ($1, $2) ORDER BY created DESC, id DESC LIMIT $3",
        [after?.Created ?? long.MaxValue, after?.Id ?? "", limit],
        cancel);

    public Task<IReadOnlyList<Record>> Due(Table table, long now, int limit, CancellationToken cancel) =>
        Read(table, payload: false, "WHERE deadline <= $1 ORDER BY deadline LIMIT $2", [now, limit], cancel);

    public Task<long> CountOpen(Table table, CancellationToken cancel) =>
        file.Use(() => file.Query($"SELECT count(*) FROM {table} WHERE deadline IS NOT NULL", [], row => row.GetInt64(0))[0], cancel);

    public Task Delete(Table table, KeyRange range, CancellationToken cancel) =>
        file.Use(() => file.Execute($"DELETE FROM {table} WHERE id >= $1 AND id < $2", [range.From, range.To]), cancel);

    public Task InsertBlobs(IReadOnlyList<Blob> blobs, CancellationToken cancel)
    {
        const string sql = "INSERT INTO Blobs VALUES ($1, $2) ON CONFLICT DO NOTHING";
        return file.Use(() => file.Together(() => blobs.Sum(blob => file.Execute(sql, [blob.Key, blob.Content]))), cancel);
    }

    public async Task<IReadOnlyList<Blob>> ReadBlobs(KeyRange range, int limit, CancellationToken cancel)
    {
        const string sql = "SELECT id, content FROM Blobs WHERE id >= $1 AND id < $2 ORDER BY id LIMIT $3";
        return await file.Use(
            () => file.Query(sql, [range.From, range.To, limit], row => new Blob(row.GetString(0), (byte[])row[1])),
            cancel);
    }

    public void Dispose() => file.Dispose();

    private static string Schema(Table table) => $"""
        CREATE TABLE IF NOT EXISTS {table} (
            id TEXT PRIMARY KEY, created INTEGER, version INTEGER NOT NULL, deadline INTEGER, header TEXT NOT NULL, payload BLOB);
        CREATE INDEX IF NOT EXISTS {table}ByAge ON {table} (created, id) WHERE created IS NOT NULL;
        CREATE INDEX IF NOT EXISTS {table}ByDeadline ON {table} (deadline) WHERE deadline IS NOT NULL;
        """;

    private Task<bool> Write(string sql, Record record, CancellationToken cancel) => file.Use(
        () => file.Execute(sql, [record.Id, record.Created, record.Version, record.Deadline, record.Header, record.Payload]) == 1,
        cancel);

    private async Task<IReadOnlyList<Record>> Read(Table table, bool payload, string filter, object?[] values, CancellationToken cancel) =>
        await file.Use(
            () => file.Query(
                $"SELECT id, created, version, deadline, header, {(payload ? "payload" : "NULL")} FROM {table} {filter}",
                values,
                row => new Record(row.GetString(0), row[1] as long?, row.GetInt32(2), row[3] as long?, row.GetString(4), row[5] as byte[])),
            cancel);
}
