using Credence.Formats.Sheets;

namespace Credence.Formats.Records;

/// <summary>Turns the rows of a history's table into records, and logs each cell that cannot be read.</summary>
internal sealed class RecordReader
{
    private const double MinutesInDay = 24 * 60;

    /// <summary>A visit that seems to end before it began ran past midnight, if it is then at most this long.</summary>
    private const double LongestOvernightVisit = 8 * 60;

    private readonly HistoryTable table;
    private readonly ReadLog log;
    private readonly Dates dates;
    private readonly Dictionary<string, DateOnly> knownDates = [];
    private readonly FigureColumn[] delivery, ordered, pickup, orderedPickup, outcomes;
    private readonly FigureColumn? service, arrived, left, drive, plannedDrive;

    /// <summary>The column being read, which a fault is then laid to.</summary>
    private Column current;

    public RecordReader(HistoryTable table, ReadLog log)
    {
        (this.table, this.log, current) = (table, log, table.Date);

        // Whether the day or the month comes first may show only late in the file, unless the year does.
        bool isYearFirst = table.Date.ValuesIn(table.Header.Body).All(cell => cell.Text is [_, _, _, _, '-', ..]);
        IEnumerable<Cell> days = table.Date.ValuesIn(isYearFirst ? table.Header.Body : table.Rows);
        dates = new Dates(days.Select(cell => cell.Text).Distinct().Select(DatePart));
        (delivery, ordered) = ([.. table.Figures["delivery"]], [.. table.Figures["ordered"]]);
        (pickup, orderedPickup) = ([.. table.Figures["pickup"]], [.. table.Figures["ordered pickup"]]);
        if (delivery.Length == 0 && orderedPickup.Length == 0)
        {
            (ordered, orderedPickup) = (orderedPickup, ordered);
        }

        (service, arrived, left) = (Only("service"), Only("arrived"), Only("left"));
        (drive, plannedDrive) = (Only("drive"), Only("planned drive"));
        outcomes = [.. delivery, .. pickup, .. new[] { service, left, drive }.OfType<FigureColumn>()];

        FigureColumn? Only(string key) => table.Figures[key].FirstOrDefault();
    }

    /// <summary>A row that says nothing of what happened is no record.</summary>
    public IEnumerable<HistoryRecord> Read()
    {
        // In our own sheet the date is typed once, and holds for the rows below.
        bool carriesDate = table.Sheet.Name == HistoryColumns.OwnSheet;
        (Cell date, List<int> remarks) = (Cell.Blank, []);
        foreach (Row row in table.Rows)
        {
            date = carriesDate && !row[table.Date.Index].HasValue ? date : row[table.Date.Index];
            if (HasOutcome(row) && TryRead(row, date, remarks) is { } record)
            {
                yield return record;
            }
        }

        log.Warn(table.Sheet.Place, remarks, "left out as a total or a repeat of the header.");
    }

    /// <summary>The date in "2026-03-17 08:30" or "2026-03-17T08:30:00Z".</summary>
    private static string DatePart(string text) => WrittenTime.Parse(text)?.Date ?? text;

    private bool HasOutcome(Row row)
    {
        foreach (FigureColumn figure in outcomes)
        {
            if (row[figure.Column.Index].HasValue)
            {
                return true;
            }
        }

        return false;
    }

    private HistoryRecord? TryRead(Row row, Cell date, List<int> remarks)
    {
        try
        {
            return ReadRecord(row, date);
        }
        catch (InputException) when (row[table.Date.Index].Text == table.Header.Row[table.Date.Index].Text
            || (current == table.Date && row.Filled.Any(cell => RowWords.IsTotal(cell.Text))))
        {
            remarks.Add(row.Number);
        }
        catch (InputException fault)
        {
            log.Fault(
                table.Sheet.PlaceOf(table.Header.Row, current.Index, current.Header),
                row.Number,
                table.Sheet.PlaceOf(row, current.Index, current.Header),
                fault.Reason);
        }

        return null;
    }

    private HistoryRecord ReadRecord(Row row, Cell date)
    {
        current = table.Date;
        DateOnly day =
            knownDates.TryGetValue(date.Text, out DateOnly known) ? known : knownDates[date.Text] = Day(date);
        if (table.Sheet.Separator is { } separator && row.Cells.Length > table.Header.Row.Cells.Length
            && row.Cells.Skip(table.Header.Row.Cells.Length).Any(cell => !cell.IsBlank))
        {
            current = table.Header.Columns[^1];
            throw new InputException(
                "", $"the row has more cells than the header; put quotation marks around any with \"{separator}\".");
        }

        (Amount delivered, Amount collected) = (Load(row, delivery), Load(row, pickup));
        (double? minutes, double? arrival) = Number(row, service) is { } given ? (given, null) : Stay(row);
        bool needsId = minutes is not null || delivered != Amount.None || collected != Amount.None;
        current = table.Id ?? current;
        string id = table.Id is { } column && row[column.Index] is { HasValue: true } cell ? cell.Text
            : needsId ? throw new InputException("", "the id is missing; give the stop's, as the problem has it.")
            : "-";
        double? driven = Number(row, drive);
        return new HistoryRecord(day, id)
        {
            Delivery = delivered,
            Ordered = Load(row, ordered),
            Pickup = collected,
            OrderedPickup = Load(row, orderedPickup),
            Service = minutes,
            Arrival = arrival,
            Drive = driven,
            PlannedDrive = driven is null ? null : Number(row, plannedDrive)
                ?? throw new InputException("", "the planned drive is missing; give it, or leave the drive empty."),
        };
    }

    private DateOnly Day(Cell cell) => dates.Read(DatePart(cell.Text))
        ?? Dates.FromDigits(cell.Text, serials: true)
        ?? throw new InputException("", cell.IsBlank
            ? "the date is missing; give one like 2026-03-17."
            : $"{Spelling.Quote(cell.Text)} is not a date; give one like 2026-03-17.");

    private Amount Load(Row row, FigureColumn[] columns) => columns switch
    {
        [] => Amount.None,
        [{ Dimension: "" } plain] => Number(row, plain) is { } value ? value : Amount.None,
        _ => columns.Select(column => (column.Dimension, Value: Number(row, column)))
            .Where(part => part.Value is not null)
            .Select(part => (part.Dimension, (Estimate)part.Value.GetValueOrDefault()))
            .ToArray() is { Length: > 0 } parts ? Amount.Of(parts) : Amount.None,
    };

    private double? Number(Row row, FigureColumn? figure)
    {
        current = figure?.Column ?? current;
        return figure is null || row[figure.Column.Index] is not { HasValue: true } cell
            ? null
            : Require.NotNegative(figure.Reader.Number(cell.RequireValue()), "");
    }

    /// <summary>The minutes from arriving to leaving, and the time of arrival; nulls unless both are there.</summary>
    private (double?, double?) Stay(Row row)
    {
        if (Time(row, arrived) is not { } from || Time(row, left) is not { } to)
        {
            return default;
        }

        int? days = dates.Read(to.Date ?? "")?.DayNumber - dates.Read(from.Date ?? "")?.DayNumber;
        double minutes = to.Minutes - from.Minutes + (MinutesInDay * (days ?? 0));
        minutes += minutes < 0 && days is null && minutes + MinutesInDay <= LongestOvernightVisit ? MinutesInDay : 0;
        return minutes >= 0
            ? (minutes, from.Minutes)
            : throw new InputException("", "it is before the time of arrival; mend one of the two.");
    }

    private WrittenTime? Time(Row row, FigureColumn? figure)
    {
        if (figure is null || row[figure.Column.Index] is not { HasValue: true } cell)
        {
            return null;
        }

        // A bare 850 could be minutes or 08:50, so only a unit in the header settles it.
        current = figure.Column;
        return cell.Text is [_, _, ':', _, _] && ClockTime.Parse(cell.Text) is { } usual ? new WrittenTime(usual)
            : WrittenTime.Parse(cell.RequireValue().Text) is { } written ? written
            : figure.Reader.Given?.Size is not null && Number(row, figure) is { } minutes ? new WrittenTime(minutes)
            : throw new InputException(
                "",
                $"{Spelling.Quote(cell.Text)} is not a time; give one like 08:30, or put (min) in the header for "
                + "minutes from midnight.");
    }
}
