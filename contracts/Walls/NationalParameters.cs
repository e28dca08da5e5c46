namespace WallPlatform.Contracts;

/// <summary>The Eurocodes' nationally determined parameters. One left out takes its recommended value.</summary>
public sealed record NationalParameters
{
    public double? GammaC { get; init; }

    public double? GammaS { get; init; }

    public double? AlphaCc { get; init; }

    public double? AlphaCt { get; init; }

    public double? GammaG { get; init; }

    public double? GammaQ { get; init; }

    /// <summary>The combination factor on live load.</summary>
    public double? Psi0 { get; init; }

    /// <summary>The quasi-permanent factor on live load.</summary>
    public double? Psi2 { get; init; }

    /// <summary>The quasi-permanent factor on snow.</summary>
    public double? Psi2Snow { get; init; }

    /// <summary>The basic inclination of an imperfect wall.</summary>
    public double? Theta0 { get; init; }

    public double? MaxCotTheta { get; init; }

    public double? MinVerticalRatio { get; init; }

    public double? MaxVerticalRatio { get; init; }

    public double? MinHorizontalRatio { get; init; }
}
