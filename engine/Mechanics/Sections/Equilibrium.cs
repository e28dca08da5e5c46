namespace WallPlatform.Mechanics;

/// <summary>The condition <c>OnP·P − OnMoment·(Moment − Shift·P) = Target</c>, whose left side rises through it with depth.</summary>
internal readonly record struct Condition(double OnP, double OnMoment, double Shift, double Target)
{
    public static Condition AxialForce(double p) => new(1, 0, 0, p);

    /// <summary>On the ray through a load, with both moments taken about a point <paramref name="shift"/> from the centroid.</summary>
    public static Condition Ray(double p, double moment, double shift) => new(moment, p, shift, 0);

    public (double Residual, double Slope) At(in Response state)
    {
        var moment = state.Moment - (Shift * state.P);
        var momentSlope = state.MomentSlope - (Shift * state.PSlope);

        // The opposite ray meets the condition too. Folding its side of the diagram over leaves one root.
        var sign = moment < 0 && state.P * OnMoment < 0 ? -OnMoment : OnMoment;
        return ((OnP * state.P) - (sign * moment) - Target, (OnP * state.PSlope) - (sign * momentSlope));
    }
}

/// <summary>Finds the neutral-axis depth for one bending direction, by Newton's method inside a bracket.</summary>
internal static class Equilibrium
{
    private const int MaxIterations = 300;
    private const double Tolerance = 1e-11;

    /// <summary>
    /// Displaced concrete makes the forces step back as each bar enters the stress block, so a condition can be met at several
    /// depths close together. This is the deepest, the safe one for boundary elements.
    /// </summary>
    public static (double C, Response State) Deepest(
        MaterialLaw law,
        Projection section,
        in Condition condition,
        double guess,
        double scale)
    {
        var root = Solve(law, section, condition, guess, scale);
        if (law.BlockRatio is not { } ratio)
        {
            return root;
        }

        // A deeper root needs bars that displace more concrete than the block gains on its way to them.
        var depth = ratio * root.C;
        var (next, bars) = section.BarsBelow(depth);
        var affordable = bars > 0 ? section.ZoneAbove(depth).Area + bars : 0;
        while (bars > 0 && section.ZoneAbove(next).Area < affordable)
        {
            depth = next * (1 + 1e-12);
            if (depth > ratio * root.C && condition.At(law.Respond(section, depth / ratio)).Residual < 0)
            {
                root = Solve(law, section, condition, depth / ratio, scale);
                affordable = section.ZoneAbove(ratio * root.C).Area + bars;
            }

            (next, bars) = section.BarsBelow(depth);
        }

        return root;
    }

    /// <param name="scale">A force typical of the section, which sets the tolerance.</param>
    public static (double C, Response State) Solve(MaterialLaw law, Projection section, in Condition condition, double guess, double scale)
    {
        var tolerance = Tolerance * scale * (Math.Abs(condition.OnP) + (Math.Abs(condition.OnMoment) * section.Depth));
        double low = 0, high = double.PositiveInfinity, c = guess, lastStep = double.PositiveInfinity, olderStep = lastStep;
        for (var i = 0; i < MaxIterations; i++)
        {
            var state = law.Respond(section, c);
            var (residual, slope) = condition.At(state);
            if (Math.Abs(residual) <= tolerance)
            {
                return (c, state);
            }

            if (!double.IsFinite(residual))
            {
                break;
            }

            (low, high) = residual < 0 ? (c, high) : (low, c);
            if (high - low <= 1e-14 * c)
            {
                return (c, AcrossJump(law.Respond(section, low), law.Respond(section, high), condition));
            }

            var next = c - (residual / slope);
            if (!(next > low && next < Math.Min(high, 16 * c) && Math.Abs(next - c) < 0.75 * olderStep))
            {
                next = double.IsInfinity(high) ? 4 * c : low == 0 ? c / 4 : (low + high) / 2;
            }

            (olderStep, lastStep, c) = (lastStep, Math.Abs(next - c), next);
        }

        throw new ConvergenceException("The neutral-axis depth was not found.");
    }

    /// <summary>The state with a bar only partly inside the stress block.</summary>
    private static Response AcrossJump(in Response below, in Response above, in Condition condition)
    {
        var (before, after) = (condition.At(below).Residual, condition.At(above).Residual);
        var t = before / (before - after);
        return below with
        {
            P = below.P + (t * (above.P - below.P)),
            Moment = below.Moment + (t * (above.Moment - below.Moment)),
            Lateral = below.Lateral + (t * (above.Lateral - below.Lateral)),
        };
    }
}

/// <summary>A solve that did not converge. Its wall becomes an error; the last iterate is never used.</summary>
internal sealed class ConvergenceException(string message) : Exception(message);
