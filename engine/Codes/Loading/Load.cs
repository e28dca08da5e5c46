using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Codes;

/// <summary>A factored load in working units.</summary>
internal sealed record Load(string Name, double P, double M, double V, double Mout, double Vout, bool Seismic)
{
    public static Load From(Forces forces, UnitSystem units, bool seismic = false) => new(
        forces.Name,
        units.ToWorking(forces.P, Dimension.Force),
        units.ToWorking(forces.M, Dimension.Moment),
        units.ToWorking(forces.V, Dimension.Force),
        units.ToWorking(forces.Mout, Dimension.Moment),
        units.ToWorking(forces.Vout, Dimension.Force),
        seismic)
    {
        EarthquakeV = seismic ? units.ToWorking(forces.V, Dimension.Force) : 0,
    };

    /// <summary>The part of V that the horizontal earthquake causes. Of a seismic load given already factored, all of it.</summary>
    public double EarthquakeV { get; init; }

    public bool IsAxial => M == 0 && V == 0 && Mout == 0 && Vout == 0;

    public Load Reversed() => new($"{Name} (reversed)", P, -M, -V, -Mout, -Vout, Seismic) { EarthquakeV = -EarthquakeV };

    public Load Plus(double factor, Load other) => this with
    {
        P = P + (factor * other.P),
        M = M + (factor * other.M),
        V = V + (factor * other.V),
        Mout = Mout + (factor * other.Mout),
        Vout = Vout + (factor * other.Vout),
        EarthquakeV = EarthquakeV + (factor * other.EarthquakeV),
    };

    /// <summary>A load with no moment compresses both ends.</summary>
    public bool Compresses(Side side) => side == Side.Left ? M <= 0 : M >= 0;

    /// <summary>Whether a section symmetric about both axes answers the two loads alike.</summary>
    public bool Mirrors(Load other) =>
        P == other.P && Math.Abs(M) == Math.Abs(other.M) && Math.Abs(Mout) == Math.Abs(other.Mout) && Seismic == other.Seismic;
}
