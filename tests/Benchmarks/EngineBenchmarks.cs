using BenchmarkDotNet.Attributes;
using WallPlatform.Codes;
using WallPlatform.Design;
using WallPlatform.Input;
using WallPlatform.Mechanics;
using WallPlatform.Tests;

namespace WallPlatform.Benchmarks;

/// <summary>On the 60-bar barbell of Example 4. The ratio column counts bare solves.</summary>
[MemoryDiagnoser]
[HideColumns("Error", "RatioSD", "Gen0", "Gen1", "Alloc Ratio")]
public class EngineBenchmarks
{
    private const double P = 520e3;

    private readonly Wall barbell = Example("ibc2000-barbell.yaml");
    private readonly Wall special = Example("special-wall.yaml");
    private readonly Wall bare;
    private readonly DesignSurface surface;
    private readonly PlainSolver plain;
    private readonly SectionSolver parabolic;

    public EngineBenchmarks()
    {
        bare = barbell with { Reinforcement = new Reinforcement { Cover = 1.5 } };
        var rules = DesignCodes.Named(barbell.Code).For(barbell);
        var layout = BarLayout.Place(rules.Shape, barbell.Reinforcement ?? new(), barbell.Units);
        surface = rules.Surface(layout);
        plain = new PlainSolver(rules.Shape.Outline.Rings, layout.Bars, 3400, 0.85, 60e3, 29e6);

        // That law works in MPa, so its stresses and its force are both 1/145 of those in psi.
        parabolic = new SectionSolver(rules.Shape.Outline, layout.Bars, new ParabolaRectangleLaw(23.4, 414, 0.010));
        if (Math.Abs((Solve() / PlainSolve()) - 1) > 1e-6 || Design().Status != Status.Pass || DesignSpecialWall().Status != Status.Pass)
        {
            throw new InvalidOperationException("The benchmarks would time a wrong answer.");
        }
    }

    [Benchmark(Baseline = true)]
    public double Solve() => surface.Solver.AtAxialForce(Direction.Right, P)?.M ?? double.NaN;

    [Benchmark]
    public double PlainSolve() => plain.Forces(1, 0, plain.Solve(1, 0, P)).M;

    [Benchmark]
    public double ParabolaSolve() => parabolic.AtAxialForce(Direction.Right, P / 145)?.M ?? double.NaN;

    [Benchmark]
    public double BiaxialRatio() => surface.Ratio(P, 16855 * 12e3, 300 * 12e3).Value;

    [Benchmark]
    public WallResult Check() => WallEngine.Run(barbell, Mode.Check);

    [Benchmark]
    public WallResult Design() => WallEngine.Run(bare, Mode.Design);

    /// <summary>A larger search than Example 4's: ACI 318-19, with special boundary elements of any length.</summary>
    [Benchmark]
    public WallResult DesignSpecialWall() => WallEngine.Run(special, Mode.Design);

    private static Wall Example(string name) => WallFile.Read(Path.Combine(AppContext.BaseDirectory, "examples", name))[0];
}
