namespace Credence.Formats.Sheets;

/// <summary>Reads the windows or shifts of a table, from one column or from two.</summary>
internal sealed class WindowReader
{
    private const int Day = 24 * 60;

    private readonly Table table;
    private readonly Column? span;
    private readonly Column? opens;
    private readonly Column? closes;
    private readonly Dates dates;
    private readonly Unit? bareUnit;

    /// <param name="table">Orders, depots or vehicles.</param>
    /// <param name="isOnPlane">Whether places are x, y points, where a time is often just a number.</param>
    public WindowReader(Table table, bool isOnPlane)
    {
        this.table = table;
        (span, opens, closes) = (table["window"] ?? table["shift"], table["from"], table["to"]);
        WindowEdge[] bounds =
        [
            .. from column in new[] { span, opens, closes }.OfType<Column>()
               from cell in column.ValuesIn(table.Rows)
               from edge in column == span && WrittenTime.Split(cell.Text) is var (begin, end)
                   ? [new(column, begin, IsEnd: false), new(column, end, IsEnd: true)]
                   : new WindowEdge[] { new(column, cell.Text, column == closes) }
               select edge,
        ];
        WrittenTime[] moments = [.. bounds.Select(bound => Parse(bound.Text)).OfType<WrittenTime>()];
        dates = new Dates(moments.Select(moment => moment.Date).OfType<string>());
        if (moments.Select(moment => moment.Zone).FirstOrDefault(zone => zone is not null) is { } zone)
        {
            table.Log.Warn(table.Sheet.Place, $"times were taken as written, without their time zone ({zone}).");
        }

        // A unit on one of "from" and "to" is meant for both.
        bareUnit = (opens?.Meaning?.Unit ?? closes?.Meaning?.Unit ?? span?.Meaning?.Unit)
            ?? (isOnPlane ? null : UnitlessTimes.UnitOf(table, bounds));
    }

    /// <summary>The window, counted from the midnight before it begins, and that day's date if given.</summary>
    public (TimeWindow Window, DateOnly? Date) Read(RowReader reader)
    {
        if (span is null || !reader.Row[span.Index].HasValue)
        {
            WrittenTime? begin = reader.Read(opens, cell => Bound(cell, opens!));
            WrittenTime? end = reader.Read(closes, cell => Bound(cell, closes!));
            return reader.Read(end is null ? opens : closes, _ => Between(begin, end));
        }

        if (reader.Has("from") || reader.Has("to"))
        {
            reader.Fault(
                span,
                $"the row also has times under {Spelling.Quote((opens ?? closes)!.Name)}; "
                + $"keep one, or choose with {table.Kind.Flag(span.Key!, span.Name)}.");
        }

        return reader.Read(span, cell => WrittenTime.Split(cell.Text) is var (begin, end)
            ? Between(Bound(new Cell(begin), span), Bound(new Cell(end), span))
            : throw new InputException(
                "", $"{Spelling.Quote(cell.Text)} is not one span of time; give one like 08:00-12:00."));
    }

    // A workbook shows midnight as the date alone.
    private static WrittenTime? Parse(string text) =>
        Dates.IsDate(text) ? new WrittenTime(0, text) : WrittenTime.Parse(text);

    private WrittenTime? Bound(Cell cell, Column column)
    {
        if (cell.IsBlank || Parse(cell.Text) is not null)
        {
            return Parse(cell.Text);
        }

        Unit unit = column.Meaning?.Unit ?? bareUnit ?? Unit.Minutes;
        double? number = table.Numbers.Read(cell.Text, cell.Kind, column.Index);
        double? minutes = unit.Size is { } size ? number * size
            : number is { } digits ? UnitlessTimes.OnClock(cell.Text, digits)
            : null;
        return minutes is >= 0 and double known
            ? new WrittenTime(Math.Round(Require.Finite(known, ""), unit == Unit.Days ? 0 : 9))
            : throw new InputException(
                "",
                $"{Spelling.Quote(cell.Text)} is not a time; give one like 08:30 or 2:15 PM, or minutes.");
    }

    private (TimeWindow, DateOnly?) Between(WrittenTime? begin, WrittenTime? end)
    {
        (DateOnly? first, DateOnly? last) = (DateOf(begin), DateOf(end));
        double? until = end?.Minutes + (Day * (last?.DayNumber - first?.DayNumber ?? 0));
        bool endsAtMidnight = until == 0 && (begin?.Minutes > 0 || last is not null);
        return last < first
            ? throw new InputException("", "it ends on a day before it begins; check the dates.")
            : (new TimeWindow(begin?.Minutes, endsAtMidnight ? Day : until), first ?? last);
    }

    private DateOnly? DateOf(WrittenTime? moment) => moment?.Date is not { } text ? null : dates.Read(text)
        ?? throw new InputException("", $"{Spelling.Quote(text)} is not a date; give one like 2026-03-17.");
}
