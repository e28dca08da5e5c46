using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

/// <summary>Predicates on closed rings of points.</summary>
internal static class Polygons
{
    /// <summary>Positive for an anticlockwise ring.</summary>
    public static double SignedArea(IReadOnlyList<Point> ring)
    {
        double twice = 0;
        for (var i = 1; i + 1 < ring.Count; i++)
        {
            twice += Turn(ring[0], ring[i], ring[i + 1]);
        }

        return twice / 2;
    }

    /// <summary>Drops a point that repeats the next, as when a ring is closed by giving its first point again.</summary>
    public static IReadOnlyList<Point> WithoutRepeats(IReadOnlyList<Point> ring) =>
        [.. ring.Where((point, i) => point != ring[(i + 1) % ring.Count])];

    public static bool Contains(IReadOnlyList<Point> ring, Point point)
    {
        var inside = false;
        for (var i = 0; i < ring.Count; i++)
        {
            var (a, b) = EdgeOf(ring, i);
            if (a.Y > point.Y != b.Y > point.Y && point.X < a.X + ((point.Y - a.Y) * (b.X - a.X) / (b.Y - a.Y)))
            {
                inside = !inside;
            }
        }

        return inside;
    }

    public static double DistanceToEdge(IReadOnlyList<Point> ring, Point point)
    {
        var least = double.PositiveInfinity;
        for (var i = 0; i < ring.Count; i++)
        {
            var (a, b) = EdgeOf(ring, i).From(point);
            var (dx, dy) = (b.X - a.X, b.Y - a.Y);
            var t = Math.Clamp(-((a.X * dx) + (a.Y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
            var (x, y) = (a.X + (t * dx), a.Y + (t * dy));
            least = Math.Min(least, (x * x) + (y * y));
        }

        return Math.Sqrt(least);
    }

    /// <summary>The first two edges that cross or touch. Given one ring twice, neighbouring edges are exempt.</summary>
    public static (int First, int Second)? FindCrossing(IReadOnlyList<Point> first, IReadOnlyList<Point> second)
    {
        var same = ReferenceEquals(first, second);
        for (var i = 0; i < first.Count; i++)
        {
            var end = same && i == 0 ? second.Count - 1 : second.Count;
            for (var j = same ? i + 2 : 0; j < end; j++)
            {
                if (Meet(EdgeOf(first, i), EdgeOf(second, j)))
                {
                    return (i, j);
                }
            }
        }

        return null;
    }

    private static Edge EdgeOf(IReadOnlyList<Point> ring, int i) => new(ring[i], ring[(i + 1) % ring.Count]);

    private static bool Meet(Edge p, Edge q) =>
        Overlap(p.A.X, p.B.X, q.A.X, q.B.X) && Overlap(p.A.Y, p.B.Y, q.A.Y, q.B.Y)
        && Turn(p.A, p.B, q.A) * Turn(p.A, p.B, q.B) <= 0
        && Turn(q.A, q.B, p.A) * Turn(q.A, q.B, p.B) <= 0;

    private static bool Overlap(double a, double b, double c, double d) =>
        Math.Max(a, b) >= Math.Min(c, d) && Math.Max(c, d) >= Math.Min(a, b);

    private static double Turn(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));
}
