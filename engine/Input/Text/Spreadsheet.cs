using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace WallPlatform.Input;

/// <param name="Number">From 1, as a spreadsheet shows it.</param>
/// <param name="DecimalCommas">The row comes from a file with semicolons, whose writer's commas are decimal ones.</param>
internal sealed record SheetRow(int Number, string[] Cells, bool DecimalCommas);

/// <summary>The first sheet of a workbook, or a CSV file, as text. What kind of file it is comes from its content.</summary>
internal static class Spreadsheet
{
    private const long MaxUnpackedBytes = 512L << 20;
    private const int MaxColumns = 200;

    static Spreadsheet() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<SheetRow> Read(string path, int mostRows, ProblemList problems)
    {
        var bytes = TextFiles.Read(path);
        try
        {
            var (reader, semicolons) = Open(bytes, problems);
            using (reader)
            {
                List<SheetRow> rows = [];
                while (reader.Read() && rows.Count <= mostRows)
                {
                    var cells = Enumerable
                        .Range(0, reader.FieldCount)
                        .Select(column => Text(reader, column))
                        .Reverse()
                        .SkipWhile(cell => cell == "")
                        .Reverse();
                    rows.Add(new SheetRow(rows.Count + 1, [.. cells], semicolons));
                    if (rows[^1].Cells.Length > MaxColumns)
                    {
                        throw problems.Fatal(new Place(rows.Count, MaxColumns + 1), $"has more than the limit of {MaxColumns} columns");
                    }
                }

                return rows.Count > mostRows ? throw problems.Fatal(default, $"has more than the limit of {mostRows:N0} rows") : rows;
            }
        }
        catch (Exception error)
            when (error is ExcelReaderException or InvalidDataException or System.Xml.XmlException or IOException or FormatException)
        {
            throw problems.Fatal(default, $"cannot be read as a workbook or a CSV file: {error.Message}");
        }
    }

    private static (IExcelDataReader Reader, bool Semicolons) Open(byte[] bytes, ProblemList problems)
    {
        if (bytes is not ([(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..]))
        {
            // Excel may name the separator on a first line. Otherwise it is the one that most of the first lines have.
            var text = TextFiles.Decode(bytes, problems);
            var named = text is ['s', 'e', 'p', '=', var given, '\n', ..] ? given : (char?)null;
            var lines = text.Split('\n', 21)[..^1].DefaultIfEmpty(text).ToList();
            var separator = named ?? "\t;|,".MaxBy(mark => lines.Count(line => line.Contains(mark, StringComparison.Ordinal)));
            separator = lines.Exists(line => line.Contains(separator, StringComparison.Ordinal)) ? separator : '\t';
            var csv = new MemoryStream(Encoding.UTF8.GetBytes(named is null ? text : text[5..]));
            return (
                ExcelReaderFactory.CreateCsvReader(csv, new() { AutodetectSeparators = [separator], FallbackEncoding = Encoding.UTF8 }),
                separator == ';');
        }

        if (
            bytes.Length > TextFiles.MaxBytes
            || (bytes[0] == 'P' && new ZipArchive(new MemoryStream(bytes)).Entries.Sum(entry => entry.Length) > MaxUnpackedBytes))
        {
            throw problems.Fatal(
                default,
                $"is larger than the limit of {TextFiles.MaxBytes >> 20} MB, or {MaxUnpackedBytes >> 20} MB unpacked");
        }

        return (ExcelReaderFactory.CreateReader(new MemoryStream(bytes)), false);
    }

    /// <summary>A date is named as such, and an error reads as empty, so that neither is taken for a number.</summary>
    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",
        string text => text.Trim(),
        double or int or bool => Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? "",
        _ => "a date or a time",
    };
}
