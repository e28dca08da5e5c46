using System.Runtime.CompilerServices;

namespace WallPlatform.Mechanics;

/// <summary>
/// Where the web's vertical bars stand: the fewest rows at the spacing, centred, that leave no more than one spacing to the nearest
/// end bar, or half a spacing to a wall end that has none.
/// </summary>
internal readonly record struct WebRows(int Count, double First, double Spacing)
{
    /// <param name="leftRow">The innermost end bars' distance from the left end, if there are any.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WebRows Between(double length, double? leftRow, double? rightRow, double spacing)
    {
        var from = leftRow ?? (-spacing / 2);
        var to = length - (rightRow ?? (-spacing / 2));
        var count = Math.Max(0, double.ConvertToIntegerNative<int>(((to - from) / spacing) - 1e-9));
        return new WebRows(count, ((from + to) / 2) - ((count - 1) * spacing / 2), spacing);
    }

    /// <summary>How many rows lie within a distance of the left end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Within(double distance) =>
        distance < First ? 0 : Math.Min(Count, double.ConvertToIntegerNative<int>((distance - First) / Spacing) + 1);
}
