using System.Globalization;
using WallPlatform.Contracts;

namespace WallPlatform.Reports;

/// <summary>Numbers as an engineer writes them.</summary>
internal static class Numbers
{
    /// <summary>Four significant figures, and every digit before the point.</summary>
    public static string Text(double value)
    {
        var decimals = value == 0 ? 0 : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 8);
        var text = (Math.Round(value, decimals) + 0.0).ToString("#,0.########", CultureInfo.InvariantCulture);
        return text.Replace('-', '−');
    }

    public static string Text(double? value, string? unit = null) =>
        value is not { } number ? "–" : string.IsNullOrEmpty(unit) ? Text(number) : $"{Text(number)} {unit}";

    /// <summary>Two decimals, except that nothing rounds to 1.00.</summary>
    public static string Ratio(double? ratio) => ratio switch
    {
        null => "–",
        > 1 and < 1.01 => (Math.Ceiling(ratio.Value * 1000) / 1000).ToString("0.000", CultureInfo.InvariantCulture),
        >= 0.99 and < 1 => (Math.Floor(ratio.Value * 1000) / 1000).ToString("0.000", CultureInfo.InvariantCulture),
        _ => ratio.Value.ToString("0.00", CultureInfo.InvariantCulture),
    };

    public static string Word(Status status) => status.ToString().ToUpperInvariant();
}
