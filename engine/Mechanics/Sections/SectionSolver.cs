using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

/// <summary>
/// Strain compatibility on any polygon with holes. The in-plane projections are built once and shared by every load; after that a
/// solve allocates nothing. A solve never depends on an earlier one. Not for use by several threads at once.
/// </summary>
internal sealed class SectionSolver
{
    private const double LateralTolerance = 1e-9;

    private readonly Bar[] bars;
    private readonly Projection right;
    private Projection? left;
    private Projection? turned;

    /// <param name="restrained">Holds the neutral axis square to x, whatever moment out of plane that takes.</param>
    public SectionSolver(Outline outline, Bar[] bars, MaterialLaw law, bool restrained = false)
        : this(outline, bars, law, restrained, new Projection(outline, bars, Direction.Right))
    {
    }

    private SectionSolver(Outline outline, Bar[] bars, MaterialLaw law, bool restrained, Projection right)
    {
        (Outline, this.bars, Law, Restrained, this.right) = (outline, bars, law, restrained, right);
        Tension = Evaluate(right, 1e-15 * right.Depth);
        Compression = Evaluate(right, double.PositiveInfinity);
    }

    public Outline Outline { get; }

    public MaterialLaw Law { get; }

    public bool Restrained { get; }

    public SectionState Tension { get; }

    public SectionState Compression { get; }

    public double SteelArea => right.SteelArea;

    private double ForceScale => (0.01 * Compression.P) - Tension.P;

    /// <summary>The same section under another law, sharing its projections.</summary>
    public SectionSolver With(MaterialLaw law) => new(Outline, bars, law, Restrained, right) { left = left };

    public SectionSolver Unrestrained() => new(Outline, bars, Law, restrained: false, right) { left = left };

    /// <summary>The section seen from a direction. Unless that is along x, it is valid only until the next call.</summary>
    public Projection View(Direction direction)
    {
        if (direction.Y == 0)
        {
            return direction.X > 0 ? right : left ??= new Projection(Outline, bars, Direction.Left);
        }

        if (turned is null)
        {
            return turned = new Projection(Outline, bars, direction);
        }

        turned.Aim(direction);
        return turned;
    }

    public SectionState AtDepth(Direction compression, double c) => Evaluate(View(compression), c);

    /// <summary>The strength at an axial force with the neutral axis square to a direction; none beyond the axial limits.</summary>
    public SectionState? AtAxialForce(Direction compression, double p)
    {
        if (!(p > Tension.P && p < Compression.P))
        {
            return null;
        }

        var view = View(compression);
        var (c, state) = Equilibrium.Deepest(Law, view, Condition.AxialForce(p), ShareOfRange(p) * view.Depth, ForceScale);
        return State(view, c, state);
    }

    /// <summary>The strength at an axial force with the moment in a direction, the neutral axis turning as it must.</summary>
    public SectionState? AtMomentDirection(Direction moment, double p)
    {
        if (!(p > Tension.P && p < Compression.P))
        {
            return null;
        }

        if (Restrained || moment.Y == 0)
        {
            var square = AtAxialForce(moment.X < 0 ? Direction.Left : Direction.Right, p);
            if (Restrained || IsNegligible(square?.Mout ?? 0))
            {
                return square;
            }
        }

        return Turn(new AxialTarget(p, moment), moment, ShareOfRange(p));
    }

    /// <summary>Where the ray from the origin through a load, which must not be zero, leaves the nominal surface.</summary>
    public SectionState OnRay(double p, double m, double mout)
    {
        // About the line of the pole on the load's side, the load's moment always points to the side of the surface that it meets.
        var pole = p < 0 ? Tension : Compression;
        var shift = new Point(pole.M / pole.P, Restrained ? 0 : pole.Mout / pole.P);
        var ray = new RayTarget(p, m - (p * shift.X), Restrained ? 0 : mout - (p * shift.Y), shift);
        var size = Math.Abs(p) * right.Depth;
        if (Math.Abs(ray.M) + Math.Abs(ray.Mout) <= 1e-10 * size)
        {
            return pole;
        }

        if (Math.Abs(ray.Mout) <= 1e-13 * (size + Math.Abs(ray.M)))
        {
            var view = View(ray.M < 0 ? Direction.Left : Direction.Right);
            var (c, response) = Equilibrium.Deepest(Law, view, ray.For(view.Direction), 0.25 * view.Depth, ForceScale);
            var square = State(view, c, response);
            if (Restrained || IsNegligible(square.Mout - (square.P * shift.Y)))
            {
                return square;
            }
        }

        return Turn(ray, Direction.Of(ray.M, ray.Mout), 0.25) ?? throw new ConvergenceException("The neutral-axis angle was not found.");
    }

    /// <summary>
    /// Turns the neutral axis through the half circle that faces the moment until nothing is left over across it. The search starts
    /// from the elastic axis and is spaced by the section's inertia, which keeps it short for a long thin wall.
    /// </summary>
    private SectionState? Turn<T>(T target, Direction moment, double depthShare)
        where T : struct, ITarget
    {
        var (ixx, iyy, ixy) = (Outline.Ixx, Outline.Iyy, Outline.Ixy);
        double Spread(Direction u) => Math.Sqrt((ixx * u.X * u.X) + (2 * ixy * u.X * u.Y) + (iyy * u.Y * u.Y));
        var elastic = Direction.Of((iyy * moment.X) - (ixy * moment.Y), (ixx * moment.Y) - (ixy * moment.X));
        var side = moment.Normal;
        var sideWeight = Spread(elastic) / Spread(side);

        (SectionState State, double Miss) Try(double s)
        {
            var (ahead, aside) = (1 - Math.Abs(s), s * sideWeight);
            var view = View(Direction.Of((ahead * elastic.X) + (aside * side.X), (ahead * elastic.Y) + (aside * side.Y)));
            var (c, response) = Equilibrium.Solve(Law, view, target.For(view.Direction), depthShare * view.Depth, ForceScale);
            depthShare = Math.Clamp(c / view.Depth, 1e-4, 2);
            var state = State(view, c, response);
            return (state, target.Miss(state, right.Depth));
        }

        var latest = Try(0);
        var tolerance = target.MissTolerance(ForceScale, right.Depth);
        if (Math.Abs(latest.Miss) <= tolerance)
        {
            return latest.State;
        }

        var end = latest.Miss < 0 ? 1.0 : -1.0;
        var opposite = target.MissAtSide is { } known ? (State: latest.State, Miss: end * known) : Try(end);
        if (opposite.Miss < 0 == latest.Miss < 0)
        {
            return null;
        }

        var bracket = new Bracket(end, opposite.Miss, 0, latest.Miss);
        while (bracket.Width > 1e-11)
        {
            var s = bracket.Next;
            var trial = Try(s);
            if (Math.Abs(trial.Miss) <= tolerance)
            {
                return trial.State;
            }

            bracket.Narrow(s, trial.Miss);
            (opposite, latest) = (trial.Miss < 0 == latest.Miss < 0 ? opposite : latest, trial);
        }

        return latest.State.Towards(opposite.State, latest.Miss / (latest.Miss - opposite.Miss));
    }

    private double ShareOfRange(double p) => (p - Tension.P) / (Compression.P - Tension.P);

    private bool IsNegligible(double moment) => Math.Abs(moment) <= LateralTolerance * ForceScale * right.Depth;

    private SectionState Evaluate(Projection view, double c) => State(view, c, Law.Respond(view, c));

    private SectionState State(Projection view, double c, in Response response)
    {
        var u = view.Direction;
        return new SectionState(
            u,
            c,
            response.P,
            (response.Moment * u.X) - (response.Lateral * u.Y),
            (response.Moment * u.Y) + (response.Lateral * u.X),
            Law.TensileStrain(view, c));
    }
}
