using WallPlatform.Contracts;
using WallPlatform.Mechanics;
using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Aci318;

/// <summary>18.10.6.2 and 18.10.6.3: whether one end needs a special boundary element, and over what length.</summary>
/// <param name="Trigger">The ratio of the method's measure to its limit.</param>
/// <param name="Limit">The neutral-axis depth or the stress at which the code requires the element.</param>
internal readonly record struct BoundaryNeed(double C, double Length, bool Required, bool Special, double Trigger, double Limit)
{
    /// <summary>18.10.6.5(b).</summary>
    public static Term TieRatio(AciWall wall) => wall.By(400, 2.8) / wall.Fy;

    /// <summary>18.10.6.4(a).</summary>
    public static Term LengthFor(AciWall wall, Term c) => Min(Max(c - (0.1 * wall.Lw), c / 2), wall.Lw);

    /// <summary>Null, with the reason on the sheet, where the need cannot be found.</summary>
    public static BoundaryNeed? Find(Sheet sheet, AciWall wall, Side side, IReadOnlyList<LoadResponse> responses)
    {
        // An earthquake reverses. An end that no given load compresses is taken under the reverse of each.
        var reversed = !wall.IsCompressed(side);
        var byStress = wall.Method == BoundaryMethod.Stress;
        var provision = byStress ? Rule.ByStress : Rule.ByDisplacement;
        (double Value, Load? Load) deepest = default, stressed = (double.NegativeInfinity, null);
        for (var i = 0; i < responses.Count; i++)
        {
            var load = wall.Loads[i];
            if (!load.Seismic || !(reversed || load.Compresses(side)))
            {
                continue;
            }

            if ((side == Side.Left ? responses[i].DepthLeft : responses[i].DepthRight) is not { } depth)
            {
                sheet.Lacks(provision, "a section that can carry the axial force of every seismic load");
                return null;
            }

            deepest = depth > deepest.Value ? (depth, load) : deepest;
            stressed =
                byStress && Stress(Sheet.Scratch, wall, side, load).Value is var stress && stress > stressed.Value
                    ? (stress, load)
                    : stressed;
        }

        if (deepest.Load is null)
        {
            return null;
        }

        var c = sheet.Let(
            "c",
            deepest.Value,
            Dimension.Length,
            sheet.IsTracing ? $"at nominal strength, under the axial force of {deepest.Load.Name}" : null);
        if (
            (stressed.Load is { } governing ? ByStress(sheet, wall, side, governing) : ByDisplacement(sheet, wall, c))
            is not var (measure, limit))
        {
            return null;
        }

        var required = byStress ? measure > limit : measure >= limit;
        var special = required || wall.Input.Options?.SpecialBoundary == SpecialBoundary.Always;
        sheet.Specify(
            provision,
            required ? "A special boundary element is required."
            : special ? "The code requires no special boundary element; options.specialBoundary asks for one."
            : "No special boundary element is required.");
        return new BoundaryNeed(c.Value, LengthFor(wall, c).Value, required, special, measure / limit, limit);
    }

    /// <summary>The web's own bars count as boundary steel, so a heavy web needs ties however light the end bars are.</summary>
    public Confinement Confinement(AciWall wall, BarLayout layout)
    {
        var tieRatio = TieRatio(wall).Value;
        var movable = wall.Method == BoundaryMethod.Displacement && wall.Input.Options?.SpecialBoundary != SpecialBoundary.Always;
        return new Confinement(
            Special,
            Length,
            tieRatio,
            Special || layout.Web.Ratio > tieRatio,
            movable ? Trigger
                : Special ? Sheet.RatioLimit
                : 0);
    }

    private static (double Measure, double Limit)? ByDisplacement(Sheet sheet, AciWall wall, Term c)
    {
        if (wall.Displacement is not { } displacement)
        {
            sheet.Lacks(Rule.ByDisplacement, "seismic.designDisplacement, or options.boundaryMethod: stress");
            return null;
        }

        if (wall.Aspect < wall.Edition.DisplacementMethodAspect)
        {
            sheet.Lacks(Rule.ByDisplacement, "options.boundaryMethod: stress, since the wall is less than twice as high as it is long");
            return null;
        }

        var du = sheet.Let("δ_u", displacement, Dimension.Length);
        var drift = sheet.Let("θ", Max(du / wall.Hw, wall.Edition.LeastDrift), Dimension.None, "design drift");
        var amplified = wall.Edition.DriftFactor == 1 ? drift : wall.Edition.DriftFactor * drift;
        return (
            c.Value,
            sheet.Let("c_lim", wall.Lw / (600 * amplified), Dimension.Length, "the element is required from this depth").Value);
    }

    private static (double Measure, double Limit)? ByStress(Sheet sheet, AciWall wall, Side side, Load load)
    {
        var stress = sheet.Let("σ", Stress(sheet, wall, side, load), Dimension.Stress, sheet.IsTracing ? $"under {load.Name}" : null);
        return (stress.Value, sheet.Let("σ_lim", 0.2 * wall.Fc, Dimension.Stress, "the element is required above this stress").Value);
    }

    /// <summary>At the most compressed corner of the gross section.</summary>
    private static Term Stress(Sheet sheet, AciWall wall, Side side, Load load)
    {
        var outline = wall.Shape.Outline;
        var x = sheet.Given("x", wall.Shape.X(side, outline.Centroid.X));
        var stress = (sheet.Given("P_u", load.P) / wall.Ag) + (sheet.Given("M_u", Math.Abs(load.M)) * x / sheet.Given("I_g", outline.Ixx));
        var y = sheet.Given("y", (wall.Shape.Column(side)?.Width ?? wall.Shape.Thickness) / 2);
        return load.Mout == 0 ? stress : stress + (sheet.Given("M_uy", Math.Abs(load.Mout)) * y / sheet.Given("I_gy", outline.Iyy));
    }
}
