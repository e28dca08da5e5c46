using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

/// <summary>Worked by hand. R has d = 250 mm and 3,016 mm² in a curtain, so 0.66 ρw^(1/3) √f′c = 0.5749 MPa on 750,000 mm².</summary>
public class OutOfPlaneShearTests
{
    private const string Id = "out-of-plane-shear";

    [Theory]
    [InlineData("ACI 318-19", 0, 0.75 * 431.1)]
    [InlineData("ACI 318-25", 2700, 0.75 * 806.1)]
    [InlineData("ACI 318-19", 12000, 0.75 * 1556.2)] // the axial term stops at 0.05 f′c
    [InlineData("ACI 318-19", -2000, 0.75 * 153.4)]
    [InlineData("ACI 318-19", -4000, 0)]
    [InlineData("ACI 318-14", 2700, 0.75 * 698.3)] // 0.17 √f′c
    [InlineData("ACI 318-14", -2000, 0.75 * 254.9)]
    [InlineData("ACI 318-99", 0, 0.85 * 698.3)]
    public void The_strength_follows_the_axial_force_in_either_kind_of_wall(string code, double p, double strength) =>
        Assert.All([WallSystem.Special, WallSystem.Ordinary], system =>
        {
            var check = (ShearTests.R with { Code = code, System = system }).WithLoads(Load(p) with { Vout = -100 }).Checked().Check(Id);

            Assert.Equal(100, check.Demand);
            Expect.Near(strength, check.Capacity, 0.001);
        });

    [Fact]
    public void The_strength_has_a_cap() => Expect.Near(
        0.75 * 0.42 * Math.Sqrt(60) * 750,
        (ShearTests.R with { Concrete = new() { Strength = 60 } }).WithLoads(Load(16000) with { Vout = 1 }).Checked().Check(Id).Capacity,
        1e-5);

    [Fact]
    public void The_load_with_the_least_compression_can_govern()
    {
        var wall = ShearTests.R.WithLoads(Load(2700) with { Vout = 400 }, Load(0) with { Name = "light", Vout = 330 });

        Assert.Equal(("light", Status.Fail), (wall.Checked().Check(Id).Load, wall.Checked().Check(Id).Status));
    }

    [Fact]
    public void One_curtain_off_centre_is_taken_from_its_worse_face()
    {
        var wall = ShearTests.R.WithBars(bars => bars with { Bars = [.. bars.Bars!.Where(bar => bar.Y > 0)] }) with { Code = "ACI 318-14" };

        Expect.Near(0.75 * 698.3 * 50 / 250, wall.WithLoads(Load(0) with { Vout = 1 }).Checked().Check(Id).Capacity, 0.001);
    }

    /// <summary>d = 13.5625 in, λs = 0.9213 and ρw = 0.001905, so Vc = (64.60 + 37.20) x 336 x 13.5625 lb.</summary>
    [Fact]
    public void A_thick_special_wall_has_a_size_effect_and_the_low_phi_in_an_earthquake() =>
        Expect.Near(0.60 * 463.9, ConfinedWall.Wall.WithLoads(Quake(1200, 3000, 47) with { Vout = 5 }).Checked().Check(Id).Capacity, 1e-3);

    /// <summary>The least web carries about 200 kN, and one of 0.9% about 350.</summary>
    [Fact]
    public void A_design_adds_web_steel_for_it_and_fails_where_only_thickness_would_do()
    {
        WallResult Design(double vout) =>
            (ShearTests.R with { System = WallSystem.Ordinary, Reinforcement = null }).WithLoads(Load(0) with { Vout = vout }).Designed();

        Design(330).Passes();
        Assert.InRange(Design(330).Check(Id).Ratio ?? 0, 0.9, 1);
        Assert.Equal([Id], Design(900).Failing());
    }
}
