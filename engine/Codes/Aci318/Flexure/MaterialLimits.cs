using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Aci318;

/// <summary>19.2.1.1 and 20.2.2.4.</summary>
internal static class MaterialLimits
{
    public static void Check(Sheet sheet, AciWall wall)
    {
        var (vertical, transverse) = (wall.Edition.GreatestYield(wall), wall.Edition.GreatestTransverseYield(wall));
        var highest = wall.GradeOf(Math.Min(Math.Max(wall.Fy.Value, wall.Fyt.Value), vertical));
        var least = !wall.IsSpecial ? wall.By(2500, 17) : highest == Grade.G100 ? wall.By(5000, 35) : wall.By(3000, 21);
        sheet.Require(Rule.ConcreteStrength, least, wall.Fc);
        if (wall.IsLightweight && wall.Has(Rule.Lightweight))
        {
            sheet.Require(Rule.Lightweight, wall.Fc, wall.Edition.GreatestLightweightStrength(wall));
        }

        var (yield, limit) = vertical == transverse ? (Max(wall.Fy, wall.Fyt), vertical)
            : wall.Fy.Value / vertical >= wall.Fyt.Value / transverse ? (wall.Fy, vertical)
            : (wall.Fyt, transverse);
        sheet.Require(Rule.SteelGrade, yield, limit);
    }
}
