using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace WallPlatform.Contracts;

/// <summary>The one JSON form of walls, results and messages.</summary>
public static class ContractsJson
{
    /// <summary>The version of the wall-file and result formats.</summary>
    public const int FormatVersion = 1;

    public static JsonSerializerOptions Compact { get; } = Create(indented: false);

    public static JsonSerializerOptions Indented { get; } = Create(indented: true);

    private static JsonSerializerOptions Create(bool indented)
    {
        var options = new JsonSerializerOptions(ContractsJsonContext.Default.Options)
        {
            WriteIndented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };
        options.MakeReadOnly();
        return options;
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(ResultDocument))]
[JsonSerializable(typeof(WallDocument))]
[JsonSerializable(typeof(IReadOnlyList<Storey>))]
[JsonSerializable(typeof(IReadOnlyList<WallProgress>))]
[JsonSerializable(typeof(RunPage))]
[JsonSerializable(typeof(AnalyseSections))]
[JsonSerializable(typeof(SectionsAnalysed))]
[JsonSerializable(typeof(DesignShear))]
[JsonSerializable(typeof(ShearDesigned))]
[JsonSerializable(typeof(DetailBoundaries))]
[JsonSerializable(typeof(BoundariesDetailed))]
[JsonSerializable(typeof(RenderReports))]
[JsonSerializable(typeof(StudyBatch))]
[JsonSerializable(typeof(StudyPage))]
[JsonSerializable(typeof(WallsDesigned))]
[JsonSerializable(typeof(StudyCompleted))]
internal sealed partial class ContractsJsonContext : JsonSerializerContext;
