namespace WallPlatform.Mechanics;

/// <summary>A code's factor from nominal to design strength.</summary>
internal abstract class StrengthReduction(double least, double greatest)
{
    public double Least => least;

    public double Greatest => greatest;

    /// <summary>Whether design axial strength can fall as nominal axial strength rises.</summary>
    public abstract bool CanFold { get; }

    public abstract double Phi(in SectionState state);
}

/// <summary>For laws whose strengths are already design values.</summary>
internal sealed class NoReduction() : StrengthReduction(1, 1)
{
    public override bool CanFold => false;

    public override double Phi(in SectionState state) => 1;
}

internal readonly record struct DesignPoint(SectionState Nominal, double Phi);

/// <summary>The nominal surface, scaled by φ and cut off at the greatest design axial strength.</summary>
internal sealed class DesignSurface(SectionSolver solver, StrengthReduction reduction, double axialCap)
{
    private const int FoldSamples = 12;

    public SectionSolver Solver => solver;

    public StrengthReduction Reduction => reduction;

    public double AxialCap => axialCap;

    /// <summary>The same surface with the neutral axis free to turn, as a moment out of plane needs.</summary>
    public DesignSurface Unrestrained => field ??= solver.Restrained ? new(solver.Unrestrained(), reduction, axialCap) : this;

    /// <summary>The load over the distance to the surface along its own ray. φ scales along that ray, so it cannot add a root.</summary>
    public RadialRatio Ratio(double p, double m, double mout)
    {
        if (p == 0 && m == 0 && mout == 0)
        {
            return new RadialRatio(0, default, Capped: false);
        }

        var point = Reduce(solver.OnRay(p, m, mout));
        var (state, length) = (point.Nominal, solver.View(Direction.Right).Depth);
        double Size(double force, double inPlane, double outOfPlane) =>
            (force * force * length * length) + (inPlane * inPlane) + (solver.Restrained ? 0 : outOfPlane * outOfPlane);
        var ratio = Math.Sqrt(Size(p, m, mout) / Size(state.P, state.M, state.Mout)) / point.Phi;
        return new RadialRatio(Math.Max(ratio, p / axialCap), point, p / axialCap > ratio);
    }

    /// <summary>
    /// The point where φPn equals a factored axial force, with the moment in a direction. Where φ folds the surface and there are
    /// several, the one with the smallest moment. None beyond the axial limits.
    /// </summary>
    public DesignPoint? MomentCapacity(Direction moment, double pu)
    {
        if (pu > axialCap)
        {
            return null;
        }

        var search = new AxialSearch(this, moment, pu);
        var (near, far) = (search.At(pu / reduction.Greatest), search.At(pu / reduction.Least));
        if (near.Point is not { } first || pu == 0)
        {
            return near.Point;
        }

        var mayFold = reduction.CanFold && pu > 0 && first.Phi != far.Point?.Phi;
        return search.Roots(near, far, mayFold ? FoldSamples : 1);
    }

    public DesignPoint Reduce(in SectionState state) => new(state, reduction.Phi(state));
}

/// <param name="Capped">The axial cap, and not <paramref name="Point"/>, sets the ratio.</param>
internal readonly record struct RadialRatio(double Value, DesignPoint Point, bool Capped);
