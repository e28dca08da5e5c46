using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Aci318;

/// <summary>19.2.1.1 and 20.2.2.4, for special walls.</summary>
internal static class MaterialLimits
{
    public static void Check(Sheet sheet, AciWall wall)
    {
        var highest = wall.GradeOf(Math.Max(wall.Fy.Value, wall.Fyt.Value));
        sheet.Require(Rule.ConcreteStrength, highest == Grade.G100 ? wall.By(5000, 35) : wall.By(3000, 21), wall.Fc);
        if (wall.IsLightweight)
        {
            sheet.Require(Rule.Lightweight, wall.Fc, wall.Edition.GreatestLightweightStrength(wall));
        }

        sheet.Require(Rule.SteelGrade, Max(wall.Fy, wall.Fyt), wall.Edition.GreatestYield(wall));
    }
}
