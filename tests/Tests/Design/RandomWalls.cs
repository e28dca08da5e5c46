namespace WallPlatform.Tests;

/// <summary>
/// Walls without reinforcement, from squat to slender, lightly loaded to overloaded, in both unit systems.
/// </summary>
internal static class RandomWalls
{
    /// <summary>A special or ordinary wall to any edition of ACI 318, sometimes with tension or with forces out of plane.</summary>
    public static Wall DrawAnyAci(Random random, WallSystem kind)
    {
        var wall = Draw(random, unlikeEnds: random.Chance(0.15));
        var code = random.Pick("ACI 318-25", "ACI 318-19", "ACI 318-14", "ACI 318-99");
        var (us, ordinary) = (wall.Units == UnitSystem.US, kind == WallSystem.Ordinary);
        var scale = ordinary ? random.Between(0.1, 1) : 1;
        var vout = random.Chance(0.3) ? random.Between(0.002, 0.02) : 0;
        var lift = random.Chance(0.15) ? -0.3 : 1;
        FactoredLoad Vary(FactoredLoad load) => load with
        {
            P = load.Name == "low" ? lift * load.P : load.P,
            M = scale * load.M,
            V = scale * load.V,
            Vout = vout * load.P,
            Mout = vout * load.P * (us ? 2 : 0.6),
        };
        return wall with
        {
            Code = code,
            System = kind,
            Steel = !ordinary && code is "ACI 318-14" or "ACI 318-99" ? new() { Yield = us ? 60 : 420 } : wall.Steel,
            Seismic = ordinary ? null : wall.Seismic,
            Loads = new() { Factored = [.. (wall.Loads.Factored ?? []).Select(Vary)] },
        };
    }

    /// <summary>A special wall to ACI 318-19 or 318-99. The benchmarks depend on the order of these draws.</summary>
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
