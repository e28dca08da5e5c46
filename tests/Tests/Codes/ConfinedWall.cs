using static WallPlatform.Tests.Walls;

namespace WallPlatform.Tests;

internal static class ConfinedWall
{
    /// <summary>
    /// 336 x 16 in, f′c 5 ksi, with special boundary elements that pass. End bars lie 1.5 + 0.625 + 0.5 = 2.625 in from the faces,
    /// 5 in apart along and 5.375 in across. The core is 25 + 1 + 1.25 = 27.25 by 13 in, and the hoops reach 28.75 in from the end.
    /// </summary>
    public static Wall Wall { get; } = Special.WithLoads(Quake(1200, 33000, 470), Quake(700, 33000, 470)) with
    {
        Reinforcement = new()
        {
            Cover = 1.5,
            Vertical = Spaced("No.5", 12),
            Horizontal = Spaced("No.5", 10),
            WebTies = Spaced("No.3", 12),
            Ends = new()
            {
                Bar = BarSize.Parse("No.8"),
                Along = 6,
                Across = 3,
                Spacing = 5,
                Hoops = new() { Bar = BarSize.Parse("No.5"), Spacing = 4, LegsAlong = 3, LegsAcross = 4, Count = 2 },
            },
        },
    };
}
