using WallPlatform.Contracts;
using static System.FormattableString;

namespace WallPlatform.Codes.Eurocode;

/// <summary>The nationally determined parameters of one wall: those given, or the recommended values.</summary>
internal sealed class National(NationalParameters? given)
{
    public double GammaC => given?.GammaC ?? 1.5;

    public double GammaS => given?.GammaS ?? 1.15;

    public double AlphaCc => given?.AlphaCc ?? 1;

    public double AlphaCt => given?.AlphaCt ?? 1;

    public double GammaG => given?.GammaG ?? 1.35;

    public double GammaQ => given?.GammaQ ?? 1.5;

    public double Psi0 => given?.Psi0 ?? 0.7;

    public double Psi2 => given?.Psi2 ?? 0.3;

    public double Psi2Snow => given?.Psi2Snow ?? 0;

    public double Theta0 => given?.Theta0 ?? 0.005;

    public double MaxCotTheta => given?.MaxCotTheta ?? 2.5;

    public double MinVerticalRatio => given?.MinVerticalRatio ?? 0.002;

    public double MaxVerticalRatio => given?.MaxVerticalRatio ?? 0.04;

    public double MinHorizontalRatio => given?.MinHorizontalRatio ?? 0.001;

    /// <summary>Each by its name in the wall file, with the range that is accepted.</summary>
    public (string Name, double Value, double Least, double Most)[] All =>
    [
        ("gammaC", GammaC, 1.2, 2), ("gammaS", GammaS, 1, 1.5), ("alphaCc", AlphaCc, 0.8, 1), ("alphaCt", AlphaCt, 0.8, 1),
        ("gammaG", GammaG, 1.1, 1.6), ("gammaQ", GammaQ, 1.2, 1.8), ("psi0", Psi0, 0.4, 1), ("psi2", Psi2, 0.1, 1),
        ("psi2Snow", Psi2Snow, 0, 0.5), ("theta0", Theta0, 0.003, 0.01), ("maxCotTheta", MaxCotTheta, 1, 3),
        ("minVerticalRatio", MinVerticalRatio, 0.001, 0.01), ("maxVerticalRatio", MaxVerticalRatio, 0.02, 0.08),
        ("minHorizontalRatio", MinHorizontalRatio, 0.0005, 0.01),
    ];

    public override string ToString() => string.Join(", ", All.Select(parameter => Invariant($"{parameter.Name} {parameter.Value}")));
}
