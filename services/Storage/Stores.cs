namespace WallPlatform.Storage;

internal static class Stores
{
    /// <param name="location">A MongoDB connection string, or the path of a SQLite file.</param>
    public static IStore Open(string location) =>
        location.StartsWith("mongodb://", StringComparison.Ordinal) || location.StartsWith("mongodb+srv://", StringComparison.Ordinal)
            ? new MongoStore(location)
            : location.Contains("://", StringComparison.Ordinal)
                ? throw new StoreException("The store must be a mongodb:// address or the path of a SQLite file.")
                : new SqliteStore(location);
}
