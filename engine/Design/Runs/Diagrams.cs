using WallPlatform.Codes;
using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Design;

internal static class Diagrams
{
    public static Diagram Of(IWallRules rules, BarLayout layout, UnitSystem units)
    {
        var surface = rules.Surface(layout);
        List<DiagramPoint> Branch(Direction moment) => InteractionCurve.Trace(surface, moment, rules.StrainMarks).ConvertAll(traced =>
        {
            var (state, phi) = traced.Point;
            return new DiagramPoint
            {
                Label = traced.Label,
                C = double.IsFinite(state.C) && Units.Tidy(state.C) is > 0 and var c ? c : null,
                Pn = units.ToFile(state.P, Dimension.Force),
                Mn = units.ToFile(state.M, Dimension.Moment),
                Phi = Units.Tidy(phi),
                PhiPn = units.ToFile(Math.Min(phi * state.P, surface.AxialCap), Dimension.Force),
                PhiMn = units.ToFile(phi * state.M, Dimension.Moment),
            };
        });
        return new Diagram { Positive = Branch(Direction.Right), Negative = Branch(Direction.Left) };
    }
}
