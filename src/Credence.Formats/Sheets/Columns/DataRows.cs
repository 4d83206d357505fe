namespace Credence.Formats.Sheets;

/// <summary>Tells the rows of data below a header from totals, comments and repeats of the header.</summary>
internal sealed class DataRows(Sheet sheet, HeaderRow header, ReadLog log)
{
    private readonly Column? coordinate = header.Columns.FirstOrDefault(column => column.Key is "lat" or "coordinates")
        ?? header.Columns.FirstOrDefault(column => column.Key == "x");

    public Row[] Select()
    {
        ILookup<bool, Row> isData = header.Body.ToLookup(row => !IsTotal(row) && !IsRemark(row) && !IsHeader(row));
        log.Warn(sheet, isData[false], "left out as a total, a comment or a repeat of the header.");
        Row[] rows = [.. isData[true].Where(FitsHeader)];
        log.Warn(
            sheet,
            rows.Where(row => row.IsHidden),
            "hidden or filtered out, but read all the same; delete what is not wanted.");
        if (sheet.Separator is not null)
        {
            int width = Array.FindLastIndex(header.Row.Cells, cell => !cell.IsBlank) + 1;
            log.Warn(
                sheet,
                rows.Where(row => row.Cells.Length < width),
                "fewer cells than the header; the last were taken as empty.");
        }

        return rows;
    }

    private static bool IsRemark(Row row) =>
        row[0].Text.StartsWith("# ", StringComparison.Ordinal) && row.Filled.Count() == 1;

    private bool IsHeader(Row row) =>
        row.Filled.Select(cell => cell.Text).SequenceEqual(header.Row.Filled.Select(cell => cell.Text));

    /// <summary>A customer may be called Total, but then has a place, and not the sum of all places.</summary>
    private bool IsTotal(Row row) =>
        (coordinate is null || !row[coordinate.Index].Text.Any(char.IsDigit) || SumsTheRest(row, coordinate))
        && row.Filled.Any(cell => RowWords.IsTotal(cell.Text));

    private bool SumsTheRest(Row row, Column column)
    {
        return header.Body.Length > 2 && row == header.Body[^1]
            && header.Body[..^1].Sum(Value) - Value(row) is > -1e-6 and < 1e-6;

        double? Value(Row each) => NumberText.Decimal(each[column.Index].Text);
    }

    /// <summary>A separator too many moves every later value into the wrong column.</summary>
    private bool FitsHeader(Row row)
    {
        int width = header.Row.Cells.Length;
        bool fits = sheet.Separator is null || row.Cells.Length <= width
            || (row.Cells.Skip(width).All(cell => cell.IsBlank) && header.Body[0].Cells.Length == row.Cells.Length);
        if (!fits)
        {
            log.Fault(
                sheet.Place,
                row.Number,
                sheet.PlaceOf(row, width),
                $"the row has {row.Cells.Length} cells, but the header has {width}; put quotation marks around any "
                + $"value with {(sheet.Separator == '\t' ? "a tab" : $"\"{sheet.Separator}\"")} in it, "
                + "or add the missing header.");
        }

        return fits;
    }
}
