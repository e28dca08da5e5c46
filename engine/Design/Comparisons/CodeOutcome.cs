using WallPlatform.Contracts;

namespace WallPlatform.Design;

/// <summary>What one code of a comparison makes of the wall.</summary>
/// <param name="NotUsed">The paths of the given inputs that were removed from the wall.</param>
/// <param name="Objections">Why the code refuses the wall, which then has no result.</param>
internal sealed record CodeOutcome(Wall Wall, IReadOnlyList<string> NotUsed, IReadOnlyList<(string Field, string Cause)> Objections)
{
    public WallResult? Result { get; init; }

    public string Name => Wall.Code;

    /// <summary>A code that refuses the wall has checked nothing.</summary>
    public Status Status => Result?.Status ?? Status.Incomplete;

    /// <summary>What the incomplete checks lack.</summary>
    public IReadOnlyList<string> Needs => [.. (Result?.Checks ?? []).Select(check => check.Missing).OfType<string>().Distinct()];
}
