using System.Text.Json;
using System.Text.Json.Nodes;
using WallPlatform.Contracts;
using WallPlatform.Design;

namespace WallPlatform.Reports;

/// <summary>What <c>wall compare --json</c> prints.</summary>
internal static class ComparisonJson
{
    public static string Of(Comparison comparison) => new JsonObject
    {
        ["formatVersion"] = ContractsJson.FormatVersion,
        ["name"] = comparison.Given.Name,
        ["warnings"] = Texts(ComparisonWording.Warnings(comparison)),
        ["unused"] = Texts(comparison.Unused),
        ["codes"] = new JsonArray([.. comparison.Codes.Select(Code)]),
    }.ToJsonString(ContractsJson.Indented) + "\n";

    private static JsonObject Code(CodeOutcome code)
    {
        var json = new JsonObject
        {
            ["code"] = code.Name,
            ["status"] = JsonSerializer.SerializeToNode(code.Status, ContractsJson.Compact),
            ["objections"] = Texts(code.Objections.Select(objection => $"{objection.Field}: {objection.Cause}")),
            ["needs"] = Texts(code.Needs),
            ["notUsed"] = Texts(code.NotUsed),
        };
        if (code.Result is { } result)
        {
            json["result"] = JsonSerializer.SerializeToNode(result, ContractsJson.Compact);
        }

        return json;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);
}
