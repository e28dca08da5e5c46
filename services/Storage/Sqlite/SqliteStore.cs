using Microsoft.Data.Sqlite;

namespace WallPlatform.Storage;

/// <summary>The store for one machine.</summary>
internal sealed class SqliteStore(string path) : IStore
{
    private const string Schema = """
        CREATE TABLE IF NOT EXISTS runs (
            id TEXT PRIMARY KEY, created INTEGER NOT NULL, version INTEGER NOT NULL, deadline INTEGER, header TEXT NOT NULL, payload BLOB);
        CREATE INDEX IF NOT EXISTS runs_by_age ON runs (created, id);
        CREATE INDEX IF NOT EXISTS runs_by_deadline ON runs (deadline) WHERE deadline IS NOT NULL;
        CREATE TABLE IF NOT EXISTS results (
            run TEXT NOT NULL, wall INTEGER NOT NULL, format INTEGER NOT NULL, result BLOB NOT NULL, report BLOB, PRIMARY KEY (run, wall))
        """;

    private readonly SqliteFile file = new(path, Schema);

    public Task<bool> InsertRun(Run run, CancellationToken cancel)
    {
        object?[] values = [.. Values(run), run.Cursor.CreatedMilliseconds];
        const string sql =
            "INSERT INTO runs (id, version, deadline, header, payload, created) VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING";
        return file.Use(() => file.Execute(sql, values) == 1, cancel);
    }

    public async Task<Run?> FindRun(Guid id, bool payload, CancellationToken cancel) =>
        (await ReadRuns(payload, "WHERE id = $1", [Key(id)], cancel)).SingleOrDefault();

    public Task<bool> UpdateRun(Run run, CancellationToken cancel)
    {
        var values = Values(run);
        const string sql = "UPDATE runs SET version = $2 + 1, deadline = $3, header = $4, payload = $5 WHERE id = $1 AND version = $2";
        return file.Use(() => file.Execute(sql, values) == 1, cancel);
    }

    public Task DeleteRun(Guid id, CancellationToken cancel) =>
        file.Use(
            () => file.Together(() => file.Execute("DELETE FROM runs WHERE id = $1; DELETE FROM results WHERE run = $1", [Key(id)])),
            cancel);

    public Task<IReadOnlyList<Run>> ListRuns(RunCursor? after, int limit, CancellationToken cancel) => ReadRuns(
        payload: false,
        "WHERE (created, id) < ($1, $2) ORDER BY created DESC, id DESC LIMIT $3",
        [after?.CreatedMilliseconds ?? long.MaxValue, Key(after?.Id ?? Guid.Empty), limit],
        cancel);

    public Task<IReadOnlyList<Run>> OverdueRuns(DateTimeOffset now, int limit, CancellationToken cancel) =>
        ReadRuns(payload: false, "WHERE deadline <= $1 ORDER BY deadline LIMIT $2", [now.ToUnixTimeMilliseconds(), limit], cancel);

    public async Task<long> CountOpenRuns(CancellationToken cancel) =>
        (await Query("SELECT count(*) FROM runs WHERE deadline IS NOT NULL", [], row => row.GetInt64(0), cancel))[0];

    public Task InsertResults(Guid runId, IReadOnlyList<StoredResult> results, CancellationToken cancel)
    {
        var rows = results
            .Select(
                object?[] (wall) =>
                    [
                        Key(runId),
                        wall.Index,
                        StoredForm.FormatVersion,
                        StoredForm.Pack(wall.Result),
                        wall.Report is null ? null : StoredForm.Pack(wall.Report),
                    ])
            .ToList();
        const string sql = "INSERT INTO results VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING";
        return file.Use(() => file.Together(() => rows.Sum(row => file.Execute(sql, row))), cancel);
    }

    public async Task<IReadOnlyList<byte[]>> ReadResults(Guid runId, CancellationToken cancel) =>
        (await Query("SELECT result FROM results WHERE run = $1 ORDER BY wall", [Key(runId)], row => (byte[])row[0], cancel)).ConvertAll(
            StoredForm.Unpack);

    public async Task<byte[]?> ReadReport(Guid runId, int index, CancellationToken cancel) =>
        await Query("SELECT report FROM results WHERE run = $1 AND wall = $2", [Key(runId), index], row => row[0] as byte[], cancel)
            is [{ } report]
            ? StoredForm.Unpack(report)
            : null;

    public void Dispose() => file.Dispose();

    private static string Key(Guid id) => id.ToString("N");

    private static object?[] Values(Run run) =>
        [Key(run.Id), run.Version, run.Deadline?.ToUnixTimeMilliseconds(), StoredForm.Header(run), StoredForm.Payload(run)];

    private Task<List<T>> Query<T>(string sql, object?[] values, Func<SqliteDataReader, T> read, CancellationToken cancel) =>
        file.Use(() => file.Query(sql, values, read), cancel);

    private async Task<IReadOnlyList<Run>> ReadRuns(bool payload, string filter, object?[] values, CancellationToken cancel)
    {
        var rows = await Query(
            $"SELECT header, {(payload ? "payload" : "NULL")}, version, deadline FROM runs {filter}",
            values,
            row => (Header: row.GetString(0), Payload: row[1] as byte[], Version: row.GetInt32(2), Deadline: row[3] as long?),
            cancel);
        return rows.ConvertAll(row => StoredForm.Run(row.Header, row.Payload, row.Version, row.Deadline));
    }
}
