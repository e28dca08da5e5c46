using WallPlatform.Codes;
using WallPlatform.Contracts;
using WallPlatform.Input;

namespace WallPlatform.Design;

/// <summary>One wall put to several codes.</summary>
/// <param name="Given">As in its file, with the inputs of every code.</param>
internal sealed record Comparison(Wall Given, IReadOnlyList<CodeOutcome> Codes)
{
    /// <summary>The walls to design: one for each code that does not refuse it.</summary>
    public IReadOnlyList<Wall> Accepted => [.. Codes.Where(code => code.Objections.Count == 0).Select(code => code.Wall)];

    /// <summary>The given inputs that none of the codes uses.</summary>
    public IReadOnlyList<string> Unused => [.. Codes[0].NotUsed.Where(path => Codes.All(code => code.NotUsed.Contains(path)))];

    /// <param name="names">Separated by commas. Null is every code.</param>
    /// <exception cref="InputException">For an unknown code, or for what is wrong with the file under every one of the codes.</exception>
    public static Comparison Read(string path, string? names)
    {
        var codes = names is null ? DesignCodes.All : Find(names);
        var walls = WallFile.Read(path, wall => SharedObjections(wall, codes));
        return walls is [var only]
            ? Of(only, codes)
            : throw new ProblemList(path).Fatal(default, $"holds {walls.Count} walls, and a comparison is of one");
    }

    /// <param name="results">Of the <see cref="Accepted"/> walls.</param>
    public Comparison With(IReadOnlyList<WallResult> results) =>
        this with { Codes = [.. Codes.Select(code => code with { Result = results.SingleOrDefault(result => result.Code == code.Name) })] };

    private static Comparison Of(Wall wall, IReadOnlyList<IDesignCode> codes) => new(
        wall,
        [
            .. codes
                .Select(code => UnderCode.Of(wall, code))
                .Select(its => new CodeOutcome(its.Wall, its.NotUsed, WallValidator.Check(its.Wall))),
        ]);

    private static List<(string Field, string Cause)> SharedObjections(Wall wall, IReadOnlyList<IDesignCode> codes)
    {
        var each = Of(wall, codes).Codes;
        var shared = each[0].Objections.Where(objection => each.All(code => code.Objections.Contains(objection))).ToList();
        if (DesignCodes.Find(wall.Code) is null)
        {
            shared.Add(("code", WallValidator.UnknownCode(wall.Code)));
        }

        return shared;
    }

    private static List<IDesignCode> Find(string names)
    {
        var problems = new ProblemList("--codes");
        var typed = names.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in typed.DefaultIfEmpty("").Where(name => DesignCodes.Find(name) is null))
        {
            problems.Add(default, "", WallValidator.UnknownCode(name));
        }

        problems.ThrowIfAny();
        return [.. typed.Select(DesignCodes.Named).Distinct()];
    }
}
