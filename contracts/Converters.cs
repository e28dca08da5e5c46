using System.Text.Json;
using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

internal sealed class KebabCaseConverter<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false)
    where T : struct, Enum;

internal sealed class PointConverter : JsonConverter<Point>
{
    public override Point Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Span<double> row = stackalloc double[2];
        NumberRow.Read(ref reader, row);
        return new Point(row[0], row[1]);
    }

    public override void Write(Utf8JsonWriter writer, Point value, JsonSerializerOptions options) =>
        NumberRow.Write(writer, [value.X, value.Y]);
}

internal sealed class BarConverter : JsonConverter<Bar>
{
    public override Bar Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Span<double> row = stackalloc double[3];
        NumberRow.Read(ref reader, row);
        return new Bar(row[0], row[1], row[2]);
    }

    public override void Write(Utf8JsonWriter writer, Bar value, JsonSerializerOptions options) =>
        NumberRow.Write(writer, [value.X, value.Y, value.Area]);
}

internal static class NumberRow
{
    public static void Read(ref Utf8JsonReader reader, scoped Span<double> row)
    {
        foreach (ref var number in row)
        {
            reader.Read();
            number = reader.GetDouble();
        }

        reader.Read();
    }

    public static void Write(Utf8JsonWriter writer, ReadOnlySpan<double> row)
    {
        writer.WriteStartArray();
        foreach (var number in row)
        {
            writer.WriteNumberValue(number);
        }

        writer.WriteEndArray();
    }
}
