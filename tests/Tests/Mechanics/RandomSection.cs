using WallPlatform.Mechanics;

namespace WallPlatform.Tests;

/// <summary>A random star-shaped polygon, sometimes stretched into a wall and sometimes hollow, with random bars inside it.</summary>
internal sealed record RandomSection(Point[][] Rings, Bar[] Bars, double Stress, double Beta, double Yield)
{
    public static RandomSection Draw(Random random)
    {
        var (count, stretch, hollow) = (random.Next(4, 13), random.Pick(1.0, 3, 12), random.Chance(0.3));
        var outer = Enumerable.Range(0, count).Select(i =>
        {
            var (angle, radius) = ((i + random.Between(-0.3, 0.3)) * Math.Tau / count, random.Between(200, 600));
            return new Point(stretch * radius * Math.Cos(angle), radius * Math.Sin(angle));
        }).ToArray();
        Point[][] rings = hollow ? [outer, [.. outer.Select(p => new Point(0.4 * p.X, 0.4 * p.Y))]] : [outer];
        var bars = Enumerable.Range(0, random.Next(3, 60)).Select(_ =>
        {
            var (i, t, r) = (random.Next(count), random.NextDouble(), random.Between(0.5, 0.9));
            var (a, b) = (outer[i], outer[(i + 1) % count]);
            return new Bar(r * (a.X + (t * (b.X - a.X))), r * (a.Y + (t * (b.Y - a.Y))), random.Between(80, 500));
        });
        return new RandomSection(rings, [.. bars], 0.85 * random.Between(20, 70), random.Between(0.65, 0.85), random.Pick(420.0, 550, 690));
    }

    public SectionSolver Tuned() => new(new Outline(Rings), Bars, new StressBlockLaw(Stress, Beta, 0.003, Yield, 200e3));

    public PlainSolver Plain() => new(Rings, Bars, Stress, Beta, Yield, 200e3);

    public RandomSection Map(Func<Point, Point> move) => this with
    {
        Rings = [.. Rings.Select(ring => ring.Select(move).ToArray())],
        Bars = [.. Bars.Select(bar => move(new Point(bar.X, bar.Y)) is var p ? bar with { X = p.X, Y = p.Y } : bar)],
    };
}
