using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Codes.LimitState;

/// <summary>The horizontal bars of all curtains.</summary>
internal readonly record struct Horizontals(Term Diameter, Term Spacing, Term Ratio)
{
    public static Horizontals? Of(Sheet sheet, LimitStateWall wall, BarLayout layout, Reinforcement bars)
    {
        if (bars.Horizontal is not { Bar: { } bar, Spacing: { } spacing })
        {
            sheet.LacksBars(Rule.Shear, "reinforcement.horizontal, with bar and spacing");
            return null;
        }

        var (area, s) = (sheet.Given("A_sw", layout.Web.Curtains * bar.Area(UnitSystem.SI)), sheet.Given("s", spacing));
        var ratio = sheet.Let("ρ_h", area / (wall.Bw * s), Dimension.None, "all curtains");
        return new Horizontals(sheet.Given("Ø_h", bar.Diameter(UnitSystem.SI)), s, ratio);
    }
}
