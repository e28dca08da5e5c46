namespace WallPlatform.Tests;

/// <summary>
/// Strain compatibility written the obvious way: clip each ring by a half plane, sum the bars one by one, and find the depth by the
/// Illinois rule. It shares no code with the product, and is both its oracle and its baseline.
/// </summary>
internal sealed class PlainSolver
{
    private const double UltimateStrain = 0.003;

    private readonly Point[][] rings;
    private readonly double[] signs;
    private readonly Bar[] bars;
    private readonly (double Stress, double Beta, double Yield, double Modulus) material;

    public PlainSolver(
        IEnumerable<IEnumerable<Point>> outline,
        IEnumerable<Bar> steel,
        double stress,
        double beta,
        double yield,
        double modulus)
    {
        material = (stress, beta, yield, modulus);
        rings = [.. outline.Select(ring => ring.ToArray())];
        signs = [.. rings.Select((ring, i) => Math.Sign(Clip(ring, 1, 0, double.NegativeInfinity).Area) * (i == 0 ? 1.0 : -1))];
        var (area, x, y) = Zone(1, 0, double.NegativeInfinity);
        rings = [.. rings.Select(ring => ring.Select(p => new Point(p.X - (x / area), p.Y - (y / area))).ToArray())];
        bars = [.. steel.Select(bar => bar with { X = bar.X - (x / area), Y = bar.Y - (y / area) })];
    }

    /// <summary>The forces with the most compressed fibre towards (ux, uy), and the strain of the outermost tension bar.</summary>
    public (double P, double M, double Mout, double Strain) Forces(double ux, double uy, double c) => Forces(ux, uy, c, Top(ux, uy));

    /// <summary>About the centroid.</summary>
    public IReadOnlyList<Bar> Bars => bars;

    public double Depth(double ux, double uy) => Top(ux, uy) + Top(-ux, -uy);

    /// <summary>A depth at which the axial force is <paramref name="p"/>.</summary>
    public double Solve(double ux, double uy, double p)
    {
        var depth = Depth(ux, uy);
        return Illinois(ux, uy, p, 1e-9 * depth, Forces(ux, uy, depth).P >= p ? depth : 1e6 * depth);
    }

    /// <summary>The deepest such depth: between the depths at which bars enter the stress block, the force only rises.</summary>
    public double Deepest(double ux, double uy, double p)
    {
        var (top, depth) = (Top(ux, uy), Depth(ux, uy));
        var jumps = bars.Select(bar => (top - (bar.X * ux) - (bar.Y * uy)) / material.Beta * (1 + 1e-12))
            .Append(1e-9 * depth)
            .OrderDescending();
        var high = 1e6 * depth;
        foreach (var low in jumps)
        {
            if (Forces(ux, uy, low, top).P < p)
            {
                return Illinois(ux, uy, p, low, high);
            }

            high = low * (1 - 2e-12);
        }

        throw new InvalidOperationException("The force is below pure tension.");
    }

    private static (double Area, double X, double Y) Clip(Point[] ring, double ux, double uy, double level)
    {
        double area = 0, x = 0, y = 0;
        Point? first = null;
        Point last = default;
        void Keep(Point p)
        {
            if (first is not null)
            {
                var cross = (last.X * p.Y) - (p.X * last.Y);
                (area, x, y) = (area + (cross / 2), x + ((last.X + p.X) * cross / 6), y + ((last.Y + p.Y) * cross / 6));
            }

            first ??= p;
            last = p;
        }

        for (var i = 0; i < ring.Length; i++)
        {
            var (a, b) = (ring[i], ring[i + 1 == ring.Length ? 0 : i + 1]);
            var (ha, hb) = ((a.X * ux) + (a.Y * uy) - level, (b.X * ux) + (b.Y * uy) - level);
            if (ha >= 0)
            {
                Keep(a);
            }

            if (ha >= 0 != hb >= 0)
            {
                Keep(new Point(a.X + ((b.X - a.X) * ha / (ha - hb)), a.Y + ((b.Y - a.Y) * ha / (ha - hb))));
            }
        }

        if (first is { } start)
        {
            Keep(start);
        }

        return (area, x, y);
    }

    private (double Area, double X, double Y) Zone(double ux, double uy, double level)
    {
        double area = 0, x = 0, y = 0;
        for (var i = 0; i < rings.Length; i++)
        {
            var part = Clip(rings[i], ux, uy, level);
            (area, x, y) = (area + (signs[i] * part.Area), x + (signs[i] * part.X), y + (signs[i] * part.Y));
        }

        return (area, x, y);
    }

    public double Top(double ux, double uy)
    {
        var top = double.NegativeInfinity;
        foreach (var p in rings[0])
        {
            top = Math.Max(top, (p.X * ux) + (p.Y * uy));
        }

        return top;
    }

    private (double P, double M, double Mout, double Strain) Forces(double ux, double uy, double c, double top)
    {
        var a = material.Beta * c;
        var (area, x, y) = Zone(ux, uy, top - a);
        var (p, m, mout, least) = (material.Stress * area, material.Stress * x, material.Stress * y, UltimateStrain);
        foreach (var bar in bars)
        {
            var depth = top - (bar.X * ux) - (bar.Y * uy);
            var strain = UltimateStrain * (c - depth) / c;
            var force =
                bar.Area * (Math.Clamp(material.Modulus * strain, -material.Yield, material.Yield) - (depth <= a ? material.Stress : 0));
            (p, m, mout) = (p + force, m + (force * bar.X), mout + (force * bar.Y));
            least = strain < least ? strain : least;
        }

        return (p, m, mout, -least);
    }

    private double Illinois(double ux, double uy, double p, double low, double high)
    {
        var top = Top(ux, uy);
        var (atLow, atHigh) = (Forces(ux, uy, low, top).P - p, Forces(ux, uy, high, top).P - p);
        var (tolerance, side) = (1e-11 * (atHigh - atLow), 0);
        for (var i = 0; i < 500; i++)
        {
            var c = ((low * atHigh) - (high * atLow)) / (atHigh - atLow);
            var residual = Forces(ux, uy, c, top).P - p;
            if (Math.Abs(residual) <= tolerance)
            {
                return c;
            }

            if (residual < 0)
            {
                (low, atLow, atHigh, side) = (c, residual, side < 0 ? atHigh / 2 : atHigh, -1);
            }
            else
            {
                (high, atHigh, atLow, side) = (c, residual, side > 0 ? atLow / 2 : atLow, 1);
            }
        }

        throw new InvalidOperationException("The plain solver did not converge.");
    }
}
