using WallPlatform.Codes.LimitState;
using WallPlatform.Contracts;
using WallPlatform.Mechanics;
using static System.FormattableString;
using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Eurocode;

/// <summary>EN 1992-1-1 for every wall, and EN 1998-1 on top of it for a ductile one.</summary>
internal sealed class EurocodeRules(LimitStateWall wall, National national) : LimitStateRules(wall, "Ed")
{
    private readonly DuctileWall? ductile = DuctileWall.Of(wall);

    /// <summary>What hoops must give depends on the vertical bars, so they are chosen for the layout last asked about.</summary>
    private ConfinedEnds? latest;

    protected override BarLimits Limits => field ??= new(Wall)
    {
        Cover = 20,
        LeastVertical = Math.Max(national.MinVerticalRatio, IsHigh ? 0.002 : 0),
        GreatestVertical = national.MaxVerticalRatio,
        VerticalSpacing = Min(3 * Wall.Bw, IsHigh ? 250 : 400),
        HorizontalShare = 0.25,
        LeastHorizontal = Math.Max(national.MinHorizontalRatio, IsHigh ? 0.002 : 0),
        HorizontalSpacing = IsHigh ? 250 : 400,
        Bond = 2.25,
        Lap = 1.5,
    };

    private bool IsHigh => ductile?.High == true;

    public override bool Fits(in Cage cage) => base.Fits(cage) && (ductile is null || ConfinedEnds.Fits(ductile, cage));

    public override Confinement Confinement(Side side, BarLayout layout, IReadOnlyList<LoadResponse> responses)
    {
        if (ductile is null)
        {
            return base.Confinement(side, layout, responses);
        }

        latest = ConfinedEnds.Find(Sheet.Scratch, ductile, layout, responses);
        return latest.Advice(Wall.Input.Reinforcement?.Cover ?? 40);
    }

    public override HoopChoice ChooseHoops(in Cage cage, bool special, Hoops? given, Stock stock) =>
        special && latest is not null
            ? HoopSearch.Choose(cage, given, stock, latest.Screen)
            : base.ChooseHoops(cage, special, given, stock);

    protected override string DescribeCombinations() =>
        "Cases are combined to EN 1990 (6.10) and (6.12b), which are unconfirmed, with wind and earthquake in both directions. The "
        + "recommended factors on live load suit homes and offices: set national.psi0 and national.psi2 for any other use.";

    protected override IEnumerable<string> OwnAssumptions()
    {
        yield return $"Nationally determined parameters: {national}. The others take their recommended values.";
        var (options, seismic) = (Wall.Input.Options, Wall.Input.Seismic);
        yield return "Second-order moments are by nominal curvature, with a creep ratio of "
            + Invariant($"{options?.Creep ?? NominalCurvature.DefaultCreep}. The steel has no strain limit.");
        if (seismic?.Ductility is { } ductility)
        {
            yield return $"The wall is primary seismic, of class {ductility}, with the partial factors of the persistent situation.";
        }

        if (ductile is not null)
        {
            yield return "A boundary element's length is that of its core, between the centre lines of the hoops.";
        }
    }

    protected override (double M, double Mout)[] Moments(Sheet sheet, Load load, BarLayout layout) =>
        NominalCurvature.Moments(sheet, Wall, national, load, layout);

    protected override void CheckMaterialsAndSize(Sheet sheet, BarLayout layout)
    {
        var ductility = Wall.Input.Seismic?.Ductility;
        sheet.Require(Rule.ConcreteStrength, ductility switch { Ductility.DCH => 20, Ductility.DCM => 16, _ => 12 }, Wall.Fck);
        sheet.Require(Rule.SteelGrade, Max(Wall.Fyk, Wall.Fywk), 600);
        if (Wall.HasSeismicLoad && Wall.Input.Steel.Class is { } given)
        {
            sheet.Say("Classes A, B and C count as 1, 2 and 3.");
            sheet.Require(LimitRule.SteelClass, ductility == Ductility.DCH ? 3 : 2, 1 + (int)given);
        }

        if (sheet.IsRecording && string.Join(", ", DuctileWall.Missing(Wall)) is { Length: > 0 } missing)
        {
            sheet.Lacks(Rule.SeismicLoad, missing);
        }

        ductile?.CheckSize(sheet, layout);
    }

    protected override double CheckShearInPlane(Sheet sheet, BarLayout layout, Reinforcement bars, IReadOnlyList<LoadResponse> responses)
    {
        var magnifier = ductile?.ShearMagnifier(sheet, responses) ?? 1;
        var shear = new EurocodeShear(Wall, national, layout, magnifier);
        shear.CheckLimit(sheet);
        if (Horizontals.Of(sheet, Wall, layout, bars) is { } steel)
        {
            var least = shear.CheckWeb(sheet, steel);
            Limits.CheckHorizontal(sheet, layout, steel, (least, IsHigh ? 25 * steel.Diameter : 0.75 * Wall.Depth));
            if (ductile is { High: true })
            {
                new HighDuctilityShear(ductile, shear, layout, responses).Check(sheet, steel);
            }
        }

        shear.CheckJoint(sheet);
        return magnifier * Wall.Loads.Max(load => load.Seismic ? Math.Abs(load.V) : 0);
    }

    protected override Term ConcreteShear(Sheet sheet, Load load, Term width, Term depth, Term steel) =>
        EurocodeShear.Concrete(sheet, Wall, load, width, depth, steel);

    protected override void CheckEnds(Sheet sheet, BarLayout layout, Reinforcement bars, IReadOnlyList<LoadResponse> responses)
    {
        if (ductile is null)
        {
            base.CheckEnds(sheet, layout, bars, responses);
            return;
        }

        ConfinedEnds.Find(sheet, ductile, layout, responses).Check(sheet, layout, bars);
    }
}
