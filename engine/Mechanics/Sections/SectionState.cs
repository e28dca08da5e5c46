namespace WallPlatform.Mechanics;

/// <summary>A point on the nominal interaction surface.</summary>
/// <param name="Direction">Towards the most compressed fibre.</param>
/// <param name="C">The neutral-axis depth; infinite under uniform compression.</param>
/// <param name="TensileStrain">In the outermost tension bar.</param>
internal readonly record struct SectionState(Direction Direction, double C, double P, double M, double Mout, double TensileStrain)
{
    public double MomentAlong(Direction direction) => direction.Dot(M, Mout);

    /// <summary>The state a share <paramref name="t"/> of the way to another that lies across a jump from it.</summary>
    public SectionState Towards(in SectionState other, double t) => this with
    {
        P = P + (t * (other.P - P)),
        M = M + (t * (other.M - M)),
        Mout = Mout + (t * (other.Mout - Mout)),
        TensileStrain = Math.Min(TensileStrain, other.TensileStrain),
    };
}
