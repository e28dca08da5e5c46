using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

/// <summary>What a turning neutral axis seeks: a condition that fixes the depth at each angle, and a miss that fixes the angle.</summary>
internal interface ITarget
{
    /// <summary>
    /// The miss with the axis turned a quarter circle anticlockwise from the moment, where that is known without a solve.
    /// </summary>
    double? MissAtSide { get; }

    Condition For(Direction compression);

    double Miss(in SectionState state, double length);

    double MissTolerance(double force, double length);
}

/// <summary>A given axial force, with the moment in a given direction.</summary>
internal readonly record struct AxialTarget(double P, Direction Moment) : ITarget
{
    public double? MissAtSide => null;

    public Condition For(Direction compression) => Condition.AxialForce(P);

    public double Miss(in SectionState state, double length) => state.MomentAlong(Moment.Normal);

    public double MissTolerance(double force, double length) => 1e-10 * force * length;
}

/// <summary>The ray through a load whose moments are taken about the point <paramref name="Shift"/>.</summary>
internal readonly record struct RayTarget(double P, double M, double Mout, Point Shift) : ITarget
{
    public double? MissAtSide => Math.Sqrt((M * M) + (Mout * Mout));

    public Condition For(Direction compression) => Condition.Ray(P, compression.Dot(M, Mout), compression.Dot(Shift.X, Shift.Y));

    /// <summary>The moment along the neutral axis that the state, scaled down to the load, has and the load has not.</summary>
    public double Miss(in SectionState state, double length)
    {
        var (u, v) = (state.Direction, state.Direction.Normal);
        var (m, mout) = (state.M - (state.P * Shift.X), state.Mout - (state.P * Shift.Y));
        var (force, moment) = (state.P * length, u.Dot(m, mout));
        var scale = ((P * length * force) + (u.Dot(M, Mout) * moment)) / ((force * force) + (moment * moment));
        return (scale * v.Dot(m, mout)) - v.Dot(M, Mout);
    }

    public double MissTolerance(double force, double length) => 1e-9 * (Math.Abs(M) + Math.Abs(Mout) + (0.01 * Math.Abs(P) * length));
}
