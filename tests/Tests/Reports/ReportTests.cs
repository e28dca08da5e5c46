using System.Net;
using System.Text.RegularExpressions;
using WallPlatform.Codes;
using WallPlatform.Design;
using WallPlatform.Reports;
using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

public partial class ReportTests
{
    [Fact]
    public void The_verdict_comes_first_and_the_limits_last()
    {
        var text = Text(Barbell.Checked());

        string[] order =
        [
            "PASS", "Governing: Axial force and bending", "Inputs and assumptions", "to scale", "Interaction diagram", "Summary of checks",
            "What the drawings must show", "Working", "Not checked", "Unconfirmed",
        ];
        var places = order.Select(phrase => text.IndexOf(phrase, StringComparison.Ordinal)).ToList();
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.Contains("A qualified engineer must review", text);
    }

    [Fact]
    public void A_check_shows_its_clause_equation_numbers_and_result()
    {
        var text = Text(Barbell.Checked());

        Assert.Contains("Shear strength21.6.4.1", text);
        Assert.Contains(
            "Vn= min((αc λ √f′c + ρt fyt) Acv; 8 √f′c Acv) = min((2 × 1 × √4,000 + 0.00287 × 60,000) × 3,096; 8 × √4,000 × 3,096)",
            text);
        Assert.Contains("= 786.1 kip", text);
    }

    [Fact]
    public void The_traced_calculation_is_the_stored_one_and_every_printed_step_adds_up() => Seeded.ForAll(60, random =>
    {
        var ductility = random.Pick<Ductility?>(null, Ductility.DCL, Ductility.DCM, Ductility.DCH);
        var wall = random.Chance(0.6)
            ? RandomWalls.DrawAnyAci(random, random.Pick(WallSystem.Special, WallSystem.Ordinary))
            : LimitStateProperties.Draw(random, ductility, unlikeEnds: random.Chance(0.1));
        var result = wall.Designed();

        var calculation = Calculation.Trace(result);

        Assert.Equal(result.Json(), (calculation.Result with { Diagram = null }).Json());
        Assert.Equal(result.Checks, calculation.Working.Select(entry => entry.Check).OfType<Check>());
        var formulas = calculation.Working.SelectMany(entry =>
            entry.Lines.Select(line => line.Formula).Append(entry.Demand).Append(entry.Capacity));
        Assert.All(formulas.OfType<Formula>(), formula => Assert.Equal(formula.Value, Evaluate(formula)));
        Assert.DoesNotMatch("NaN|∞|Infinity", Report.Html(result));
    });

    [Fact]
    public void A_users_text_stays_text()
    {
        const string name = "<script>alert(\"x\")</script> & \u001b[2J";
        var result = (Barbell with { Name = name }).WithLoads(Quake(500, 100, 10) with { Name = name }).Checked();

        Assert.DoesNotContain("<script", Report.Html(result));
        Assert.Contains(name, Text(result));
        Assert.DoesNotContain('\u001b', TextSummary.Of(result, null));
    }

    [Fact]
    public void The_report_loads_nothing() => Assert.DoesNotMatch(@"\b(src|href)=""[^#]|url\(|@import", Report.Html(Special.Designed()));

    [Fact]
    public void Every_kind_of_outcome_has_a_report_that_says_what_it_is()
    {
        Assert.Contains("needs reinforcement.vertical.bar", Text(Special.Checked()));
        Assert.Contains("The smallest change that cures it", Text(DesignTests.Thin.Designed()));
        Assert.Contains("ERRORconcrete.strength", Text((Barbell with { Concrete = new() { Strength = 99 } }).Checked()));
        Assert.Contains("shear and detailing are not checked", Text(Parse(File.ReadAllText(Example("core-section.yaml"))).Analysed()));
        Assert.Contains("FAIL", Text(Barbell.WithLoads(Quake(1e5, 1, 1)).Checked()));
        Assert.Contains("stored result is from engine 0.0.1", Text(Barbell.Checked() with { EngineVersion = "0.0.1" }));
    }

    [Theory]
    [InlineData(1.0004, "1.001")]
    [InlineData(0.9996, "0.999")]
    [InlineData(1, "1.00")]
    public void No_ratio_rounds_to_one(double ratio, string text) => Assert.Equal(text, Numbers.Ratio(ratio));

    private static double Evaluate(Formula formula) => formula is not Formula.Operation { Operands: var of } operation
        ? formula.Value
        : operation.Operator switch
        {
            Operator.Add => Evaluate(of[0]) + Evaluate(of[1]),
            Operator.Subtract => Evaluate(of[0]) - Evaluate(of[1]),
            Operator.Multiply => Evaluate(of[0]) * Evaluate(of[1]),
            Operator.Divide => Evaluate(of[0]) / Evaluate(of[1]),
            Operator.Min => of.Min(Evaluate),
            Operator.Max => of.Max(Evaluate),
            Operator.Root => Math.Sqrt(Evaluate(of[0])),
            Operator.CubeRoot => Math.Cbrt(Evaluate(of[0])),
            _ => Evaluate(of[0]) * Evaluate(of[0]),
        };

    private static string Text(WallResult result) => WebUtility.HtmlDecode(Markup().Replace(Report.Html(result).Split("<body>")[1], ""));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Markup();
}
