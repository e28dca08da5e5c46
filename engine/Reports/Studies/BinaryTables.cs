using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using Parquet;
using Parquet.Schema;
using WallPlatform.Design;

namespace WallPlatform.Reports;

internal static class BinaryTables
{
    private const int RowsPerGroup = 20_000;

    /// <summary>A sheet holds a little more than this.</summary>
    private const int RowsPerSheet = 1_000_000;

    public static async Task WriteParquet(List<ResultColumn> columns, IEnumerable<StudyRow> rows, Stream output)
    {
        var fields = columns.ConvertAll(column => new DataField(column.Name, column.Type));
        await using var parquet = await ParquetWriter.CreateAsync(new ParquetSchema(fields), output);
        foreach (var chunk in rows.Chunk(RowsPerGroup))
        {
            using var group = parquet.CreateRowGroup();
            foreach (var (column, field) in columns.Zip(fields))
            {
                await (column switch
                {
                    { Whole: { } whole } => group.WriteAsync<int>(field, Array.ConvertAll(chunk, whole.Invoke)),
                    { Number: { } number } => group.WriteAsync<double>(field, Array.ConvertAll(chunk, number.Invoke)),
                    { Flag: { } flag } => group.WriteAsync<bool>(field, Array.ConvertAll(chunk, flag.Invoke)),
                    _ => group.WriteAsync(field, Array.ConvertAll(chunk, row => column.Text?.Invoke(row))),
                });
            }
        }
    }

    /// <summary>Text is written as text cells, which Excel never evaluates.</summary>
    public static void WriteExcel(
        List<ResultColumn> columns,
        IEnumerable<StudyRow> rows,
        int count,
        Stream output,
        int rowsPerSheet = RowsPerSheet)
    {
        using var source = rows.GetEnumerator();
        IEnumerable<IDictionary<string, object?>> Sheet()
        {
            for (var i = 0; i < rowsPerSheet && source.MoveNext(); i++)
            {
                yield return columns.ToDictionary(column => column.Name, column => column.Value(source.Current));
            }
        }

        var sheets = Enumerable
            .Range(1, ((count - 1) / rowsPerSheet) + 1)
            .ToDictionary(n => n == 1 ? "results" : $"results {n}", object (_) => Sheet());
        output.SaveAs(sheets, configuration: new OpenXmlConfiguration { TableStyles = TableStyles.None, AutoFilter = false });
    }
}
