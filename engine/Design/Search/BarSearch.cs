using WallPlatform.Codes;
using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Design;

/// <summary>
/// Finds the lightest web and end bars, counting the horizontal bars, hoops and ties that they bring with them. A catalogue holds
/// some 100,000 arrangements, so each is only estimated; the most promising is tried exactly, the estimate learns from that trial,
/// and the search ends when nothing is estimated to be lighter than the best that passed.
/// </summary>
internal sealed class BarSearch
{
    /// <summary>The estimate's needs are eased by this share, so that what it rules out would truly have failed.</summary>
    private const double Slack = 0.006;

    /// <summary>A candidate must promise to be this much lighter to be worth a trial.</summary>
    private const double Gain = 0.004;

    private readonly Wall wall;
    private readonly IWallRules rules;
    private readonly Trials trials;
    private readonly Mesh[] webs;
    private readonly EndSite site;
    private readonly Side? own;
    private readonly EndBars? held;
    private readonly EndCages? heldCages;
    private readonly Estimate?[] learnt;
    private readonly double length;
    private readonly double heldVolume;
    private readonly int curtains;
    private readonly int ends;
    private Estimate estimate = new();
    private double leastHoopsPerReach = double.PositiveInfinity;

    /// <param name="own">The end to choose while the other is held as in <paramref name="last"/>; null to choose both alike.</param>
    public BarSearch(Wall wall, IWallRules rules, Reinforcement given, Trials trials, Side? own, Trial last)
    {
        (this.wall, this.rules, this.trials, this.own) = (wall, rules, trials, own);
        (length, curtains, ends) = (rules.Shape.Length, given.Curtains ?? 2, own is null ? 2 : 1);
        webs = Designer.Webs(wall, rules, trials.Finisher.Catalogue);
        learnt = new Estimate?[webs.Length];
        (held, heldCages) = own is { } side ? (last.Draft.At(side.Opposite()), last.Layout.At(side.Opposite())) : default;
        heldVolume = SteelTakeOff.End(heldCages, own is { } other ? last.Bars.At(other.Opposite()) : null, wall.Units);

        // The boundary length is at least half the neutral-axis depth, and the stress block a little less than that depth.
        var zone = Math.Clamp(1.6 * Math.Max(last.Left.Length, last.Right.Length), 0.05 * length, 0.3 * length);
        site = new EndSite(wall, rules, given, trials.Finisher.Catalogue, own ?? Side.Left, zone);
        estimate.Confinement = ConfinementOf(last);
    }

    /// <summary>The best by every check.</summary>
    public Trial? Best { get; private set; }

    /// <summary>The best by the checks that the end being chosen can cure.</summary>
    public Trial? OwnBest { get; private set; }

    /// <summary>Sound steel first, then sound concrete, then the lighter. Among failures, the nearer miss.</summary>
    public static bool IsBetter(Trial trial, Trial? other, Func<Trial, double> steel)
    {
        (double, double, double) Rank(Trial t) => (
            steel(t) <= Sheet.PassLimit ? 0 : Math.Ceiling(steel(t) * 200),
            t.Concrete <= Sheet.PassLimit ? 0 : Math.Ceiling(t.Concrete * 20),
            t.Volume);
        return other is null || Rank(trial).CompareTo(Rank(other)) < 0;
    }

    public void Run()
    {
        Sweep(patience: 4);
        if (!IsSound(Best))
        {
            TryStrongest();
        }

        Sweep(patience: IsSound(Best) && Best?.Concrete <= Sheet.PassLimit ? 3 : 10);
        TryCompact();
    }

    private static bool IsSound(Trial? trial) => trial?.Steel <= Sheet.PassLimit;

    /// <summary>A failure of the concrete that is this near may be cured by heavier steel, so weight then bounds nothing.</summary>
    private double Bound => Best is { } best && IsSound(best) && best.Concrete is <= Sheet.PassLimit or > 1.1
        ? best.Volume * (1 - Gain)
        : OwnBest is { OwnSteel: <= Sheet.PassLimit } partial && own is not null && !IsSound(Best) ? 1.3 * partial.Volume : double.PositiveInfinity;

    /// <summary>Each web in turn, from the lightest, until it has missed too often or has nothing left to promise.</summary>
    private void Sweep(int patience)
    {
        var budget = trials.Count + (15 * patience);
        for (var web = 0; web < webs.Length && trials.Count < budget; web++)
        {
            estimate = learnt[web] is { } known ? known with { HorizontalVolume = estimate.HorizontalVolume } : estimate;
            for (var misses = 0; misses < patience && Cheapest(web, estimate.Confinement, Bound, compactness: 0) is { } end;)
            {
                var before = (Best, OwnBest);
                var trial = Try(web, end, estimate.Confinement);
                misses += ReferenceEquals(before.Best, Best) && ReferenceEquals(before.OwnBest, OwnBest) ? 1 : 0;
                if (trial.Web > Sheet.PassLimit && trial.Flexure > 0.9)
                {
                    break;
                }
            }
        }
    }

    /// <summary>Short, heavy ends on a light web give the shallowest neutral axis, which may just avoid a special element or a failure.</summary>
    private void TryCompact()
    {
        if (Best is not { } best || !(ConfinementOf(best).Margin is >= 1 and < 1.25 || best.Concrete is > Sheet.PassLimit and < 1.25))
        {
            return;
        }

        for (var web = 0; web < Math.Min(4, webs.Length); web++)
        {
            estimate = learnt[web] ?? estimate;
            foreach (var compactness in (ReadOnlySpan<double>)[8, 2, 0.5, 0.1])
            {
                var need = estimate.Confinement;
                var hoped = need.Margin is >= 1 and < 1.25 ? need with { Special = false, Length = need.Length / need.Margin } : need;
                if (Cheapest(web, hoped, Best.Concrete <= Sheet.PassLimit ? Bound : double.PositiveInfinity, compactness) is { } end)
                {
                    Try(web, end, hoped);
                }
            }
        }
    }

    /// <summary>When the estimate finds nothing strong enough, the strongest there is: it either corrects the estimate or shows the limit.</summary>
    private void TryStrongest()
    {
        var (web, need) = (webs.Length - 1, estimate.Confinement);
        (EndOption? End, double Strength) strongest = default;
        foreach (var family in Families(need, all: true))
        {
            for (var rows = family.Most; rows >= family.Fewest; rows--)
            {
                var end = family[rows];
                var strength = Measure(webs[web], end).Strength;
                if (end.Fits && strength > strongest.Strength && (end.LastRow is null || end.HoopVolume(need.Special) < EndSite.Unbuildable))
                {
                    strongest = (end, strength);
                }

                if (strength <= strongest.Strength)
                {
                    break;
                }
            }
        }

        Try(web, strongest.End ?? site.Families[0][site.Families[0].Fewest], need);
    }

    private Trial Try(int web, EndOption end, in Confinement need)
    {
        end.Tried |= Bit(web);
        var bars = end.Describe(IsHooped(end, webs[web], need), need.Special);
        var trial = trials.Evaluate(webs[web].ToBars(), own == Side.Right ? held : bars, own == Side.Left ? held : bars, own);
        Best = IsBetter(trial, Best, t => t.Steel) ? trial : Best;
        OwnBest = IsBetter(trial, OwnBest, t => t.OwnSteel) ? trial : OwnBest;

        var measures = Measure(webs[web], end);
        estimate.Flexure.Learn(measures.Strength, trial.Flexure);
        estimate.VerticalSteel.Learn(measures.Area, trial.VerticalSteel);
        estimate.Confinement = ConfinementOf(trial);
        estimate.TieVolume = SteelTakeOff.WebTie(rules.Shape, trial.Bars, wall.Units);
        var horizontal = SteelTakeOff.Horizontal(rules.Shape, trial.Bars, wall.Units);
        if (trial.Flexure < 1.03 && (estimate.HorizontalVolume == 0 || horizontal < estimate.HorizontalVolume))
        {
            estimate.HorizontalVolume = horizontal;
        }

        learnt[web] = estimate;
        return trial;
    }

    /// <summary>The untried end that is estimated to pass with a web, at the least volume under a bound.</summary>
    /// <param name="compactness">Also counts against an end the length that it takes up.</param>
    private EndOption? Cheapest(int web, in Confinement need, double bound, double compactness)
    {
        var (mesh, bit) = (webs[web], Bit(web));
        var (strength, area, reach) = (estimate.Flexure.Least * (1 - Slack), estimate.VerticalSteel.Least * (1 - Slack), need.Length * (1 - Slack));
        var fixedVolume = estimate.HorizontalVolume + heldVolume;
        (EndOption? End, double Score) cheapest = (null, double.PositiveInfinity);
        for (var extend = false; ; extend = true)
        {
            foreach (var family in extend ? site.Extensions : site.Families)
            {
                for (int rows = family.Fewest, offers = 0; rows <= family.Most && offers < 2; rows++)
                {
                    var end = family[rows];
                    var hooped = IsHooped(end, mesh, need);
                    if (!end.Fits || (hooped && end.Reach < reach))
                    {
                        continue;
                    }

                    var measures = Measure(mesh, end);
                    var volume = measures.Area + fixedVolume + (measures.Rows.Count * estimate.TieVolume);
                    var penalty = compactness * measures.Area * end.Reach / length;
                    var hoops = hooped && double.IsFinite(leastHoopsPerReach) ? 0.8 * ends * leastHoopsPerReach * end.Reach : 0;
                    if (volume + hoops >= Math.Min(bound, cheapest.Score - penalty))
                    {
                        break;
                    }

                    if (measures.Strength < strength || measures.Area < area || measures.ZoneArea < site.EndZone.Area * (1 - Slack) || (end.Tried & bit) != 0)
                    {
                        continue;
                    }

                    offers++;
                    volume += hooped ? ends * Hoops(end, need.Special) : 0;
                    cheapest = volume < bound && volume + penalty < cheapest.Score ? (end, volume + penalty) : cheapest;
                }
            }

            var needsLength = need.Length > site.ColumnLength;
            if (extend || site.ColumnLength == 0 || !(needsLength || (cheapest.End is null && !IsSound(Best) && !site.IsGivenWhole)))
            {
                return cheapest.End;
            }
        }
    }

    private IEnumerable<EndFamily> Families(Confinement need, bool all) =>
        need.Length > site.ColumnLength || (all && !site.IsGivenWhole) ? site.Families.Concat(site.Extensions) : site.Families;

    private double Hoops(EndOption end, bool special)
    {
        var volume = end.HoopVolume(special);
        leastHoopsPerReach = volume < EndSite.Unbuildable ? Math.Min(leastHoopsPerReach, volume / end.Reach) : leastHoopsPerReach;
        return volume;
    }

    private bool IsHooped(EndOption end, in Mesh web, in Confinement need) =>
        need.Special || Math.Max(end.SteelRatio, curtains * web.AreaPerLength / rules.Shape.Thickness) > need.TieRatio;

    private Measures Measure(in Mesh web, EndOption end)
    {
        var rows = WebRows.Between(length, end.LastRow, own is null ? end.LastRow : heldCages?.Innermost.LastRow, web.Spacing);
        var rowArea = curtains * web.AreaPerLength * web.Spacing;
        int Within(double distance) => distance < rows.First ? 0 : Math.Min(rows.Count, (int)((distance - rows.First) / rows.Spacing) + 1);

        var near = Within(site.LeverZone);
        var lever = end.Lever + (rowArea * near * (site.LeverZone - rows.First - ((near - 1) * web.Spacing / 2)));
        var area = (rows.Count * rowArea) + (ends * end.Area);

        // In tension a bar's lever runs to the far compression zone. With both ends alike, one end's bars pay for the other's.
        var strength = (((rows.Count * rowArea) + (2 * end.Area)) * ((length / 2) - site.LeverZone)) + (2 * lever);
        return new Measures(area, strength, end.ZoneArea + (rowArea * Within(site.EndZone.Distance)), rows);
    }

    private Confinement ConfinementOf(Trial trial) => own is { } side ? trial.At(side)
        : (trial.Left.Special, trial.Left.Length).CompareTo((trial.Right.Special, trial.Right.Length)) >= 0 ? trial.Left : trial.Right;

    /// <summary>Beyond 128 webs the bits are shared, which can only skip a trial.</summary>
    private static UInt128 Bit(int web) => UInt128.One << (web % 128);
}
