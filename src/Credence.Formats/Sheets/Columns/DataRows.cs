namespace Credence.Formats.Sheets;

/// <summary>Tells the rows of data below a header from totals, comments and repeats of the header.</summary>
internal sealed class DataRows(Sheet sheet, HeaderRow header, ReadLog log)
{
    /// <summary>A list with no coordinates at all must not take time in the square of its rows.</summary>
    private const int MostSumsTried = 1000;

    private readonly Column? coordinate = header.Columns.FirstOrDefault(column => column.Key is "lat" or "coordinates")
        ?? header.Columns.FirstOrDefault(column => column.Key == "x");

    private int sumsTried;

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
    private bool IsTotal(Row row)
    {
        bool lacksPlace = coordinate is null || !row[coordinate.Index].Text.Any(char.IsDigit);
        return (lacksPlace || (row == header.Body[^1] && SumsRowsAbove(row, coordinate!)))
            && (row.Filled.Any(cell => RowWords.IsTotal(cell.Text)) || (lacksPlace && IsUnlabelledTotal(row)));
    }

    /// <summary>Whatever it is called, a row at the foot or without an id is a total if a load in it is one.</summary>
    private bool IsUnlabelledTotal(Row row) =>
        !header.Columns.Any(column => AddressLayout.NamesStreet(column) && row[column.Index].HasValue)
        && ((row == header.Body[^1] && coordinate is not null)
            || header.Columns.Any(column => column.Key == "id" && row[column.Index].IsBlank))
        && header.Columns.Any(column => column.Key != "id" && row[column.Index].HasValue && SumsRowsAbove(row, column));

    /// <summary>Whether a number is the sum of two or more above it: those of its group, or all with a place.</summary>
    private bool SumsRowsAbove(Row row, Column column)
    {
        if (++sumsTried > MostSumsTried)
        {
            return false;
        }

        Row[] above = [.. header.Body.TakeWhile(each => each != row)];
        Column? place = coordinate ?? header.Columns.FirstOrDefault(other => other.Key == "id");
        IEnumerable<Row>[] groups = [above.Where(HasPlace), Enumerable.Reverse(above).TakeWhile(HasPlace)];
        return (
            from mark in ".,"
            let total = Value(row, mark)
            from rows in groups
            select total != 0 && rows.Skip(1).Any() && Math.Abs(rows.Sum(each => Value(each, mark)) - total) < 1e-6)
            .Contains(true);

        bool HasPlace(Row each) => place is null || each[place.Index].HasValue;

        double Value(Row each, char mark) => NumberText.Parse(each[column.Index].Text, mark) ?? 0;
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
