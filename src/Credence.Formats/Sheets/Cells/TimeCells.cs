using System.Globalization;
using System.Xml;

namespace Credence.Formats.Sheets;

/// <summary>Spells a workbook's dates and times as 2026-03-17 08:30.</summary>
internal static class TimeCells
{
    public static Cell Of(TimeSpan span) => new(Clock(span));

    // A time alone is stored as a time on the first day of the workbook's calendar.
    public static Cell Of(DateTime time) => time switch
    {
        { Year: 1899, Month: 12, Day: 30 } => Of(time.TimeOfDay),
        { Year: <= 1900 } => Of(time - new DateTime(1899, 12, 31)),
        { Year: 1904 } => Of(time - new DateTime(1904, 1, 1)),
        _ => new Cell(Dates.Name(DateOnly.FromDateTime(time)) + (time == time.Date ? "" : $" {Clock(time.TimeOfDay)}")),
    };

    /// <summary>A date, time or duration of ISO 8601. One with a time zone stays as it is, to be reported.</summary>
    public static Cell OfIso(string text)
    {
        string[] formats = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss.FFFFFFF"];
        return text is ['P', ..] or ['-', 'P', ..] ? Of(XmlConvert.ToTimeSpan(text))
            : DateTime.TryParseExact(
                text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
                ? Of(time)
            : TimeOnly.TryParse(text.TrimStart('T'), CultureInfo.InvariantCulture, out TimeOnly clock)
                && !text.Contains('-')
                ? Of(clock.ToTimeSpan())
            : Cell.Typed(text);
    }

    private static string Clock(TimeSpan time)
    {
        long seconds = (long)Math.Round(Math.Abs(time.TotalSeconds));
        return FormattableString.Invariant($"{(time.Ticks < 0 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}")
            + (seconds % 60 == 0 ? "" : FormattableString.Invariant($":{seconds % 60:00}"));
    }
}
