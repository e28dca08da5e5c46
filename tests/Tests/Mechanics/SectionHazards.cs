using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>
/// Faults that other wall programs have shipped. The expected values come from a strain-compatibility script written apart from
/// this product, and hold within 1%.
/// </summary>
public class SectionHazards
{
    private static readonly double Area = Math.PI * 64;

    private static readonly Bar[] WebBars = [.. Grid(Steps(100, 15), [-100, 100])];

    public static Wall R { get; } = new()
    {
        Name = "R",
        Code = "ACI 318-19",
        Units = UnitSystem.SI,
        Concrete = new() { Strength = 30 },
        Steel = new() { Yield = 420 },
        Section = new() { Shape = Shape.Rectangle, Length = 3000, Thickness = 300 },
        Reinforcement = new() { Bars = WebBars },
        Loads = new(),
    };

    private static Wall U => R.WithBars(_ => new() { Bars = [.. WebBars, .. Grid(Steps(200, 4), [-100, -33, 33, 100])] });

    private static Wall T =>
        Flanged([(0, -150), (3000, -150), (3000, -1500), (3300, -1500), (3300, 1500), (3000, 1500), (3000, 150), (0, 150)], -1400);

    private static Wall L => Flanged([(0, -150), (3300, -150), (3300, 2850), (3000, 2850), (3000, 150), (0, 150)], -50);

    [Fact]
    public void An_L_wall_under_M_alone_turns_its_neutral_axis()
    {
        var load = Under(L, 3000, -5000);

        Expect.Near(9596, load.MomentCapacity, 0.01);
        Assert.Equal(43, 180 - Math.Abs(load.CompressionAngle ?? 0), 1.0);
        Expect.Near(14003, Under(L with { Options = new() { Bending = Bending.InPlane } }, 3000, -5000).MomentCapacity, 0.01);
    }

    [Theory]
    [InlineData(1000, 8620)]
    [InlineData(-1000, 7938)]
    public void Moments_are_about_the_gross_centroid_not_the_plastic_one(double m, double capacity) =>
        Expect.Near(capacity, Under(U, 5000, m).MomentCapacity, 0.01);

    [Theory]
    [InlineData(14000)]
    [InlineData(-2300)]
    public void Beyond_the_axial_limits_a_wall_fails_and_has_no_moment_capacity(double p)
    {
        var result = R.WithLoads(Load(p, 1)).Analysed();

        Assert.Equal(Status.Fail, result.Status);
        Assert.Null(result.Loads[0].MomentCapacity);
    }

    [Fact]
    public void Just_inside_pure_tension_the_solve_converges() => Assert.Equal(15, Under(R, -2270, 1).MomentCapacity ?? 0, 0.5);

    [Fact]
    public void The_curve_is_computed_beyond_a_depth_of_the_whole_length()
    {
        var points = Diagram(R).Where(point => point.C is not null).ToList();

        var (below, above) = (points.Last(point => point.C < 3000), points.First(point => point.C >= 3000));
        Expect.Near(20695, below.Pn + ((above.Pn - below.Pn) * (3000 - below.C) / (above.C - below.C)), 0.01);
        Assert.True(points.Count(point => point.C > 3000) >= 10);
        Expect.Near(25330, Diagram(R)[^1].Pn, 0.001);
    }

    [Theory]
    [InlineData("tension-controlled", 5498, 7884)]
    [InlineData("balanced", 7268, 6495)]
    public void The_corners_of_phi_are_points_of_the_diagram(string label, double p, double m)
    {
        var corner = Assert.Single(Diagram(R), point => point.Label == label);

        Expect.Near(p, corner.PhiPn, 0.01);
        Expect.Near(m, corner.PhiMn, 0.01);
    }

    [Fact]
    public void Design_strength_is_solved_at_phi_Pn_not_at_Pn() => Expect.Near(414, Under(R, -2000, 100).MomentCapacity, 0.01);

    [Fact]
    public void Where_phi_folds_the_curve_the_smallest_moment_is_reported() =>
        Expect.Near(14545, Under(T, 23000, 1000).MomentCapacity, 0.01);

    [Fact]
    public void The_radial_ratio_and_the_moment_capacity_are_told_apart()
    {
        var load = Under(R, 12000, 1000);

        Assert.Equal(0.91, load.Ratio, 0.005);
        Assert.Equal(0.21, load.M / load.MomentCapacity ?? 0, 0.005);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_reported_capacity_is_in_equilibrium_by_the_plain_solver(bool flanged)
    {
        var wall = flanged ? T : R;
        Point[] ring = flanged ? [.. T.Section.Outline ?? []] : [new(0, -150), new(3000, -150), new(3000, 150), new(0, 150)];
        var plain = new PlainSolver([ring], wall.Reinforcement?.Bars ?? [], 25.5, 0.85 - (0.05 * 2 / 7), 420, 200e3);
        var (least, most) = flanged ? (-4500, 26000) : (-2270, 13100);
        var loads = Enumerable.Range(0, 400).Select(i => Load(least + ((most - least) * (i / 2) / 199.0), i % 2 == 0 ? 1 : -1));

        Assert.All(wall.WithLoads([.. loads]).Analysed().Loads, load =>
        {
            var (p, m, _, strain) = plain.Forces(load.M, 0, load.NeutralAxisDepth ?? 0);
            var phi = Math.Clamp(0.65 + (0.25 * (strain - 0.0021) / 0.003), 0.65, 0.9);
            Assert.Equal(load.P, phi * p / 1e3, 0.01);
            Assert.Equal(load.MomentCapacity ?? 0, Math.Max(0, phi * m * load.M / 1e6), 0.01);
        });
    }

    [Fact]
    public void Phi_starts_from_the_steels_own_yield_strain()
    {
        // fy 550 yields at 0.00275, so at 0.005 φ = 0.65 + 0.25 x 0.00225 / 0.003. There c = 2900 x 0.003 / 0.008.
        var plain = new PlainSolver(
            [
                [new(0, -150), new(3000, -150), new(3000, 150), new(0, 150)],
            ],
            WebBars,
            25.5,
            0.85 - (0.05 * 2 / 7),
            550,
            200e3);

        var load = Under(R with { Steel = new() { Yield = 550 } }, 0.8375 * plain.Forces(1, 0, 1087.5).P / 1e3, 1);

        Expect.Near(0.8375, load.Phi, 1e-6);
    }

    private static LoadResult Under(Wall wall, double p, double m) => Assert.Single(wall.WithLoads(Load(p, m)).Analysed().Loads);

    private static IReadOnlyList<DiagramPoint> Diagram(Wall wall) => wall.WithLoads(Load(0)).Analysed().Diagram?.Positive ?? [];

    private static Wall Flanged((double X, double Y)[] outline, double firstBar) => R with
    {
        Section = new() { Shape = Shape.Polygon, Outline = [.. outline.Select(p => new Point(p.X, p.Y))] },
        Reinforcement = new() { Bars = [.. WebBars, .. Grid([3050, 3250], Steps(firstBar, 15))] },
    };

    private static double[] Steps(double first, int count) => [.. Enumerable.Range(0, count).Select(i => first + (200 * i))];

    private static IEnumerable<Bar> Grid(double[] xs, double[] ys) => xs.SelectMany(x => ys.Select(y => new Bar(x, y, Area)));
}
