using WallPlatform.Mechanics;

namespace WallPlatform.Input;

/// <summary>Every unit that a value may carry, as a multiple of mm, mm², MPa, N or N·mm.</summary>
internal static class UnitTable
{
    private const double Inch = 25.4;
    private const double Pound = 4.4482216152605;
    private const double Kilogram = 9.80665;

    private static readonly (string Names, double Size)[] Lengths =
        [("mm", 1), ("cm", 10), ("m", 1000), ("in inch inches \"", Inch), ("ft foot feet '", 12 * Inch)];

    // "ton" is left out: it is 2,000 lb to some and 1,000 kg to others.
    private static readonly (string Names, double Size)[] Forces =
    [
        ("n", 1),
        ("kn", 1e3),
        ("mn", 1e6),
        ("lb lbs lbf", Pound),
        ("k kip kips", 1000 * Pound),
        ("kgf", Kilogram),
        ("tf tonf", 1000 * Kilogram),
    ];

    private static readonly (string Names, double Size)[] Stresses =
        [("pa", 1e-6), ("kpa", 1e-3), ("mpa", 1), ("gpa", 1e3), ("psi", Pound / (Inch * Inch)), ("ksi", 1000 * Pound / (Inch * Inch))];

    private static readonly Dictionary<string, (Dimension Dimension, double Size)> All = Build();

    public static (Dimension Dimension, double Size)? Find(string unit) => All.TryGetValue(Fold(unit), out var found) ? found : null;

    private static string Fold(string unit) => string.Concat(
        unit.ToLowerInvariant()
            .Where(letter => !" .·⋅•*×-−–^".Contains(letter, StringComparison.Ordinal))
            .Select(letter => letter == '²' ? '2' : letter));

    private static Dictionary<string, (Dimension, double)> Build()
    {
        static IEnumerable<(string Name, double Size)> Spellings((string Names, double Size)[] units) =>
            units.SelectMany(unit => unit.Names.Split(' ').Select(name => (name, unit.Size)));

        Dictionary<string, (Dimension, double)> all = [];
        foreach (var (name, size) in Spellings(Stresses))
        {
            all[name] = (Dimension.Stress, size);
        }

        foreach (var (length, lengthSize) in Spellings(Lengths))
        {
            all[length] = (Dimension.Length, lengthSize);
            all[$"{length}2"] = all[$"sq{length}"] = (Dimension.Area, lengthSize * lengthSize);
            foreach (var (force, forceSize) in Spellings(Forces))
            {
                all[force] = (Dimension.Force, forceSize);
                all[$"{force}/{length}2"] = (Dimension.Stress, forceSize / (lengthSize * lengthSize));
                all[force + length] = (Dimension.Moment, forceSize * lengthSize);

                // As in ft-kips. Metric moments never lead with the length, and "mn" is a force.
                if (lengthSize is Inch or 12 * Inch)
                {
                    all[length + force] = (Dimension.Moment, forceSize * lengthSize);
                }
            }
        }

        return all;
    }
}
