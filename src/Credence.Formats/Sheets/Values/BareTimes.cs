namespace Credence.Formats.Sheets;

/// <summary>
/// A time that is a bare number is minutes from midnight. But 8, 830 and 28800 were probably meant otherwise, and as
/// minutes they would give a plan that looks sound.
/// </summary>
internal static class BareTimes
{
    private const int TwoDays = 2 * 24 * 60;

    /// <summary>The unit that the numbers themselves show, if any. Where there is doubt, the user is asked.</summary>
    public static Unit? UnitOf(Table table, IEnumerable<(Column Column, string Text)> bounds)
    {
        (Column Column, string Text, double Value)[] bare =
        [
            .. from bound in bounds
               let value = Numbers.Decimal(bound.Text)
               where value > 0
               select (bound.Column, bound.Text, value.GetValueOrDefault()),
        ];
        if (bare.Length == 0 || bare.Any(time => time.Text is ['0', >= '0' and <= '9', _, _]))
        {
            return bare.Length == 0 ? null : Unit.ClockDigits;
        }

        if (bare.All(time => time.Value <= 1) && bare.Any(time => time.Value < 1))
        {
            table.Findings.Note(table.Sheet.Place, "Times under 1 are taken as parts of a day, so 0.5 is noon.");
            return Unit.Days;
        }

        if (bare.All(time => time.Value > TwoDays) && bare.Any(time => !double.IsInteger(time.Value)))
        {
            table.Findings.Fault(
                table.PlaceOf(bare[0].Column),
                $"{bare[0].Text} looks like a date that has lost its format; format the column as date and time.");
            return null;
        }

        bool couldBeClock = bare.All(
            time => time.Value is >= 100 and <= 2400 && time.Value % 100 is 0 or 15 or 30 or 45 or 59);
        (string Unit, string Words)? other = bare.All(time => time.Value <= 24) ? ("h", "hours")
            : bare.All(time => time.Value > TwoDays) ? ("s", "seconds")
            : couldBeClock ? (Unit.ClockDigits.Name, "a time without its colon")
            : null;
        if (other is var (unit, words))
        {
            (Column column, string text, _) = bare[0];
            string remedy = "write times like 08:30, or name the unit in the header or with "
                + $"{table.Kind.Flag($"{column.Key} ({unit})", column.Name)}, or (min) likewise.";
            if (couldBeClock && bare.All(time => time.Value % 15 == 0))
            {
                table.Findings.Warn(table.PlaceOf(column), $"{text} was taken as minutes. If it is {words}, {remedy}");
            }
            else
            {
                table.Findings.Fault(table.PlaceOf(column), $"{text} could be minutes or {words}; {remedy}");
            }
        }

        return null;
    }
}
