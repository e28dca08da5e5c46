using WallPlatform.Codes.Aci318;
using WallPlatform.Codes.Ebcs;
using WallPlatform.Codes.Eurocode;

namespace WallPlatform.Codes;

/// <summary>The registry: a new code or edition is one more line here.</summary>
internal static class DesignCodes
{
    public static IReadOnlyList<IDesignCode> All { get; } =
    [
        new Aci2019(),
        new Aci2025(),
        new Aci2014(),
        new Aci1999(),
        new Ebcs1995(),
        new Eurocode2004(),
    ];

    /// <summary>Finds a code whatever the letter case, spaces and dashes: <c>aci318-19</c> is <c>ACI 318-19</c>.</summary>
    public static IDesignCode? Find(string name) =>
        All.FirstOrDefault(code => code.Name == name)
        ?? All.FirstOrDefault(code => code.Aliases.Prepend(code.Name).Any(known => Letters(known).SequenceEqual(Letters(name))));

    public static IDesignCode Named(string name) => Find(name) ?? throw new ArgumentException($"'{name}' is not a known design code.");

    private static IEnumerable<char> Letters(string name) => name.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant);
}
