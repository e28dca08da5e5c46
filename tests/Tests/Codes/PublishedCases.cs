using WallPlatform.Codes;
using WallPlatform.Codes.Aci318;
using WallPlatform.Mechanics;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>Worked examples to ACI 318-19 and 318-14, within 0.5%. docs/validation.md credits their publishers and transcribers.</summary>
public class PublishedCases
{
    private static readonly Wall TiedColumn = Rectangle(16, 16, 5, Pairs([2.5, 13.5], 1.0, 5.5, 1.83333));

    /// <summary>ACI Handbook MNL-17(21), shear wall Example 2, before its ends are widened.</summary>
    private static readonly Wall Handbook = Rectangle(
            336,
            12,
            5,
            Pairs([3, .. Enumerable.Range(1, 27).Select(i => 12.0 * i), 333], 0.79, 3.25))
        .WithBars(bars => bars with { Horizontal = Spaced("No.6", 12) }) with
    {
        Height = 1104,
        Storeys = new Storeys(8),
        Seismic = new() { Cd = 5, ElasticDisplacement = 2.4 },
        Options = new() { ShearPhi = 0.6, UnsupportedHeight = 216 },
        Loads = new() { Factored = [Quake(1015, 37200, 470), Quake(1200, 37200, 470)] },
    };

    [Theory]
    [InlineData("fs = 0", 622.3, 169.86)]
    [InlineData("fs = 0.5 fy", 421.9, 220.05)]
    [InlineData("balanced", 270.9, 250.77)]
    [InlineData("tension-controlled", 171.6, 286.75)]
    public void StructurePoints_tied_column_has_its_control_points(string label, double phiPn, double phiMn)
    {
        Expect.Near(phiPn, Control(label).PhiPn);
        Expect.Near(phiMn, Control(label).PhiMn);
    }

    [Fact]
    public void StructurePoints_tied_column_has_its_limits()
    {
        Expect.Near(1534.0, Control("maximum compression").Pn);
        Expect.Near(997.1, Control("maximum compression").Pn * Control("maximum compression").Phi);
        Expect.Near(797.7, Control("axial cap").PhiPn);
        Expect.Near(3.25, Control("pure bending").C);
        Expect.Near(213.91, Control("pure bending").PhiMn);
        Expect.Near(-432.0, Control("maximum tension").PhiPn);
    }

    [Fact]
    public void StructurePoints_biaxial_column_has_its_point()
    {
        var wall = Rectangle(16, 20, 6, [.. Pairs([2.5, 13.5], 0.79, 7.5, 2.5), .. Pairs([8], 0.79, 7.5)])
            .WithLoads(Load(283.72, 133.83, mout: 214.29));
        var rules = DesignCodes.Named(wall.Code).For(wall);
        var surface = rules.Surface(BarLayout.Place(rules.Shape, wall.Reinforcement ?? new(), wall.Units));
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(46.1));

        var (state, phi) = surface.Reduce(surface.Solver.AtDepth(new Direction(cos, sin), 12.5));

        Expect.Near(425.37, state.P / 1e3);
        Expect.Near(321.28, state.Mout / 12e3);
        Expect.Near(200.64, state.M / 12e3);
        Expect.Near(283.72, phi * state.P / 1e3);
        Expect.Near(1, wall.Analysed().Ratio);
    }

    [Fact]
    public void The_ETABS_verification_wall_has_its_ratio()
    {
        var wall = Rectangle(60, 12, 4, [.. Pairs([2, 58], 1.0, 4), .. Pairs([16, 30, 44], 0.2, 4)]) with { Code = "ACI 318-14" };

        Expect.Near(1.007, wall.WithLoads(Load(735, 1504)).Analysed().Ratio);
    }

    [Fact]
    public void StructurePoints_shear_wall_has_its_shear_strength_and_passes()
    {
        var wall = Rectangle(216, 10, 4, []).WithLoads(Load(207, 4665, 121)) with
        {
            System = WallSystem.Ordinary,
            Height = 648,
            Storeys = new Storeys(5),
            Reinforcement = new() { Cover = 1, Vertical = Spaced("No.5", 18), Horizontal = Spaced("No.4", 16) },
        };

        var result = wall.Checked();

        result.Passes();
        Assert.Equal(24, result.Bars.Count);
        Expect.Near(447.92, result.Number("phiVn"));
        Expect.Near(0.0025, result.Check("horizontal-ratio").Capacity);
        Expect.Near(0.00344, result.Check("vertical-ratio").Capacity);
        Assert.Equal((18, 18), (result.Check("vertical-spacing").Capacity, result.Check("horizontal-spacing").Capacity));

        // The example prints a closed-form moment, 4,808. These two are by strain compatibility, worked apart from this product.
        Expect.Near(5393, (wall with { System = null }).WithLoads(Quake(207, 4665, 121)).Checked().Number("Mn"));
        Expect.Near(5009, result.Loads[0].MomentCapacity);
    }

    [Fact]
    public void The_handbook_wall_has_its_shear()
    {
        var result = Handbook.Checked();

        Expect.Near(0.0061, result.Check("horizontal-ratio").Capacity);
        Expect.Near(0.011, result.Check("vertical-ratio").Capacity);
        Assert.Equal(1.5, result.Number("OmegaV"));
        Expect.Near(1.57, result.Number("omegaVDynamic"));
        Expect.Near(1107, result.Number("Ve"));
        Expect.Near(1227, result.Number("phiVn"));
        Expect.Near(2851, result.Check("shear-limit").Capacity / 0.6 * 10 / 8);
    }

    /// <summary>The handbook does not state the axial force behind c and Mpr, so those two are loose targets.</summary>
    [Fact]
    public void The_handbook_wall_has_its_moments()
    {
        var result = Handbook.Checked();

        Expect.Near(40200, result.Loads[0].MomentCapacity);
        Expect.Near(41860, result.Loads[2].MomentCapacity);
        Expect.Near(67.9, result.Number("c"), 0.015);
        Expect.Near(51900, result.Number("Mpr"), 0.025);
    }

    [Fact]
    public void The_handbook_wall_has_its_boundary_element_at_the_printed_depth()
    {
        var wall = new AciWall(Handbook, new Aci2019(), traced: false);
        var result = Handbook.Checked();

        Expect.Near(0.0163, result.Check("drift-capacity").Demand);
        Assert.Equal((Status.Fail, 0.015), (result.Check("drift-capacity").Status, result.Check("drift-capacity").Capacity));
        Expect.Near(0.00825, 0.0163 * result.Number("cLimit") / 67.9);
        Assert.Equal(13.5, result.Check("boundary-width").Demand);
        Expect.Near(23.9, DriftCapacity.Width(wall, 67.9).Value);
        Expect.Near(34.25, BoundaryNeed.LengthFor(wall, 67.85).Value);
        Assert.Equal(0.0035, DriftCapacity.Equation(wall, 67.9, 12, 1107e3).Value, 0.00005);
        Expect.Near(0.0173, DriftCapacity.Equation(wall, 67.9, 16, 1107e3).Value);
    }

    [Fact]
    public void The_handbook_wall_has_its_confinement_once_widened()
    {
        var hoops = new Hoops { Bar = BarSize.Parse("No.4"), Spacing = 4, LegsAlong = 3, LegsAcross = 5 };
        var wall = Handbook with
        {
            Section = Handbook.Section with { Shape = Shape.Barbell, Ends = new() { Length = 34, Width = 16 } },
            Reinforcement = new()
            {
                Cover = 1.5,
                Vertical = Spaced("No.8", 12),
                Horizontal = Spaced("No.6", 12),
                Ends = new() { Bar = BarSize.Parse("No.8"), Along = 5, Across = 3, Hoops = hoops },
            },
        };

        Expect.Near(0.00875, wall.Checked().Check("ash-across").Demand / (4 * 31));
        Expect.Near(0.00875, wall.Checked().Check("ash-along").Demand / (4 * 13));
    }

    private static DiagramPoint Control(string label) =>
        Assert.Single(TiedColumn.WithLoads(Load(0)).Analysed().Diagram?.Positive ?? [], point => point.Label == label);

    private static Bar[] Pairs(double[] xs, double area, params double[] ys) =>
        [.. from x in xs from y in ys from sign in (int[])[-1, 1] select new Bar(x, sign * y, area)];

    private static Wall Rectangle(double length, double thickness, double fc, Bar[] bars) => new()
    {
        Name = "case",
        Code = "ACI 318-19",
        Units = UnitSystem.US,
        Concrete = new() { Strength = fc },
        Steel = new() { Yield = 60 },
        Section = new() { Shape = Shape.Rectangle, Length = length, Thickness = thickness },
        Reinforcement = new() { Bars = bars },
        Loads = new(),
    };
}
