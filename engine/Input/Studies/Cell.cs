using System.Globalization;

namespace WallPlatform.Input;

/// <summary>One value of a varied input: a number in the wall's units, or a choice in its usual spelling.</summary>
internal readonly record struct Cell(double Number, string? Text = null)
{
    public static Cell Of(string text) => new(0, text);

    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture);
}
