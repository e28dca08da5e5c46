using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Reports;

internal static class InteractionPlot
{
    private const double Width = 680;
    private const double Height = 420;

    public static Drawing Draw(Diagram diagram, IReadOnlyList<LoadResult> loads, UnitSystem units)
    {
        List<DiagramPoint> loop = [.. diagram.Positive, .. diagram.Negative.Reverse()];
        var across = Ticks([.. loop.Select(point => point.Mn), .. loads.Select(load => load.M)]);
        var up = Ticks([.. loop.Select(point => point.Pn), .. loads.Select(load => load.P)]);
        Point At(double m, double p) => new(Width * (m - across[0]) / (across[^1] - across[0]), Height * (p - up[0]) / (up[^1] - up[0]));

        var drawing = new Drawing(pixel: 1);
        foreach (var m in across)
        {
            drawing.Line(m == 0 ? Layer.Dimensions : Layer.Grid, 0, At(m, up[0]), At(m, up[^1]));
            drawing.Marks.Add(new Label(At(m, up[0]) with { Y = -12 }, Numbers.Text(m)));
        }

        foreach (var p in up)
        {
            drawing.Line(p == 0 ? Layer.Dimensions : Layer.Grid, 0, At(across[0], p), At(across[^1], p));
            drawing.Marks.Add(new Label(At(across[0], p) with { X = -6 }, Numbers.Text(p), Anchor.End));
        }

        drawing.Marks.Add(new Label(new(Width / 2, -32), $"M, {units.FileUnit(Dimension.Moment)}"));
        var labelWidth = up.Max(p => drawing.Width(new Label(default, Numbers.Text(p))));
        drawing.Marks.Add(new Label(new(-labelWidth - 20, Height / 2), $"P, {units.FileUnit(Dimension.Force)}", Upright: true));
        drawing.Marks.Add(new Polyline(Layer.Nominal, [.. loop.Select(point => At(point.Mn, point.Pn))], Closed: true));

        // Above the axial cap the design curve is the cap itself.
        var cap = loop.Max(point => point.PhiPn);
        var design = loop.FindAll(point => point.PhiPn < cap * (1 - 1e-9) || point.Label is "axial cap" or "maximum compression");
        drawing.Marks.Add(new Polyline(Layer.Design, [.. design.Select(point => At(point.PhiMn, point.PhiPn))], Closed: true));
        drawing.Marks.AddRange(
            design.Where(point => point.Label is not null).Select(point => new Dot(Layer.Design, At(point.PhiMn, point.PhiPn), 2.5)));
        DrawLoads(drawing, loads, load => At(load.M, load.P));

        foreach (
            var (layer, name, x) in ((Layer, string, double)[])
                [(Layer.Design, "design strength, with control points", 0), (Layer.Nominal, "nominal strength", 290)])
        {
            drawing.Line(layer, 0, new(x, Height + 16), new(x + 26, Height + 16));
            drawing.Marks.Add(new Label(new(x + 32, Height + 16), name, Anchor.Start));
        }

        return drawing;
    }

    /// <summary>The highest ratios are numbered first, each on whichever side is free; a number with no room is left off.</summary>
    private static void DrawLoads(Drawing drawing, IReadOnlyList<LoadResult> loads, Func<LoadResult, Point> place)
    {
        var taken = loads.Select(place).ToList();
        foreach (var (i, load) in loads.Index().OrderByDescending(load => load.Item.Ratio))
        {
            var at = place(load);
            drawing.Marks.Add(new Dot(load.Ratio > 1 + 1e-9 ? Layer.FailedLoad : Layer.Load, at, 3.5, Hollow: load.Mout != 0));
            var inward = load.M > 0 ? -14 : 14;
            Point[] sides = [new(at.X + inward, at.Y), new(at.X - inward, at.Y), new(at.X, at.Y + 14), new(at.X, at.Y - 14)];
            foreach (
                var side in sides
                    .Where(side => taken.TrueForAll(other => Math.Abs(other.X - side.X) >= 13 || Math.Abs(other.Y - side.Y) >= 11))
                    .Take(1))
            {
                drawing.Marks.Add(new Label(side, Numbers.Text(i + 1)));
                taken.Add(side);
            }
        }
    }

    /// <summary>Round values that span the data and zero in at most nine steps.</summary>
    private static double[] Ticks(double[] values)
    {
        var (low, high) = (Math.Min(0, values.Min()), Math.Max(1e-3, values.Max()));
        var magnitude = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 7)));
        var step = magnitude * ((double[])[1, 2, 2.5, 5, 10]).First(size => size * magnitude * 7 >= (high - low) * (1 - 1e-9));
        var (first, last) = ((int)Math.Floor(low / step), (int)Math.Ceiling(high / step));
        return [.. Enumerable.Range(first, last - first + 1).Select(i => i * step)];
    }
}
