using System.Collections.Frozen;

namespace WallPlatform.Codes.Aci318;

/// <summary>Derives one table of clauses from another.</summary>
internal static class Clauses
{
    /// <summary>The table with some entries added or replaced.</summary>
    public static FrozenDictionary<Provision, Citation> With(
        this IEnumerable<KeyValuePair<Provision, Citation>> table,
        Dictionary<Provision, Citation> changes) => changes.UnionBy(table, entry => entry.Key).ToFrozenDictionary();

    public static IEnumerable<KeyValuePair<Provision, Citation>> Without(
        this IEnumerable<KeyValuePair<Provision, Citation>> table,
        params Provision[] absent) => table.Where(entry => !absent.Contains(entry.Key));

    /// <summary>The table with the clauses that meet a test marked as unconfirmed.</summary>
    public static IEnumerable<KeyValuePair<Provision, Citation>> Unconfirmed(
        this IEnumerable<KeyValuePair<Provision, Citation>> table,
        Func<string, bool> test) =>
        table.Select(entry => test(entry.Value.Clause) ? new(entry.Key, entry.Value with { Confirmed = false }) : entry);
}
