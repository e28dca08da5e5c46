namespace WallPlatform.Mechanics;

/// <summary>The stress-strain laws of concrete and steel at the ultimate limit state. The solver knows nothing else of materials.</summary>
internal abstract class MaterialLaw
{
    /// <summary>
    /// The share of the neutral-axis depth over which concrete stress is uniform and then drops at once to zero, so that the
    /// forces jump as a bar enters it. Absent for a continuous law.
    /// </summary>
    public virtual double? BlockRatio => null;

    /// <summary>The section's forces at a neutral-axis depth: pure tension as it nears zero, uniform compression at infinity.</summary>
    public abstract Response Respond(Projection section, double c);

    /// <summary>The strain of the outermost tension bar, positive in tension.</summary>
    public abstract double TensileStrain(Projection section, double c);
}

/// <summary>Axial force, moments about the centroid along and across the bending direction, and two derivatives by depth.</summary>
internal readonly record struct Response(double P, double Moment, double Lateral, double PSlope, double MomentSlope);
