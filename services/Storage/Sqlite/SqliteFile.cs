using Microsoft.Data.Sqlite;

namespace WallPlatform.Storage;

/// <summary>One connection to a database file, used by one caller at a time. Other processes may use the file too.</summary>
internal sealed class SqliteFile : IDisposable
{
    private const int Busy = 5;
    private const int Locked = 6;

    private readonly SemaphoreSlim turn = new(1, 1);
    private readonly SqliteConnection connection;
    private readonly string path;

    /// <param name="schema">Statements that may be run again on a database that already has them.</param>
    public SqliteFile(string path, string schema)
    {
        this.path = Path.GetFullPath(path);
        connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = this.path, Pooling = false }.ToString());
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this.path) ?? ".");
            connection.Open();
            var version = Query("PRAGMA user_version", [], row => row.GetInt64(0))[0];
            StoredForm.RequireKnown(version, $"The store {this.path}");

            // With a write-ahead log, NORMAL loses nothing when a process dies; a power cut can undo the last commits, whole.
            Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL", []);
            if (version < StoredForm.FormatVersion)
            {
                Execute($"BEGIN IMMEDIATE; {schema}; PRAGMA user_version = {StoredForm.FormatVersion}; COMMIT", []);
            }
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException or StoreException)
        {
            connection.Dispose();
            throw error as StoreException ?? new StoreException($"The store {this.path} cannot be opened: {error.Message}", error);
        }
    }

    public async Task<T> Use<T>(Func<T> work, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            return work();
        }
        catch (SqliteException error)
        {
            throw error.SqliteErrorCode is Busy or Locked
                ? new StoreUnavailableException($"The store {path} is busy.", error)
                : new StoreException($"The store {path} failed: {error.Message}", error);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Commits several statements at once, which is far faster than one by one.</summary>
    public int Together(Func<int> work)
    {
        using var transaction = connection.BeginTransaction();
        var changed = work();
        transaction.Commit();
        return changed;
    }

    /// <param name="values">For the parameters <c>$1</c>, <c>$2</c> and so on.</param>
    public int Execute(string sql, object?[] values)
    {
        using var command = Command(sql, values);
        return command.ExecuteNonQuery();
    }

    public List<T> Query<T>(string sql, object?[] values, Func<SqliteDataReader, T> read)
    {
        using var command = Command(sql, values);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public void Dispose()
    {
        turn.Wait();
        connection.Dispose();
        turn.Release();
    }

    private SqliteCommand Command(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters.AddWithValue($"${i + 1}", values[i] ?? DBNull.Value);
        }

        return command;
    }
}
