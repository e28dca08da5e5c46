namespace WallPlatform.Tests;

/// <summary>
/// Walls without reinforcement, from squat to slender, lightly loaded to overloaded, in both editions and both unit systems.
/// </summary>
internal static class RandomWalls
{
    public static Wall Draw(Random random, UnitSystem? system = null, bool unlikeEnds = false)
    {
        var units = system ?? random.Pick(UnitSystem.US, UnitSystem.SI);
        var us = units == UnitSystem.US;
        var inch = us ? 1 : 25;
        var old = random.Chance(0.25);
        var (length, thickness) = (12 * random.Next(10, 32) * inch, random.Pick(10, 12, 14, 16, 20, 24) * inch);
        var storeys = random.Next(2, 16);
        var height = storeys * random.Next(120, 160) * inch;
        var fc = us ? random.Pick(4.0, 5, 6, 8) : random.Pick(28.0, 35, 42, 55);
        EndColumn Column() => new() { Length = random.Pick(20, 24, 30) * inch, Width = thickness + (random.Pick(6, 8, 12) * inch) };
        var section = new Section { Shape = Shape.Rectangle, Length = length, Thickness = thickness };
        section = unlikeEnds ? section with { Shape = Shape.Barbell, Left = Column(), Right = random.Chance(0.5) ? Column() : null }
            : random.Chance(0.35) ? section with { Shape = Shape.Barbell, Ends = Column() }
            : section;

        // In kip and kip-ft, or kN and kN·m, as shares of the gross section's crushing load.
        var crush = fc * length * thickness / (us ? 1 : 1000);
        var p = crush * random.Pick(random.Between(0.01, 0.1), random.Between(0.05, 0.25));
        var m = crush * length / (us ? 12 : 1000) * random.Between(0.02, 0.11);
        var v = Math.Min(m / (0.65 * height / (us ? 12 : 1000)), crush * random.Between(0.015, 0.035));
        var quake = new FactoredLoad { Name = "high", P = p, M = m, V = v, Seismic = true, Reversible = true };
        return new Wall
        {
            Name = "random",
            Code = old ? "ACI 318-99" : "ACI 318-19",
            Units = units,
            Concrete = new() { Strength = fc },
            Steel = new()
            {
                Yield =
                    !old && random.Chance(0.2)
                        ? us
                            ? 80
                            : 550
                        : us
                            ? 60
                            : 420,
            },
            Height = height,
            Storeys = new Storeys(storeys),
            Section = section,
            Seismic = random.Chance(0.8) ? new() { DesignDisplacement = height * random.Between(0.002, 0.013) } : null,
            Loads = new()
            {
                Factored =
                [
                    new() { Name = "gravity", P = 1.3 * p },
                    quake,
                    quake with
                    {
                        Name = "low",
                        P = random.Between(0.3, 0.7) * p,
                    },
                ],
            },
        };
    }
}
