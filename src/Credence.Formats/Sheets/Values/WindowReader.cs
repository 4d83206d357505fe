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
    private readonly WindowClock clock;
    private readonly List<(Row Row, Column Column)> unknown = [];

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
        Unit? named = opens?.Meaning?.Unit ?? closes?.Meaning?.Unit ?? span?.Meaning?.Unit;
        bareUnit = named ?? (isOnPlane ? null : UnitlessTimes.UnitOf(table, bounds));
        clock = new WindowClock(
            table,
            [.. new[] { span, opens, closes }.OfType<Column>()],
            named,
            [.. bounds.Select(bound => bound.Text).Distinct().Select(OnClock).OfType<ClockReading>()]);
    }

    /// <summary>Warns of what was doubtful in the rows that were read.</summary>
    public void Report()
    {
        clock.Report();
        foreach (IGrouping<Column, Row> rows in unknown.GroupBy(cell => cell.Column, cell => cell.Row))
        {
            table.Log.Warn(
                table.Sheet,
                rows,
                $"{Spelling.Quote(rows.First()[rows.Key.Index].Text)} in column {rows.Key.Label} is not a time, and "
                + "was taken as no limit; fill it in, or empty the cell.");
        }
    }

    /// <summary>The window, counted from the midnight before it begins, and that day's date if given.</summary>
    public (TimeWindow Window, DateOnly? Date) Read(RowReader reader)
    {
        Row row = reader.Row;
        if (!IsKnown(row, span))
        {
            Edge? begin = IsKnown(row, opens) ? reader.Read(opens, cell => Bound(cell, opens!)) : null;
            Edge? end = IsKnown(row, closes) ? reader.Read(closes, cell => Bound(cell, closes!)) : null;
            return reader.Read(end is null ? opens : closes, _ => Between(row, begin, end));
        }

        if (reader.Has("from") || reader.Has("to"))
        {
            reader.Fault(
                span!,
                $"the row also has times under {Spelling.Quote((opens ?? closes)!.Name)}; "
                + $"keep one, or choose with {table.Flag(span!.Key!, span)}.");
        }

        return reader.Read(span, cell => WrittenTime.Split(cell.Text) is var (begin, end)
            ? Between(row, Bound(new Cell(begin), span!), Bound(new Cell(end), span!))
            : throw new InputException(
                "", $"{Spelling.Quote(cell.Text)} is not one span of time; give one like 08:00-12:00."));
    }

    // A workbook shows midnight as the date alone.
    private static WrittenTime? Parse(string text) =>
        Dates.IsDate(text) ? new WrittenTime(0, text) : WrittenTime.Parse(text);

    private bool IsKnown(Row row, Column? column)
    {
        Cell cell = column is null ? Cell.Blank : row[column.Index];
        bool isPlaceholder = cell.HasValue && !char.IsDigit(cell.Text[0]) && RowWords.IsPlaceholder(cell.Text);
        if (isPlaceholder)
        {
            unknown.Add((row, column!));
        }

        return cell.HasValue && !isPlaceholder;
    }

    /// <summary>A time that was written as on a clock; null for one in minutes or seconds.</summary>
    private ClockReading? OnClock(string text) =>
        Parse(text) is { } time ? new ClockReading(text, time.Minutes)
        : bareUnit is { Size: null or >= 60 } && NumberText.Decimal(text) is { } number
            && (bareUnit.Size is { } size ? number * size : UnitlessTimes.OnClock(text, number)) is { } minutes
            ? new ClockReading(text, Math.Round(minutes, bareUnit == Unit.Days ? 0 : 9))
            : null;

    private Edge? Bound(Cell cell, Column column) =>
        TimeIn(cell, column) is { } time ? new Edge(time, OnClock(cell.Text)) : null;

    private WrittenTime? TimeIn(Cell cell, Column column)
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

    private (TimeWindow, DateOnly?) Between(Row row, Edge? begin, Edge? end)
    {
        (DateOnly? first, DateOnly? last) = (DateOf(begin?.Time), DateOf(end?.Time));
        double? from = begin?.Time.Minutes;
        double? until = end?.Time.Minutes + (Day * (last?.DayNumber - first?.DayNumber ?? 0));
        if (until == 0 && (from > 0 || last is not null))
        {
            until = Day;
        }
        else if (last is null && begin is null or { OnClock: not null } && end is null or { OnClock: not null }
            && (first is null || until < from))
        {
            (from, until) = clock.Resolve(row, begin?.OnClock, end?.OnClock);
        }

        return last < first
            ? throw new InputException("", "it ends on a day before it begins; check the dates.")
            : (new TimeWindow(from, until), first ?? last);
    }

    private DateOnly? DateOf(WrittenTime? moment) => moment?.Date is not { } text ? null : dates.Read(text)
        ?? throw new InputException("", $"{Spelling.Quote(text)} is not a date; give one like 2026-03-17.");

    private sealed record Edge(WrittenTime Time, ClockReading? OnClock);
}
