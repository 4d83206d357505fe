namespace Credence.Formats.Sheets;

/// <summary>One end of a window, as it was written and as it reads on a clock of 24 hours.</summary>
internal readonly record struct ClockReading(string Text, double Minutes)
{
    /// <summary>"2" or "2:30", but not "02:30" or "2 am".</summary>
    public bool CouldBeAfternoon => IsOnHalfDay && Text[0] != '0' && (Text.Length <= 2 || !Text.All(char.IsDigit));

    public bool IsOnHalfDay => Minutes is >= 60 and < 13 * 60 && !WrittenTime.NamesHalfOfDay(Text);
}

/// <summary>
/// People write 9-5 and 1-3 for the working day, and 22:00-02:00 for the night. This puts such windows on one running
/// clock, and says so where it could be otherwise.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="columns">The columns of its windows.</param>
/// <param name="unit">The unit that their headers name.</param>
/// <param name="all">Every time in them.</param>
internal sealed class WindowClock(Table table, Column[] columns, Unit? unit, ClockReading[] all)
{
    private const int Hour = 60;
    private const int HalfDay = 12 * Hour;
    private const int Day = 24 * Hour;

    /// <summary>Few visits begin before this in the morning, or end after it in the evening.</summary>
    private const int Early = 6 * Hour, Late = 7 * Hour;

    private readonly bool shows24Hours =
        all.Any(time => time.Minutes >= 13 * Hour && !WrittenTime.NamesHalfOfDay(time.Text));
    private readonly bool showsDaytime = all.Any(time => time.Minutes > Late);
    private readonly bool showsAfternoon = all.Any(time => time is { CouldBeAfternoon: true, Minutes: < 4 * Hour });
    private readonly Dictionary<string, List<Row>> doubts = [];

    public (double? From, double? To) Resolve(Row row, ClockReading? begin, ClockReading? end)
    {
        if ((begin, end) is ({ } first, { } last) && last.Minutes < first.Minutes)
        {
            return (first.Minutes, LaterEnd(row, first, last));
        }

        ClockReading[] given = [.. new[] { begin, end }.OfType<ClockReading>()];
        bool isEarly = given is [{ Minutes: < Early }, ..] && table.Kind == TableKind.Orders
            && given.All(time => time is { IsOnHalfDay: true, Minutes: < HalfDay });
        bool isAfternoon = isEarly && (unit == Unit.TwelveHours
            ? given[0].CouldBeAfternoon || !showsAfternoon
            : unit is null && IsAfternoon(row, given));
        int shift = isAfternoon ? HalfDay : 0;
        return (begin?.Minutes + shift, end?.Minutes + shift);
    }

    public void Report()
    {
        foreach ((string message, List<Row> rows) in doubts)
        {
            table.Log.Warn(table.Sheet, rows, message);
        }
    }

    private bool IsAfternoon(Row row, ClockReading[] times)
    {
        bool areBare = times.All(time => time.Text.All(char.IsDigit));
        bool areUnpadded = times.All(time => time.CouldBeAfternoon);
        bool isLikely = showsAfternoon ? showsDaytime || areBare : areBare && times[^1].Minutes <= Late;
        if (areUnpadded && !shows24Hours && isLikely)
        {
            Doubt(row, $"times such as 2:00 were taken as afternoon. If that is right, give {Flags(Unit.TwelveHours)}; "
                + $"if they are at night, {Flags(Unit.TwentyFourHours)}.");
            return true;
        }

        // A workbook shows a typed 2:00 as 02:00.
        bool isPossible = areUnpadded
            ? !shows24Hours || (areBare && times[0].Minutes < 4 * Hour)
            : table.Sheet.Separator is null && !shows24Hours && showsDaytime && times[^1].Minutes <= Late;
        if (isPossible)
        {
            Doubt(row, "times such as 4:00 were taken as night or morning. If they are afternoon, give "
                + $"{Flags(Unit.TwelveHours)}; if not, {Flags(Unit.TwentyFourHours)}.");
        }

        return false;
    }

    /// <summary>An end before its begin is in the afternoon or on the next day, or else stays to be refused.</summary>
    private double LaterEnd(Row row, ClockReading begin, ClockReading end)
    {
        bool isNamed = unit == Unit.TwelveHours || unit == Unit.TwentyFourHours;
        if (unit != Unit.TwentyFourHours && end.IsOnHalfDay && begin.Minutes < 13 * Hour
            && end.Minutes + HalfDay > begin.Minutes && (isNamed || end.CouldBeAfternoon || end.Minutes <= Late))
        {
            if (!isNamed && (!end.CouldBeAfternoon || end.Minutes > Late))
            {
                Doubt(row, "the end comes before the start, and was taken as afternoon or evening. If that is right, "
                    + $"give {Flags(Unit.TwelveHours)}.");
            }

            return end.Minutes + HalfDay;
        }

        double length = end.Minutes + Day - begin.Minutes;
        if (!isNamed && length > HalfDay && length <= 16 * Hour && begin.Minutes >= 16 * Hour)
        {
            Doubt(row, "the end comes before the start, and was taken as on the next day. If that is right, give "
                + $"{Flags(Unit.TwentyFourHours)}.");
            return end.Minutes + Day;
        }

        bool isOvernight = begin.Minutes < Day && (length <= HalfDay || unit == Unit.TwentyFourHours);
        return end.Minutes + (isOvernight ? Day : 0);
    }

    private string Flags(Unit clock) =>
        string.Join(' ', columns.Select(column => table.Flag($"{column.Key} ({clock.Name})", column)));

    private void Doubt(Row row, string message)
    {
        doubts.TryAdd(message, []);
        doubts[message].Add(row);
    }
}
