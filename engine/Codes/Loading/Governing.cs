namespace WallPlatform.Codes;

internal static class Governing
{
    /// <summary>
    /// The load with the greatest demand over capacity; among equals, the one with the least capacity. It is for checks in
    /// plane that depend on the axial force and the size of the shear alone, and so skips a load's own reversal.
    /// </summary>
    public static Load Load<T>(Load[] loads, T context, Func<T, Load, (Term Demand, Term Capacity)> check)
    {
        (Load Load, double Ratio, double Capacity) worst = (loads[0], -1, 0);
        for (var i = 0; i < loads.Length; i++)
        {
            var load = loads[i];
            if (i > 0 && load.V == -loads[i - 1].V && load.EarthquakeV == -loads[i - 1].EarthquakeV && load.Mirrors(loads[i - 1]))
            {
                continue;
            }

            var (demand, capacity) = check(context, load);
            var ratio = Sheet.Ratio(demand.Value, capacity.Value);
            if (ratio > worst.Ratio || (ratio == worst.Ratio && capacity.Value < worst.Capacity))
            {
                worst = (load, ratio, capacity.Value);
            }
        }

        return worst.Load;
    }
}
