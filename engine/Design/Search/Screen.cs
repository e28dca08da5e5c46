using WallPlatform.Codes;
using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Design;

/// <summary>A sheet for candidates: it keeps only the worst ratio for each remedy, at each end.</summary>
internal sealed class Screen() : Sheet(tracing: false)
{
    private const int Remedies = (int)Remedy.SmallerHorizontalBars + 1;

    // One row for the left end, one for the right, one for the whole wall.
    private readonly double[] worst = new double[3 * Remedies];
    private int row = (int)WallEnd.Both;

    public void Clear() => Array.Clear(worst);

    /// <param name="only">Leaves out the other end.</param>
    public double Worst(Remedy remedy, Side? only = null) => Math.Max(
        worst[((int)WallEnd.Both * Remedies) + (int)remedy],
        Math.Max(only == Side.Right ? 0 : worst[(int)remedy], only == Side.Left ? 0 : worst[Remedies + (int)remedy]));

    /// <summary>The horizontal bars are not to blame for a shear that no amount of them could carry.</summary>
    public double Horizontal => Worst(Remedy.HorizontalBars) is var ratio && ratio <= Worst(Remedy.ThickerWall) * PassLimit ? 0 : ratio;

    public override void Focus(WallEnd? end, string? part = null) => row = (int)(end ?? WallEnd.Both);

    /// <summary>Flexure is left to the loads' own ratios, which say which end is in tension.</summary>
    public override void Require(Provision provision, Term demand, Term capacity, string? load = null, Dimension? dimension = null)
    {
        if (provision != FlexureCheck.Flexure)
        {
            Note(provision.Remedy, Ratio(demand.Value, capacity.Value));
        }
    }

    public override void LacksBars(Provision provision, string what) => Note(provision.Remedy, 2);

    private void Note(Remedy remedy, double ratio)
    {
        ref var cell = ref worst[(row * Remedies) + (int)remedy];
        cell = Math.Max(cell, ratio);
    }
}
