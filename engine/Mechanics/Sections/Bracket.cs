namespace WallPlatform.Mechanics;

/// <summary>
/// A sign change of a function without a derivative, narrowed by the Anderson-Björck rule. The caller evaluates
/// <see cref="Next"/> and reports to <see cref="Narrow"/>, so a search allocates nothing.
/// </summary>
internal struct Bracket(double older, double atOlder, double newer, double atNewer)
{
    private const int MaxSteps = 200;

    private int steps;

    public readonly double Width => Math.Abs(newer - older);

    /// <summary>Once interpolation has had its chance, every other step bisects, which also closes in on a jump.</summary>
    public readonly double Next =>
        steps > 10 && steps % 2 == 1 ? (older + newer) / 2 : ((older * atNewer) - (newer * atOlder)) / (atNewer - atOlder);

    public void Narrow(double x, double value)
    {
        if (++steps > MaxSteps || !double.IsFinite(value))
        {
            throw new ConvergenceException("Equilibrium of the section was not found.");
        }

        if (value < 0 == atNewer < 0)
        {
            var shrink = 1 - (value / atNewer);
            atOlder *= shrink > 0.05 ? shrink : 0.5;
        }
        else
        {
            (older, atOlder) = (newer, atNewer);
        }

        (newer, atNewer) = (x, value);
    }
}
