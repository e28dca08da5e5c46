using System.Text.Json;
using System.Text.Json.Serialization;

namespace WallPlatform.Contracts;

/// <summary>A number or a yes-or-no answer, written as a bare JSON value.</summary>
[JsonConverter(typeof(ValueConverter))]
public readonly record struct Value
{
    public Value(double number) => Number = number;

    public Value(bool flag) => Flag = flag;

    public double? Number { get; }

    public bool? Flag { get; }
}

internal sealed class ValueConverter : JsonConverter<Value>
{
    public override Value Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Number ? new Value(reader.GetDouble()) : new Value(reader.GetBoolean());

    public override void Write(Utf8JsonWriter writer, Value value, JsonSerializerOptions options)
    {
        if (value.Number is { } number)
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            writer.WriteBooleanValue(value.Flag == true);
        }
    }
}
