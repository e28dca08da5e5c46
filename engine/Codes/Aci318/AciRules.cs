using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Codes.Aci318;

/// <summary>The order in which ACI 318's provisions are applied to a wall.</summary>
internal sealed class AciRules(AciWall wall) : IWallRules
{
    private readonly SectionStrength strength = new(wall);

    public WallShape Shape => wall.Shape;

    public IReadOnlyList<Load> Loads => wall.Loads;

    public IBarAdvice Advice => field ??= new AciAdvice(wall);

    public IEnumerable<StrainMark> StrainMarks => strength.Marks();

    public IEnumerable<string> Assumptions(Mode mode) => AciAssumptions.For(wall, mode);

    public DesignSurface Surface(BarLayout layout) => strength.Surface(layout);

    public LoadResponse[] CheckSection(Sheet sheet, BarLayout layout, Reinforcement bars, Mode mode)
    {
        wall.Edition.Combinations.Check(sheet, wall.Input);
        var surface = strength.Surface(layout);
        var responses = strength.Check(sheet, surface, layout, mode);
        if (mode == Mode.Section)
        {
            return responses;
        }

        MaterialLimits.Check(sheet, wall);
        if (!wall.IsInScope)
        {
            const string polygon = "shear and detailing of a polygon, which this program checks for axial force and bending only";
            sheet.Lacks(Rule.Scope, wall.Shape.IsPlanar ? "height" : polygon);
            return responses;
        }

        if (wall.IsSpecial)
        {
            CheckSpecialScope(sheet);
        }
        else
        {
            OrdinaryScope.Check(sheet, wall);
        }

        Slenderness.Check(sheet, wall, surface);
        VerticalSteel.Check(sheet, wall, layout, bars);
        return responses;
    }

    public double CheckShear(Sheet sheet, BarLayout layout, Reinforcement bars, IReadOnlyList<LoadResponse> responses)
    {
        if (!wall.IsInScope)
        {
            return 0;
        }

        var demand = ShearDemand.Find(sheet, wall, responses);
        ShearStrength.Check(sheet, wall, demand, layout, bars);
        OutOfPlaneShear.Check(sheet, wall, layout);
        ConstructionJoint.Check(sheet, wall, demand, layout);
        return demand.Seismic;
    }

    public void CheckDetailing(Sheet sheet, BarLayout layout, Reinforcement bars, IReadOnlyList<LoadResponse> responses, double designShear)
    {
        if (!wall.IsInScope || (wall.IsSpecial && !wall.HasSeismicLoad))
        {
            return;
        }

        if (!wall.IsSpecial)
        {
            OrdinaryTies.Check(sheet, wall, layout, bars);
        }

        var confined = wall.IsSpecial && BoundaryElements.Check(sheet, wall, layout, bars, responses, designShear);
        WebTies.Check(sheet, wall, layout, bars, confined);
        if (sheet.IsDetailed)
        {
            Splices.Specify(sheet, wall, layout, bars);
        }
    }

    private void CheckSpecialScope(Sheet sheet)
    {
        if (wall.Aspect >= 2 && wall.Lw.Value <= 6 * wall.H.Value)
        {
            sheet.Lacks(Rule.Scope, "the provisions for wall piers and columns, since the length is no more than six times the thickness");
        }

        if (!wall.HasSeismicLoad)
        {
            sheet.Lacks(Rule.SeismicLoad, "an earthquake case, or a factored load with seismic: true");
        }
    }
}
