using System.Globalization;
using System.Text;
using WallPlatform.Contracts;

namespace WallPlatform.Input;

/// <summary>What is wrong with a wall's values, by their paths in the wall file.</summary>
internal delegate List<(string Field, string Cause)> Validation(Wall wall);

/// <summary>Reads wall files: YAML or JSON, one wall or <c>walls:</c> with optional <c>defaults:</c>.</summary>
public static class WallFile
{
    /// <exception cref="InputException">With every problem in the file.</exception>
    public static IReadOnlyList<Wall> Read(string path) => Parse(TextFiles.Read(path), path);

    /// <param name="name">What to call the text in messages.</param>
    /// <exception cref="InputException">With every problem in the text.</exception>
    public static IReadOnlyList<Wall> Parse(string text, string name = "wall file") => Parse(Encoding.UTF8.GetBytes(text), name);

    /// <inheritdoc cref="Parse(string, string)"/>
    public static IReadOnlyList<Wall> Parse(ReadOnlySpan<byte> content, string name = "wall file") =>
        Parse(content, name, WallValidator.Check);

    internal static IReadOnlyList<Wall> Read(string path, Validation validate) => Parse(TextFiles.Read(path), path, validate);

    private static List<Wall> Parse(ReadOnlySpan<byte> content, string name, Validation validate)
    {
        var problems = new ProblemList(name);
        var root = Documents.Parse(content, name, problems);
        if (root is not MapNode map)
        {
            throw problems.Fatal(
                root.Place,
                "should describe a wall, with fields such as 'code:' and 'section:', or hold a list under 'walls:'");
        }

        var file = new Field(map, "", default, problems);
        if (map.Find("formatVersion") is { } version)
        {
            RequireKnownVersion(file with { Node = version.Value, Path = "formatVersion" });
            file = file with { Node = new MapNode(map.Place, map.Entries.FindAll(entry => entry != version)) };
        }

        var walls = map.Find("walls") is null ? [ReadWall(file, 1, validate)] : file.Group(fields => ReadMany(fields, validate));
        problems.ThrowIfAny();
        return walls;
    }

    /// <summary>Reads one wall and validates it, placing each objection at the value that it concerns.</summary>
    internal static Wall ReadWall(Field field, int number, Validation validate)
    {
        var units = (field.Node as MapNode)?.Find("units")?.Value is { } named
            ? new Field(named, "", default, new ProblemList("")).Choice<UnitSystem>()
            : null;
        var before = field.Problems.Count;
        var wall = (field with { Units = units ?? default }).Group(fields => WallBinder.Read(fields, $"wall {number}"));

        // Without its units, nothing can be said of whether a number is plausible.
        foreach (var (path, cause) in units is null ? [] : validate(wall))
        {
            var full = field.Path.Length == 0 ? path : $"{field.Path}.{path}";
            if (field.Problems.Count == before || !field.Problems.Covers(full))
            {
                field.Problems.Add(Locate(field.Node, path), full, cause);
            }
        }

        return wall;
    }

    internal static void RequireKnownVersion(Field version)
    {
        if (version.Count() is < 1 or > ContractsJson.FormatVersion)
        {
            version.Refuse(
                $"is not one that this release reads, which is {ContractsJson.FormatVersion}; a newer release may have written it");
            version.Problems.ThrowIfAny();
        }
    }

    private static List<Wall> ReadMany(Fields file, Validation validate)
    {
        var shared = file["defaults"];
        var defaults = shared?.Node as MapNode;
        if (defaults is null)
        {
            shared?.Refuse("should be a group of wall fields");
        }

        var list = file["walls"];
        if (list is { Node: ListNode all } many && all.Size + (all.Items.Count * (defaults?.Size ?? 0)) > Node.MaxSize)
        {
            throw many.Problems.Fatal(all.Place, $"expands to more than {Node.MaxSize:N0} values with its defaults");
        }

        var number = 0;
        var walls = list?.List(item => ReadWall(defaults is null ? item : WithDefaults(item, defaults), ++number, validate));
        if (walls is [])
        {
            list?.Refuse("is empty");
        }

        return walls ?? [];
    }

    private static Field WithDefaults(Field wall, MapNode defaults)
    {
        if (wall.Node is not MapNode own)
        {
            return wall;
        }

        if (
            own.Find("units")?.Value is ScalarNode { Text: { } mine } node
            && defaults.Find("units")?.Value is ScalarNode { Text: { } theirs }
            && Names.Fold(mine) != Names.Fold(theirs))
        {
            wall.Problems.Add(node.Place, $"{wall.Path}.units", "differs from the units of the defaults, whose numbers would be misread");
        }

        return wall with { Node = own.Over(defaults) };
    }

    /// <summary>The place of a path, or of as much of it as the file has.</summary>
    private static Place Locate(Node node, string path)
    {
        var place = node.Place;
        foreach (var step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (node is MapNode map && map.Find(step) is { } entry)
            {
                (node, place) = (entry.Value, entry.Value is ScalarNode ? entry.Value.Place : entry.Place);
            }
            else if (node is ListNode list && int.TryParse(step, CultureInfo.InvariantCulture, out var index) && index < list.Items.Count)
            {
                (node, place) = (list.Items[index], list.Items[index].Place);
            }
            else
            {
                break;
            }
        }

        return place;
    }
}
