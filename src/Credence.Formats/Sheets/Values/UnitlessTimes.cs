namespace Credence.Formats.Sheets;

/// <summary>One end of a window, as it was written.</summary>
internal sealed record WindowEdge(Column Column, string Text, bool IsEnd);

/// <summary>
/// A time that is a bare number is minutes from midnight. But 8, 8.30, 830 and 28800 were probably meant otherwise,
/// and as minutes they would give a plan that looks sound.
/// </summary>
internal static class UnitlessTimes
{
    private const int Day = 24 * 60;

    /// <summary>The unit that the numbers themselves show, if any. Where there is doubt, the user is asked.</summary>
    public static Unit? UnitOf(Table table, IEnumerable<WindowEdge> edges)
    {
        Unitless[] bare =
        [
            .. from edge in edges
               let value = NumberText.Decimal(edge.Text)
               where value > 0
               select new Unitless(edge, value.GetValueOrDefault()),
        ];
        if (bare.Length == 0 || bare.Any(time => time.Edge.Text is ['0', >= '0' and <= '9', _, _]))
        {
            return bare.Length == 0 ? null : Unit.ClockDigits;
        }

        if (bare.All(time => time.Value <= 1) && bare.Any(time => time.Value < 1))
        {
            table.Log.Note(table.Sheet.Place, "Times under 1 are taken as parts of a day, so 0.5 is noon.");
            return Unit.Days;
        }

        if (bare.All(time => time.IsPlainlyClock))
        {
            table.Log.Note(table.Sheet.Place, $"Times such as {bare[0].Edge.Text} are taken as on the clock.");
            return Unit.ClockDigits;
        }

        ReportAmbiguity(table, bare);
        return null;
    }

    /// <summary>830, 8.30 or 8 in minutes; null if it is no time on the clock.</summary>
    public static double? OnClock(string text, double number)
    {
        bool countsHours = number <= 24 && text is not ['0', '0', _, _] and not ['0', _, _];
        double digits = countsHours ? Math.Round(number * 100) : number;
        return digits % 100 < 60 ? (Math.Floor(digits / 100) * 60) + (digits % 100) : null;
    }

    private static void ReportAmbiguity(Table table, Unitless[] bare)
    {
        Unitless[] huge = Array.FindAll(bare, time => time.Value > 2 * Day);
        bool areDigits = bare.All(time => time.Value is >= 100 and <= 2400 && time.Value % 100 < 60);
        if (huge.Length == bare.Length && bare.Any(time => !double.IsInteger(time.Value)))
        {
            table.Log.Fault(
                table.PlaceOf(bare[0].Edge.Column),
                $"{bare[0].Edge.Text} looks like a date that has lost its format; format the column as date and time.");
        }
        else if (bare.All(time => time.Value <= 24))
        {
            string clock = bare.Any(time => !double.IsInteger(time.Value)) ? "(hhmm) if 8.30 is 08:30, or " : "";
            Refuse(bare[0], "hours", $"{Remedy(bare[0], "h")}, or {clock}(min) likewise.");
        }
        else if (Array.Find(bare, time => time is { Edge.IsEnd: true, Value: <= 24 }) is { } early)
        {
            Refuse(early, "hours", $"{Remedy(early, "min")}.");
        }
        else if (2 * huge.Length > bare.Length)
        {
            Refuse(huge[0], "seconds", $"{Remedy(huge[0], "s")}, or (min) likewise.");
        }
        else if (areDigits && bare.All(time => time.Value % 100 is 0 or 15 or 30 or 45 && time.Value % 15 == 0))
        {
            table.Log.Warn(
                table.PlaceOf(bare[0].Edge.Column),
                $"{bare[0].Edge.Text} was taken as minutes. If it is a time without its colon, "
                + $"{Remedy(bare[0], "hhmm")}.");
        }
        else if (areDigits && (bare.Any(time => time.Value > Day)
            || bare.All(time => time.Value % 100 is 0 or 15 or 30 or 45 or 59)))
        {
            Refuse(bare[0], "a time without its colon", $"{Remedy(bare[0], "hhmm")}, or (min) likewise.");
        }

        void Refuse(Unitless time, string other, string remedy) => table.Log.Fault(
            table.PlaceOf(time.Edge.Column), $"{time.Edge.Text} could be minutes or {other}; {remedy}");

        string Remedy(Unitless time, string unit) => "write times like 08:30, or name the unit in the header or with "
            + table.Flag($"{time.Edge.Column.Key} ({unit})", time.Edge.Column);
    }

    private sealed record Unitless(WindowEdge Edge, double Value)
    {
        /// <summary>8.30, which as hours would be 08:18, or a whole hour of a span such as 8-12.</summary>
        public bool IsPlainlyClock => Value <= 24 && Edge.Text.Split('.', ',') switch
        {
            [_, "00" or "15" or "30" or "45" or "59"] => true,
            [_] => Edge.Column.Meaning?.Field.Content == Content.Span,
            _ => false,
        };
    }
}
