using MongoDB.Bson;
using MongoDB.Driver;

namespace WallPlatform.Storage;

/// <summary>The connection to MongoDB. It prepares the database on first use, so a service can start before its server does.</summary>
internal sealed class MongoConnection : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly MongoClient client;
    private readonly IMongoDatabase database;
    private readonly Func<MongoConnection, CancellationToken, Task> prepare;
    private volatile bool prepared;

    /// <param name="prepare">Creates the indexes. It may run more than once, and in several processes at a time.</param>
    public MongoConnection(string address, Func<MongoConnection, CancellationToken, Task> prepare)
    {
        this.prepare = prepare;
        try
        {
            var url = new MongoUrl(address);
            var settings = MongoClientSettings.FromUrl(url);

            // What has been acknowledged survives a failover, and nothing is read that could still be rolled back.
            settings.WriteConcern = WriteConcern.WMajority.With(wTimeout: 2 * Patience, journal: true);
            (settings.ReadConcern, settings.ReadPreference) = (ReadConcern.Majority, ReadPreference.Primary);
            (settings.ServerSelectionTimeout, settings.ConnectTimeout, settings.SocketTimeout) = (Patience, Patience, 6 * Patience);
            client = new MongoClient(settings);
            database = client.GetDatabase(url.DatabaseName ?? "wall");
        }
        catch (Exception error) when (error is MongoConfigurationException or ArgumentException or FormatException)
        {
            // The driver's message can quote the address, password and all.
            throw new StoreException("The MongoDB address is not a valid connection string.");
        }
    }

    public IMongoCollection<BsonDocument> this[string name] => database.GetCollection<BsonDocument>(name);

    /// <summary>An unordered insert goes on past a document whose id is taken.</summary>
    /// <returns>False if any id was taken.</returns>
    public static async Task<bool> InsertNew(
        IMongoCollection<BsonDocument> into,
        IEnumerable<BsonDocument> documents,
        CancellationToken cancel)
    {
        try
        {
            await into.InsertManyAsync(documents, new InsertManyOptions { IsOrdered = false }, cancel);
            return true;
        }
        catch (MongoBulkWriteException error)
            when (error.WriteConcernError is null && error.WriteErrors.All(write => write.Category == ServerErrorCategory.DuplicateKey))
        {
            return false;
        }
    }

    public async Task<T> Use<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        try
        {
            if (!prepared)
            {
                await Prepare(cancel);
            }

            return await work();
        }
        catch (Exception error) when (MayPass(error))
        {
            throw new StoreUnavailableException($"MongoDB is not available ({error.GetType().Name}).", error);
        }
        catch (Exception error) when (error is MongoException or FormatException)
        {
            throw new StoreException($"MongoDB refused an operation: {error.Message}", error);
        }
    }

    public void Dispose() => client.Dispose();

    /// <summary>After any of these a write may or may not have happened, which is why every write can be repeated.</summary>
    private static bool MayPass(Exception error) => error is TimeoutException
        or (MongoConnectionException and not MongoAuthenticationException)
        or MongoConnectionPoolPausedException
        or MongoWaitQueueFullException
        or MongoNotPrimaryException
        or MongoNodeIsRecoveringException
        or MongoCursorNotFoundException
        or MongoWriteConcernException
        or MongoWriteException { WriteConcernError: not null }
        or MongoBulkWriteException { WriteConcernError: not null };

    private async Task Prepare(CancellationToken cancel)
    {
        var format = new BsonDocument("_id", "format");
        if (await this["meta"].Find(format).FirstOrDefaultAsync(cancel) is { } stored)
        {
            StoredForm.RequireKnown(stored["version"].ToInt64(), "The MongoDB database");
        }
        else
        {
            await InsertNew(this["meta"], [format.Add("version", StoredForm.FormatVersion)], cancel);
        }

        await prepare(this, cancel);
        prepared = true;
    }
}
