using WallPlatform.Contracts;
using WallPlatform.Mechanics;
using static WallPlatform.Codes.Term;

namespace WallPlatform.Codes.Aci318;

/// <summary>
/// What differs between editions, with the values of ACI 318-19. A provision that an edition lacks is simply absent from its
/// <see cref="Provisions"/>.
/// </summary>
internal abstract class AciEdition : IDesignCode
{
    public abstract string Name { get; }

    public abstract IReadOnlyDictionary<Provision, Citation> Provisions { get; }

    public IReadOnlyList<string> NotChecked => AciAssumptions.NotChecked;

    public virtual IReadOnlySet<CodeInput> Inputs { get; } = new HashSet<CodeInput>
    {
        CodeInput.System, CodeInput.Sds, CodeInput.Redundancy, CodeInput.Cd, CodeInput.Importance, CodeInput.ElasticDisplacement,
        CodeInput.DesignDisplacement, CodeInput.LiveFactor, CodeInput.SnowFactor, CodeInput.SpecialBoundary, CodeInput.BoundaryMethod,
        CodeInput.ShearPhi,
    };

    public abstract CombinationRules Combinations { get; }

    public virtual double ShearPhi => 0.75;

    /// <summary>18.10.3.1: the design shear is amplified, and with it the 0.60 factor can be waived.</summary>
    public virtual bool AmplifiesShear => true;

    public virtual bool SlenderWallsNeedTwoCurtains => true;

    public virtual double DisplacementMethodAspect => 2;

    public virtual double LeastDrift => 0.005;

    public virtual double DriftFactor => 1.5;

    /// <summary>Hoop spacing is at most the boundary element's least dimension over this.</summary>
    public virtual double HoopSpacingDivisor => 3;

    /// <summary>Whether the core is measured to the outside of the hoops and must make up for the spalled cover.</summary>
    public virtual bool ConfinesForLostCover => true;

    public virtual bool LimitsHxByWidth => true;

    public bool Has(Provision provision) => Provisions.ContainsKey(provision);

    public IWallRules For(Wall wall, bool traced = false) => new AciRules(new AciWall(wall, this, traced));

    public IEnumerable<(string Field, string Cause)> Refuse(Wall wall)
    {
        if (wall.Options?.ShearPhi > ShearPhi)
        {
            yield return (
                "options.shearPhi",
                FormattableString.Invariant($"may lower the factor for shear, which {Name} sets at {ShearPhi}, but not raise it"));
        }
    }

    /// <summary>Table 20.2.2.4(a).</summary>
    public virtual double GreatestYield(AciWall wall) => wall.By(100e3, 690);

    /// <summary>19.2.1.1.</summary>
    public virtual double GreatestLightweightStrength(AciWall wall) => wall.By(5000, 35);

    /// <summary>21.2.2.</summary>
    public virtual StrengthReduction Reduction(AciWall wall, SectionSolver solver) => new ByStrain(wall.Fy.Value / wall.Es, 0.003);

    /// <summary>Table 22.9.4.4, for a roughened joint: the greatest shear stress.</summary>
    public virtual Term JointStressLimit(AciWall wall) => wall.IsLightweight
        ? Min(0.2 * wall.Fc, wall.By(800, 5.5))
        : Min(0.2 * wall.Fc, wall.By(480, 3.3) + (0.08 * wall.Fc), wall.By(1600, 11));

    /// <summary>Table 18.10.6.5(b): tie spacing within the yielding region, or above it.</summary>
    public virtual Term TieSpacing(AciWall wall, Term db, bool yielding) => (wall.Grade, yielding) switch
    {
        (_, true) => HoopRules.BucklingSpacing(wall, db),
        (Grade.G60, false) => Min(8 * db, wall.By(8, 200)),
        _ => Min(6 * db, wall.By(6, 150)),
    };

    /// <summary>25.4.3.1: the development length of a standard hook on a horizontal bar, before its lower limits.</summary>
    public virtual Term HookLength(Sheet sheet, AciWall wall, Term db, double spacing, double sideCover)
    {
        var small = db.Value <= Development.LargestLapped(wall);
        var psiR = sheet.Given("ψ_r", small && spacing >= 6 * db.Value ? 1 : 1.6);
        var psiO = sheet.Given("ψ_o", small && sideCover >= Math.Min(6 * db.Value, wall.By(2.5, 65)) ? 1 : 1.25);
        var psiC = sheet.Let("ψ_c", Min((wall.Fc / wall.By(15000, 105)) + 0.6, 1), Dimension.None);
        return wall.Fyt * psiR * psiO * psiC * db * Sqrt(db) / (wall.By(55, 23) * wall.Lambda * Development.RootFc(wall));
    }

    /// <summary>18.10.2.3(b): the development length where a vertical bar is expected to yield.</summary>
    public virtual Term YieldingDevelopment(AciWall wall, Term ld, Term db) => 1.25 * ld;
}
