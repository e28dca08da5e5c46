using System.Globalization;
using System.Text;
using System.Text.Json;
using WallPlatform.Contracts;
using WallPlatform.Design;

namespace WallPlatform.Reports;

internal static class TextTables
{
    private const int BufferBytes = 1 << 16;

    public static void WriteCsv(List<ResultColumn> columns, IEnumerable<StudyRow> rows, Stream output)
    {
        using var csv = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), BufferBytes, leaveOpen: true);
        csv.Write(string.Join(',', columns.Select(column => CsvText(column.Name))) + "\n");
        Span<char> digits = stackalloc char[32];
        foreach (var row in rows)
        {
            for (var i = 0; i < columns.Count; i++)
            {
                var column = columns[i];
                if ((column.Whole?.Invoke(row) ?? column.Number?.Invoke(row)) is { } number)
                {
                    number.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
                    csv.Write(digits[..length]);
                }
                else
                {
                    csv.Write(column.Flag?.Invoke(row) is { } flag ? flag ? "true" : "false" : CsvText(column.Text?.Invoke(row) ?? ""));
                }

                csv.Write(i + 1 < columns.Count ? ',' : '\n');
            }
        }
    }

    public static void WriteJsonLines(List<ResultColumn> columns, IEnumerable<StudyRow> rows, Stream output)
    {
        var buffered = new BufferedStream(output, BufferBytes);
        var line = new System.Buffers.ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = ContractsJson.Compact.Encoder });
        foreach (var row in rows)
        {
            WriteJson(json, columns, row);
            json.Flush();
            buffered.Write(line.WrittenSpan);
            buffered.WriteByte((byte)'\n');
            line.ResetWrittenCount();
            json.Reset();
        }

        buffered.Flush();
    }

    /// <summary>One row as an object, without the fields that it has no value for.</summary>
    public static void WriteJson(Utf8JsonWriter json, List<ResultColumn> columns, StudyRow row)
    {
        json.WriteStartObject();
        foreach (var column in columns)
        {
            if ((column.Whole?.Invoke(row) ?? column.Number?.Invoke(row)) is { } number)
            {
                json.WriteNumber(column.Name, number);
            }
            else if (column.Flag?.Invoke(row) is { } flag)
            {
                json.WriteBoolean(column.Name, flag);
            }
            else if (column.Text?.Invoke(row) is { } text)
            {
                json.WriteString(column.Name, text);
            }
        }

        json.WriteEndObject();
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
    private static string CsvText(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
