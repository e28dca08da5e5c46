using WallPlatform.Mechanics;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

public class LayoutTests
{
    [Fact]
    public void Example_4_has_twelve_bars_in_each_column_and_eighteen_pairs_in_the_web()
    {
        var bars = Barbell.Analysed().Bars;

        var web = bars.Where(bar => bar.Area == 0.31).ToList();
        Assert.Equal(24, bars.Count(bar => bar.Area == 0.79));
        Assert.Equal(Enumerable.Range(0, 18).Select(i => 27.0 + (12 * i)), web.Select(bar => bar.X).Distinct());
        Assert.All(web, bar => Assert.Equal(6 - 1.5 - 0.625 - 0.3125, Math.Abs(bar.Y)));
        Assert.Equal([4, 2, 2, 4], bars.Where(bar => bar.X < 18).CountBy(bar => bar.X).Select(row => row.Value));
        Assert.Equal(2.625, bars.Min(bar => bar.X));
    }

    [Theory]
    [InlineData(3000, 15, 100)]
    [InlineData(3100, 16, 50)]
    [InlineData(3010, 16, 48)] // centring gives 5, which is inside the cover
    public void Without_end_bars_the_web_stops_within_half_a_spacing_of_the_ends(double length, int rows, double first)
    {
        var wall = SectionHazards.R.WithLoads(Load(0)) with
        {
            Section = new() { Shape = Shape.Rectangle, Length = length, Thickness = 300 },
            Reinforcement = new() { Cover = 40, Vertical = Spaced("16mm", 200) },
            Height = 30000,
        };

        var result = wall.Checked();

        Assert.Equal((2 * rows, first, length - first), (result.Bars.Count, result.Bars.Min(bar => bar.X), result.Bars.Max(bar => bar.X)));
        Assert.Equal(Status.Pass, result.Check("web-clearance").Status);
    }

    [Fact]
    public void The_steel_weighs_what_a_take_off_by_hand_gives()
    {
        // in² per inch of height. Verticals 24 x 0.79 + 36 x 0.31; horizontals 0.62 x 255 / 18.
        // Each set: a hoop of 60 in and two crossties of 15 in, each with two hooks of 3 x 0.625 + 3.75 in.
        var volume = 30.12 + (0.62 * 255 / 18) + (2 * 0.31 * (90 + (3 * 11.25)) / 4.5);

        Expect.Near(volume * 490 / 144, Barbell.Checked().Number("steelPerHeight"), 1e-6);
    }

    [Fact]
    public void Overlapping_hoops_cover_the_cage_and_every_leg_is_a_hoop_end_or_a_crosstie() => Seeded.ForAll(500, random =>
    {
        var along = random.Next(4, 25);
        var cage = new Cage
        {
            BarDiameter = 1,
            BarArea = 0.79,
            Along = along,
            Across = 2,
            Spacing = 5,
            Width = 16,
            Cover = 1.5,
            OuterBar = 0.5,
        };
        var (legs, overlap) = (random.Next(4, along + 1), random.Next(1, 3));
        var hoops = new HoopSet(cage, 0.2, 4, 2, legs, random.Next(1, Math.Max(2, legs - overlap)), overlap);

        var spans = Enumerable.Range(0, hoops.Count).Select(hoops.Rows).ToList();
        var crossties = Enumerable.Range(0, legs).Count(hoops.IsCrosstie);
        var length = spans.Sum(span => (2 * (((span.Last - span.First) * 5) + 2 + 13)) + 9) + (crossties * (13 + 9));

        Assert.Equal((0, along - 1), (spans[0].First, spans[^1].Last));
        Assert.All(spans.Zip(spans.Skip(1)), pair => Assert.True(pair.Second.First < pair.First.Last));
        Assert.Equal(Enumerable.Range(1, legs - 1).Max(leg => hoops.RowOf(leg) - hoops.RowOf(leg - 1)), hoops.SpacesAlong);
        Expect.Near(length * 0.2 / 4, hoops.Volume(UnitSystem.US), 1e-9);
    });
}
