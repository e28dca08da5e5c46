using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Codes.Aci318;

/// <summary>18.10.3 and 21.2.4.1: the design shear of each load, and the strength reduction factor that goes with it.</summary>
/// <param name="Amplifier">On the shear of seismic loads.</param>
/// <param name="Seismic">The greatest design shear of the seismic loads.</param>
/// <param name="Greatest">The greatest of all the loads.</param>
/// <param name="AtFlexure">The shear at which the nominal moment develops; zero where the 0.60 factor is waived.</param>
internal readonly record struct ShearDemand(double Amplifier, double Seismic, double Greatest, double AtFlexure)
{
    public static ShearDemand Find(Sheet sheet, AciWall wall, IReadOnlyList<LoadResponse> responses)
    {
        var probable = GreatestOverstrength(wall, responses);
        var (amplifier, waived) = wall.HasSeismicLoad ? wall.Amplification?.Find(sheet, wall, probable) ?? (1, false) : (1, false);
        double seismic = 0, other = 0, strongest = 0, shearPerMoment = 0;
        for (var i = 0; i < responses.Count; i++)
        {
            var load = wall.Loads[i];
            if (!load.Seismic)
            {
                other = Math.Max(other, Math.Abs(load.V));
                continue;
            }

            seismic = Math.Max(seismic, Amplified(Sheet.Scratch, wall, amplifier, load).Value);
            strongest = Math.Max(strongest, responses[i].NominalMoment ?? 0);
            shearPerMoment = load.V == 0 ? shearPerMoment : Math.Max(shearPerMoment, Math.Abs(load.V / load.M));
        }

        if (!wall.IsSpecial)
        {
            return new ShearDemand(amplifier, seismic, Math.Max(seismic, other), AtFlexure: 0);
        }

        sheet.Publish("Ve", seismic, Dimension.Force);
        sheet.Publish("Mpr", probable.Mpr, Dimension.Moment);
        sheet.Publish("Mn", strongest, Dimension.Moment);
        var atFlexure = waived || shearPerMoment == 0 ? 0 : strongest > 0 ? strongest * shearPerMoment : double.PositiveInfinity;
        return new ShearDemand(amplifier, seismic, Math.Max(seismic, other), atFlexure);
    }

    public Term Of(Sheet sheet, AciWall wall, Load load) => Amplified(sheet, wall, Amplifier, load);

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
            : !wall.IsSpecial ? "the wall is ordinary"
            : !load.Seismic ? "the load has no earthquake effects"
            : AtFlexure > 0 || Seismic == 0 ? "the nominal moment is reached before the nominal shear strength"
            : wall.Amplification?.Waiver;
        return wall.Input.Options?.ShearPhi is { } chosen && chosen < phi
            ? sheet.Let("φ", chosen, Dimension.None, "as set by options.shearPhi")
            : sheet.Let("φ", phi, Dimension.None, reason);
    }

    private static Term Amplified(Sheet sheet, AciWall wall, double amplifier, Load load) =>
        load.Seismic && wall.Amplification is { } amplification
            ? sheet.Let("V_e", amplification.Apply(sheet, sheet.Given("k_v", amplifier), load), Dimension.Force)
            : sheet.Given("V_u", Math.Abs(load.V));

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
}
