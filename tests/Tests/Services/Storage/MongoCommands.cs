using MongoDB.Bson;

namespace WallPlatform.Tests;

/// <summary>The commands behind <see cref="MongoDouble"/>. Any command, option or operator that is not written here is refused.</summary>
internal sealed class MongoCommands
{
    private const int MaxDocumentBytes = 16 << 20;
    private const int FirstBatch = 101;

    private static readonly string[] Common = ["$db", "lsid", "$readPreference", "readConcern", "writeConcern"];

    private readonly Lock gate = new();
    private readonly Dictionary<string, Collection> collections = [];
    private readonly Dictionary<long, (string Name, List<BsonDocument> Left)> cursors = [];
    private long lastCursor;

    public List<string> Indexes { get; } = [];

    /// <summary>The next write takes effect, and then reports that its write concern was not met.</summary>
    public bool FailNextWriteConcern { get; set; }

    public BsonDocument Run(BsonDocument command)
    {
        lock (gate)
        {
            try
            {
                return Dispatch(command).Add("ok", 1);
            }
            catch (NotSupportedException refusal)
            {
                return new BsonDocument { ["ok"] = 0, ["code"] = 115, ["errmsg"] = $"The double does not support {refusal.Message}." };
            }
        }
    }

    private static void Only(BsonDocument document, params string[] names)
    {
        if (document.Names.Except(names).Except(Common).FirstOrDefault() is { } other)
        {
            throw new NotSupportedException(other);
        }
    }

    private static bool Matches(BsonDocument document, BsonDocument filter) => filter.All(clause => clause.Name switch
    {
        "$or" => clause.Value.AsBsonArray.Any(option => Matches(document, option.AsBsonDocument)),
        ['$', ..] => throw new NotSupportedException(clause.Name),
        _ => clause.Value is BsonDocument tests
            ? tests.All(test => Compare(document.GetValue(clause.Name, null), test))
            : clause.Value.Equals(document.GetValue(clause.Name, null)),
    });

    /// <summary>As in MongoDB, a missing field, or one of another type, matches no comparison.</summary>
    private static bool Compare(BsonValue? value, BsonElement test)
    {
        int? order = value is not null && value.IsNumeric == test.Value.IsNumeric ? Order(value, test.Value) : null;
        return test.Name switch
        {
            "$lt" => order < 0,
            "$lte" => order <= 0,
            "$gte" => order >= 0,
            "$gt" => order > 0,
            _ => throw new NotSupportedException(test.Name),
        };
    }

    private static int Order(BsonValue a, BsonValue b) => a.IsString ? string.CompareOrdinal(a.AsString, b.AsString) : a.CompareTo(b);

    private static BsonDocument WriteError(int index, int code) => new() { ["index"] = index, ["code"] = code, ["errmsg"] = $"E{code}" };

    private BsonDocument Dispatch(BsonDocument command)
    {
        var verb = command.GetElement(0).Name;
        var name = $"{command.GetValue("$db", "")}.{command[0]}";
        Collection Target() => collections.TryGetValue(name, out var found) ? found : collections[name] = new Collection();
        return verb switch
        {
            "hello" or "isMaster" or "ismaster" => new BsonDocument
            {
                ["ismaster"] = true,
                ["isWritablePrimary"] = true,
                ["maxBsonObjectSize"] = MaxDocumentBytes,
                ["maxMessageSizeBytes"] = 48_000_000,
                ["maxWriteBatchSize"] = 100_000,
                ["logicalSessionTimeoutMinutes"] = 30,
                ["connectionId"] = 1,
                ["minWireVersion"] = 0,
                ["maxWireVersion"] = 21,
            },
            "ping" or "endSessions" or "killCursors" => [],
            "insert" or "update" or "delete" => Write(verb, command, Target()),
            "find" => Cursor(name, Find(command, Target()), "firstBatch"),
            "getMore" when cursors.Remove(command[0].ToInt64(), out var open) => Cursor(open.Name, open.Left, "nextBatch"),
            "aggregate" => Cursor(name, Count(command, Target()), "firstBatch"),
            "createIndexes" => CreateIndexes(command),
            _ => throw new NotSupportedException(verb),
        };
    }

    private BsonDocument CreateIndexes(BsonDocument command)
    {
        Indexes.AddRange(command["indexes"].AsBsonArray.Select(index => $"{command[0]} {index["name"]}").Except(Indexes).ToList());
        return [];
    }

    private BsonDocument Write(string verb, BsonDocument command, Collection collection)
    {
        var field = verb == "insert" ? "documents" : $"{verb}s";
        Only(command, verb, field, "ordered");
        if (command.GetValue("writeConcern", new BsonDocument()).AsBsonDocument.GetValue("w", 1) != "majority")
        {
            throw new NotSupportedException("a write that is not to a majority");
        }

        var (count, errors) = (0, new BsonArray());
        foreach (var (i, item) in command[field].AsBsonArray.Cast<BsonDocument>().Index())
        {
            var document = verb == "insert" ? item : item.GetValue("u", null)?.AsBsonDocument;
            var code =
                document?.ToBson().Length > MaxDocumentBytes ? 10334
                : verb == "insert" && collection.Has(item["_id"].AsString) ? 11000
                : 0;
            if (code != 0 && errors.Add(WriteError(i, code)) is not null && command["ordered"].AsBoolean)
            {
                break;
            }

            count +=
                code != 0 ? 0
                : verb == "insert" ? collection.Put(item)
                : verb == "update" ? Replace(item, collection)
                : Delete(item, collection);
        }

        var (failConcern, concern) = (
            FailNextWriteConcern,
            new BsonDocument { ["code"] = 64, ["errmsg"] = "waiting for replication timed out" });
        FailNextWriteConcern = false;
        return new BsonDocument
        {
            { "n", count },
            { "nModified", count, verb == "update" },
            { "writeErrors", errors, errors.Count > 0 },
            { "writeConcernError", concern, failConcern },
        };
    }

    private static int Replace(BsonDocument update, Collection collection)
    {
        Only(update, "q", "u");
        return update["u"].AsBsonDocument.Names.FirstOrDefault(name => name[0] == '$') is { } operation
            ? throw new NotSupportedException(operation)
            : collection.Where(update["q"].AsBsonDocument).Take(1).ToList().Sum(_ => collection.Put(update["u"].AsBsonDocument));
    }

    private static int Delete(BsonDocument delete, Collection collection)
    {
        Only(delete, "q", "limit");
        return collection.Where(delete["q"].AsBsonDocument).Take(delete["limit"] == 0 ? int.MaxValue : 1).ToList().Sum(collection.Remove);
    }

    private static List<BsonDocument> Find(BsonDocument command, Collection collection)
    {
        Only(command, "find", "filter", "sort", "limit", "projection", "singleBatch");
        BsonDocument Option(string name) => command.GetValue(name, new BsonDocument()).AsBsonDocument;
        var hidden = Option("projection")
            .Select(field => field.Value == 0 ? field.Name : throw new NotSupportedException("inclusion"))
            .ToList();
        var found = collection.Where(Option("filter"));

        // MongoDB promises no order without a sort, so give an unhelpful one.
        found = Option("sort").ElementCount == 0 ? found.Reverse()
            : Option("sort") == new BsonDocument("_id", 1) ? found
            : found.Order(Comparer<BsonDocument>.Create((a, b) =>
                Option("sort").Select(key => key.Value.ToInt32() * Order(a[key.Name], b[key.Name])).FirstOrDefault(order => order != 0)));
        return
        [
            .. found
                .Take(command.GetValue("limit", int.MaxValue).ToInt32())
                .Select(document => new BsonDocument(document.ExceptBy(hidden, field => field.Name))),
        ];
    }

    /// <summary>Only the pipeline that the driver sends to count documents.</summary>
    private static List<BsonDocument> Count(BsonDocument command, Collection collection) =>
        command["pipeline"].AsBsonArray.ToList() is [var match, var group]
        && group == BsonDocument.Parse("{ $group: { _id: 1, n: { $sum: 1 } } }")
            ? collection.Where(match["$match"].AsBsonDocument).Count() is > 0 and var count
                ? [new BsonDocument { ["_id"] = 1, ["n"] = count }]
                : []
            : throw new NotSupportedException("this pipeline");

    private BsonDocument Cursor(string name, List<BsonDocument> documents, string field)
    {
        var id = documents.Count > FirstBatch ? ++lastCursor : 0;
        if (id != 0)
        {
            cursors[id] = (name, documents[FirstBatch..]);
        }

        return new BsonDocument(
            "cursor",
            new BsonDocument
            {
                ["id"] = id,
                ["ns"] = name,
                [field] = new BsonArray(documents.Take(FirstBatch)),
            });
    }

    /// <summary>Documents in the order of their text ids, which is the one index that the double uses.</summary>
    private sealed class Collection
    {
        private readonly Dictionary<string, BsonDocument> documents = [];
        private readonly SortedSet<string> ids = new(StringComparer.Ordinal);

        public bool Has(string id) => documents.ContainsKey(id);

        public int Put(BsonDocument document)
        {
            documents[document["_id"].AsString] = document;
            ids.Add(document["_id"].AsString);
            return 1;
        }

        public int Remove(BsonDocument document) =>
            ids.Remove(document["_id"].AsString) && documents.Remove(document["_id"].AsString) ? 1 : 0;

        public IEnumerable<BsonDocument> Where(BsonDocument filter)
        {
            IEnumerable<string> candidates = filter.GetValue("_id", null) switch
            {
                BsonString id => Has(id.Value) ? [id.Value] : [],
                BsonDocument range when range.Contains("$gte") && range.Contains("$lt") => ids.GetViewBetween(
                    range["$gte"].AsString,
                    range["$lt"].AsString),
                _ => ids,
            };
            return candidates.Select(id => documents[id]).Where(document => Matches(document, filter));
        }
    }
}
