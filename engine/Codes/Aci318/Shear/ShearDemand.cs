using WallPlatform.Contracts;
using WallPlatform.Mechanics;
using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Aci318;

/// <summary>18.10.3 and 21.2.4.1: the design shear of each load, and the strength reduction factor that goes with it.</summary>
/// <param name="Amplifier">On the shear of seismic loads.</param>
/// <param name="Seismic">The greatest design shear of the seismic loads.</param>
/// <param name="Greatest">The greatest of all the loads.</param>
/// <param name="AtFlexure">The shear at which the nominal moment develops; zero where the 0.60 factor is waived.</param>
internal readonly record struct ShearDemand(double Amplifier, double Seismic, double Greatest, double AtFlexure)
{
    private const double GreatestAmplifier = 3;

    public static ShearDemand Find(Sheet sheet, AciWall wall, IReadOnlyList<LoadResponse> responses)
    {
        var probable = GreatestOverstrength(wall, responses);
        var (amplifier, waived) = wall.Edition.AmplifiesShear && wall.HasSeismicLoad ? Amplify(sheet, wall, probable) : (1, false);
        double seismic = 0, other = 0, strongest = 0, shearPerMoment = 0;
        for (var i = 0; i < responses.Count; i++)
        {
            var load = wall.Loads[i];
            if (!load.Seismic)
            {
                other = Math.Max(other, Math.Abs(load.V));
                continue;
            }

            seismic = Math.Max(seismic, amplifier * Math.Abs(load.V));
            strongest = Math.Max(strongest, responses[i].NominalMoment ?? 0);
            shearPerMoment = load.V == 0 ? shearPerMoment : Math.Max(shearPerMoment, Math.Abs(load.V / load.M));
        }

        sheet.Publish("Ve", seismic, Dimension.Force);
        sheet.Publish("Mpr", probable.Mpr, Dimension.Moment);
        sheet.Publish("Mn", strongest, Dimension.Moment);
        var atFlexure = waived || shearPerMoment == 0 ? 0 : strongest > 0 ? strongest * shearPerMoment : double.PositiveInfinity;
        return new ShearDemand(amplifier, seismic, Math.Max(seismic, other), atFlexure);
    }

    public Term Of(Sheet sheet, AciWall wall, Load load)
    {
        var vu = sheet.Given("V_u", Math.Abs(load.V));
        return load.Seismic && wall.Edition.AmplifiesShear ? sheet.Let("V_e", sheet.Given("k_v", Amplifier) * vu, Dimension.Force) : vu;
    }

    /// <summary>φ for a nominal shear strength under a load, with its reason.</summary>
    public Term Phi(Sheet sheet, AciWall wall, Load load, double vn)
    {
        var brittle = load.Seismic && vn < AtFlexure;
        if (load.Seismic && AtFlexure > 0 && double.IsFinite(AtFlexure))
        {
            sheet.Let("V_Mn", AtFlexure, Dimension.Force, "the shear at which the greatest nominal moment develops");
        }

        var phi = brittle ? 0.60 : wall.Edition.ShearPhi;
        var reason = brittle ? "the nominal shear strength is reached before the nominal moment"
            : !load.Seismic ? "the load has no earthquake effects"
            : AtFlexure > 0 || Seismic == 0 ? "the nominal moment is reached before the nominal shear strength"
            : "0.60 is waived: the wall is designed by displacement, or for an overstrength of at least 1.5";
        return wall.Input.Options?.ShearPhi is { } chosen && chosen < phi
            ? sheet.Let("φ", chosen, Dimension.None, "as set by options.shearPhi")
            : sheet.Let("φ", phi, Dimension.None, reason);
    }

    private static (double Amplifier, bool WaivesLowPhi) Amplify(Sheet sheet, AciWall wall, (double Mpr, double Mu, string Load) probable)
    {
        sheet.Let("h_w/ℓ_w", wall.Hw / wall.Lw, Dimension.None);
        var overstrength = Overstrength(sheet, wall, probable.Mpr, probable.Mu, probable.Load);
        var dynamic = DynamicFactor(sheet, wall);
        var amplifier = sheet.Let("k_v", Min(overstrength * dynamic, GreatestAmplifier), Dimension.None, "on the shear of seismic loads");
        sheet.Publish("OmegaV", overstrength.Value, Dimension.None);
        sheet.Publish("omegaVDynamic", dynamic.Value, Dimension.None);
        var byDisplacement = wall.Method == BoundaryMethod.Displacement && wall.Aspect >= wall.Edition.DisplacementMethodAspect;
        return (amplifier.Value, byDisplacement || overstrength.Value >= 1.5);
    }

    /// <summary>The seismic load with the greatest Mpr over Mu.</summary>
    private static (double Mpr, double Mu, string Load) GreatestOverstrength(AciWall wall, IReadOnlyList<LoadResponse> responses)
    {
        double mpr = 0, mu = 1;
        var governing = "";
        for (var i = 0; i < responses.Count; i++)
        {
            var load = wall.Loads[i];
            if (!load.IsAxial && responses[i].ProbableMoment is { } probable && probable * mu > mpr * Math.Abs(load.M))
            {
                (mpr, mu, governing) = (probable, Math.Abs(load.M), load.Name);
            }
        }

        return (mpr, mu, governing);
    }

    /// <summary>Table 18.10.3.1.2.</summary>
    private static Term Overstrength(Sheet sheet, AciWall wall, double mpr, double mu, string governing)
    {
        if (wall.Aspect <= 1.5)
        {
            return sheet.Let("Ω_v", 1, Dimension.None, "the wall is no more than 1.5 times as high as it is long");
        }

        var moment = sheet.Let("M_pr", mpr, Dimension.Moment, sheet.IsTracing ? $"with 1.25 fy, at the axial force of {governing}" : null);
        return mpr > Sheet.RatioLimit * mu
            ? sheet.Let("Ω_v", GreatestAmplifier, Dimension.None, "that load has next to no moment, so the cap governs")
            : sheet.Let("Ω_v", Max(moment / sheet.Given("M_u", mu), 1.5), Dimension.None);
    }

    /// <summary>18.10.3.1.3. The floor on the number of storeys takes the height in inches.</summary>
    private static Term DynamicFactor(Sheet sheet, AciWall wall)
    {
        if (wall.Aspect < 2)
        {
            return sheet.Let("ω_v", 1, Dimension.None, "the wall is less than twice as high as it is long");
        }

        var storeys = sheet.Given("storeys", wall.Input.Storeys?.Count ?? 0);
        var ns = sheet.Let("n_s", Max(storeys, wall.By(0.007, 0.00028) * wall.Hw), Dimension.None);
        return sheet.Let("ω_v", ns.Value <= 6 ? 0.9 + (ns / 10) : Min(1.3 + (ns / 30), 1.8), Dimension.None);
    }
}
