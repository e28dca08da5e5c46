using WallPlatform.Contracts;

namespace WallPlatform.Mechanics;

internal enum Dimension
{
    None,
    Length,
    Area,
    Inertia,
    Stress,
    Force,
    Moment,
    WeightPerHeight,
}

/// <summary>
/// Between a file's units and the working ones, in which the codes write their equations: in, psi and lb, or mm, MPa and N.
/// </summary>
internal static class Units
{
    public static double ToWorking(this UnitSystem units, double value, Dimension dimension) => value * Scale(units, dimension);

    /// <summary>Rounded far below any meaning, so that 518.256 is not written as 518.2560000000001.</summary>
    public static double ToFile(this UnitSystem units, double value, Dimension dimension) => Tidy(value / Scale(units, dimension));

    public static double Tidy(double value)
    {
        var scale = Math.Abs(value) < 1000 ? 1e9 : 1e6;
        return (Math.Round(value * scale) / scale) + 0.0;
    }

    /// <summary>A constant that a code gives once for each unit system.</summary>
    public static T By<T>(this UnitSystem units, T us, T si) => units == UnitSystem.US ? us : si;

    /// <summary>In lb/ft or kg/m, of a steel area or of a volume per unit height.</summary>
    public static double SteelWeight(this UnitSystem units, double area) => area * units.By(490.0 / 144, 7850e-6);

    public static string FileUnit(this UnitSystem units, Dimension dimension) => dimension switch
    {
        Dimension.Length => units.By("in", "mm"),
        Dimension.Area => units.By("in²", "mm²"),
        Dimension.Inertia => units.By("in⁴", "mm⁴"),
        Dimension.Stress => units.By("ksi", "MPa"),
        Dimension.Force => units.By("kip", "kN"),
        Dimension.Moment => units.By("kip-ft", "kN·m"),
        Dimension.WeightPerHeight => units.By("lb/ft", "kg/m"),
        _ => "",
    };

    public static string WorkingUnit(this UnitSystem units, Dimension dimension) => dimension switch
    {
        Dimension.Stress => units.By("psi", "MPa"),
        Dimension.Force => units.By("lb", "N"),
        Dimension.Moment => units.By("lb-in", "N·mm"),
        _ => units.FileUnit(dimension),
    };

    private static double Scale(UnitSystem units, Dimension dimension) => dimension switch
    {
        Dimension.Stress => units.By(1000.0, 1),
        Dimension.Force => 1000,
        Dimension.Moment => units.By(12000.0, 1e6),
        _ => 1,
    };
}
