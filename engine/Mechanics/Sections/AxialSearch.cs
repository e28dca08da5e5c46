namespace WallPlatform.Mechanics;

/// <summary>Searches nominal axial strength for every point where φPn = Pu, and keeps the one with the smallest moment.</summary>
internal struct AxialSearch(DesignSurface surface, Direction moment, double pu)
{
    private DesignPoint? smallest;

    private readonly double Tolerance => 1e-9 * Math.Abs(pu);

    /// <summary>Past the end of the surface the factor is taken as its nearest limit, which keeps the sign of the excess.</summary>
    public readonly Sample At(double pn)
    {
        DesignPoint? point = surface.Solver.AtMomentDirection(moment, pn) is { } state ? surface.Reduce(state) : null;
        var phi = point?.Phi ?? (pn < 0 ? surface.Reduction.Greatest : surface.Reduction.Least);
        return new Sample(pn, (phi * pn) - pu, point);
    }

    public DesignPoint? Roots(Sample first, Sample last, int intervals)
    {
        Keep(first);
        var (before, current) = (first, first);
        for (var i = 1; i <= intervals; i++)
        {
            var next = i == intervals ? last : At(first.Pn + ((last.Pn - first.Pn) * i / intervals));
            Keep(next);
            Cross(current, next);
            if (i > 1 && TurnsBack(before, current, next))
            {
                // Two roots can hide between samples where the curve dips towards Pu and leaves it again.
                var nearest = Nearest(before, next, Math.Sign(current.Excess));
                Cross(before, nearest);
                Cross(nearest, next);
            }

            (before, current) = (current, next);
        }

        return smallest;
    }

    private readonly bool TurnsBack(in Sample a, in Sample b, in Sample c) =>
        Math.Abs(b.Excess) > Tolerance && (a.Excess - b.Excess) * b.Excess > 0 && (c.Excess - b.Excess) * b.Excess > 0;

    private readonly Sample Nearest(Sample low, Sample high, int sign)
    {
        for (var i = 0; i < 24; i++)
        {
            var third = (high.Pn - low.Pn) / 3;
            var (a, b) = (At(low.Pn + third), At(high.Pn - third));
            (low, high) = sign * a.Excess < sign * b.Excess ? (low, b) : (a, high);
        }

        return low;
    }

    private void Cross(in Sample a, in Sample b)
    {
        if (a.Excess < 0 == b.Excess < 0 || Math.Min(Math.Abs(a.Excess), Math.Abs(b.Excess)) <= Tolerance)
        {
            return;
        }

        var bracket = new Bracket(a.Pn, a.Excess, b.Pn, b.Excess);
        Sample trial;
        do
        {
            trial = At(bracket.Next);
            bracket.Narrow(trial.Pn, trial.Excess);
        }
        while (Math.Abs(trial.Excess) > Tolerance && bracket.Width > Tolerance);

        // A bracket that closes on the step made by a displaced bar lies between two states, with φ between theirs.
        if (trial.Point is { } point)
        {
            Keep(point with { Phi = pu / trial.Pn });
        }
    }

    private void Keep(in Sample sample)
    {
        if (sample.Point is { } point && Math.Abs(sample.Excess) <= Tolerance)
        {
            Keep(point);
        }
    }

    private void Keep(in DesignPoint point)
    {
        if (smallest is not { } other || point.Phi * point.Nominal.MomentAlong(moment) < other.Phi * other.Nominal.MomentAlong(moment))
        {
            smallest = point;
        }
    }

    internal readonly record struct Sample(double Pn, double Excess, DesignPoint? Point);
}
