using WallPlatform.Codes.LimitState;
using WallPlatform.Mechanics;
using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Eurocode;

/// <summary>5.2, 5.8.3.1, 5.8.8 and 6.1(4): imperfection, second order and the least eccentricity, with equal end moments.</summary>
internal static class NominalCurvature
{
    /// <summary>The creep ratio at which the slenderness limit's factor A takes its default, 0.7.</summary>
    public const double DefaultCreep = 2.15;

    /// <summary>Second order acts about both axes at once, and the imperfection about one at a time.</summary>
    public static (double M, double Mout)[] Moments(Sheet sheet, LimitStateWall wall, National national, Load load, BarLayout layout)
    {
        var l0 = wall.EffectiveHeight(sheet) ?? 0;
        var force = sheet.Given("N_Ed", load.P);
        var alpha = sheet.Let("α_h", wall.Hs is { } hs ? Min(Max(2 / Sqrt(hs / 1000), 2.0 / 3), 1) : 1, Dimension.None);
        var n = sheet.Let("n", force / (wall.Ac * wall.Fcd), Dimension.None);
        var omega = sheet.Let("ω", sheet.Given("A_s", layout.SteelArea) * wall.Fyd / (wall.Ac * wall.Fcd), Dimension.None);
        var creep = sheet.Given("φ_ef", wall.Input.Options?.Creep ?? DefaultCreep);
        var limit = sheet.Let("λ_lim", 20 / (1 + (0.2 * creep)) * Sqrt(1 + (2 * omega)) * 0.7 / Sqrt(n), Dimension.None);

        (double Plain, double Imperfect) About(string axis, double moment, Term length, Term size, Term depth)
        {
            sheet.Say(axis == "x" ? "In plane:" : "Out of plane:");
            var slenderness = sheet.Let("λ", length * Math.Sqrt(12) / size, Dimension.None);
            Term e2 = 0;
            if (slenderness.Value >= limit.Value)
            {
                var kr = sheet.Let("K_r", Min(Max((1 + omega - n) / (0.6 + omega), 0), 1), Dimension.None);
                var kPhi = sheet.Let("K_φ", Max(1 + ((0.35 + (wall.Fck / 200) - (slenderness / 150)) * creep), 1), Dimension.None);
                var curvature = kr * kPhi * sheet.Given("ε_yd", wall.YieldStrain) / (0.45 * depth);
                e2 = sheet.Let("e_2", curvature * Square(length) / (moment == 0 ? 10 : 8), Dimension.Length);
            }

            var ei = sheet.Let("e_i", sheet.Given("θ_0", national.Theta0) * alpha * length / 2, Dimension.Length);
            var plain = sheet.Given("M_0", Math.Abs(moment)) + (force * e2);
            var imperfect = sheet.Let($"M_{axis},i", Max(plain + (force * ei), force * Max(size / 30, 20)), Dimension.Moment);
            return (plain.Value, imperfect.Value);
        }

        // Cross walls shorten the buckling length out of plane only.
        var inPlane = About("x", load.M, Max(l0, wall.Hs ?? l0), wall.Lw, 0.75 * wall.Lw);
        var outOfPlane = About("y", load.Mout, l0, wall.Bw, sheet.Given("d", wall.DepthAcross(layout)));
        sheet.Say("The imperfection and the least eccentricity are taken about each axis in turn.");
        return [(inPlane.Imperfect, outOfPlane.Plain), (inPlane.Plain, outOfPlane.Imperfect)];
    }
}
