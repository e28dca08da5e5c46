using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>
/// "Example 4. Design of RC Shear Wall per IBC 2000". Figures that the article does not print are from a recalculation made apart
/// from this product, which put the end bars 2.5 in from the faces; here the cover and hoops put them at 2.625 in.
/// </summary>
public class Example4Tests
{
    private static readonly Wall Modern = Barbell with { Code = "ACI 318-19" };

    [Fact]
    public void It_passes_with_the_articles_figures()
    {
        var result = Barbell.Checked();

        result.Passes();
        Expect.Near(26, result.Number("c"));
        Expect.Near(786, result.Number("phiVn"));
        Expect.Near(1331, result.Check("shear-limit").Capacity);
        Expect.Near(61.4, result.Number("cLimit"));
        Assert.False(result.Values["specialBoundary"].Flag);
        Expect.Near(0.00287, result.Check("horizontal-ratio").Capacity);
        Expect.Near(0.0043, result.Check("vertical-ratio").Capacity);
        Expect.Near(0.0293, result.Check("end-maximum").Demand);
        Assert.Equal(("flexure", "0.634D - E"), (result.Governing, result.Check("flexure").Load));
    }

    [Fact]
    public void Its_combinations_are_the_articles_with_the_earthquake_both_ways()
    {
        // 1.4 x 316 + 1.7 x 34; (1.2 + 0.266) x 316 + 17 ± 38; (0.9 - 0.266) x 316 ± 38.
        (double, double, double)[] expected =
            [(500.2, 0, 0), (518.256, 16855, 382), (442.256, -16855, -382), (238.344, 16855, 382), (162.344, -16855, -382)];

        Assert.Equal(expected, Barbell.Checked().Loads.Select(load => (load.P, load.M, load.V)));
    }

    [Theory]
    [InlineData(520, 26.05, 23082, 27284, 19784, 0.821)]
    [InlineData(162.3, 19.61, 19803, 24133, 17527, 0.875)]
    public void Its_strengths_match_the_recalculation(double p, double c, double mn, double mpr, double phiMn, double phi)
    {
        var (old, modern) = (Barbell.WithLoads(Quake(p, 16855, 382)).Checked(), Modern.WithLoads(Quake(p, 16855, 382)).Checked());

        Expect.Near(c, old.Number("c"));
        Expect.Near(mn, old.Number("Mn"));
        Expect.Near(mpr, modern.Number("Mpr"));
        Expect.Near(phiMn, old.Loads[0].MomentCapacity);
        Expect.Near(phi, old.Loads[0].Phi);
    }

    [Fact]
    public void Asked_for_a_special_boundary_element_it_gives_the_articles_detailing()
    {
        var result = (Barbell with { Options = new() { SpecialBoundary = SpecialBoundary.Always } }).Checked();

        result.Passes();
        Assert.True(result.Values["specialBoundary"].Flag);
        Expect.Near(13, result.Number("boundaryLength"));
        Assert.Equal(4.5, result.Check("hoop-spacing").Capacity);
        Expect.Near(0.39, result.Check("ash-across").Demand);
        Expect.Near(0.39, result.Check("ash-along").Demand);
        Assert.Equal(0.93, result.Check("ash-across").Capacity);
        Assert.Equal(21.5 * 12, result.Number("confinementHeight"));
    }

    [Fact]
    public void With_no_special_element_its_columns_still_need_ties_at_eight_inches()
    {
        Assert.Equal(8, Barbell.Checked().Check("tie-spacing").Capacity);
        Assert.Equal(["tie-spacing"], Barbell.WithHoops(hoops => hoops with { Spacing = 8.5 }).Checked().Failing());
        Assert.Equal(Status.Incomplete, Barbell.WithEnds(end => end with { Hoops = null }).Checked().Status);
    }

    [Fact]
    public void By_the_stress_method_it_needs_a_special_element()
    {
        var result = (Barbell with { Options = new() { BoundaryMethod = BoundaryMethod.Stress } }).Checked();

        Assert.Equal(0.36, result.Number("boundaryStress") / 4 ?? 0, 0.005);
        Assert.True(result.Values["specialBoundary"].Flag);
    }

    [Fact]
    public void Under_ACI_318_19_it_fails_shear()
    {
        var result = (Modern with { Loads = Modern.Loads with { LiveFactor = 0.5 } }).Checked();

        Assert.Equal(["shear"], result.Failing());
        Expect.Near(884, result.Number("Ve"), 0.001);
        Expect.Near(694, result.Number("phiVn"), 0.001);
        Expect.Near(1.619, result.Number("OmegaV"));
        Expect.Near(1.429, result.Number("omegaVDynamic"));
        Expect.Near(57.0, result.Number("cLimit"));
        Expect.Near(884, Modern.Checked().Number("Ve"));
    }

    [Fact]
    public void A_design_cures_that_and_keeps_what_is_given()
    {
        var wall = Modern.WithBars(bars => bars with { Horizontal = null });

        var result = wall.Designed();

        result.Passes();
        Assert.Equal(wall.Reinforcement.Json(), (result.Wall.WithBars(bars => bars with { Horizontal = null })).Reinforcement.Json());

        // ρt = (887.5 / 0.75 / 3096 - 0.1265) / 60 = 0.00426, or 0.02556 in²/in in each curtain. No.5 at 12 gives 0.02583.
        Assert.Equal(Spaced("No.5", 12), result.Wall.Reinforcement?.Horizontal);
    }
}
