using System.Globalization;
using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>The dates of one table, which together tell whether 03/04/2026 has its day or its month first.</summary>
internal sealed partial class Dates
{
    public const string Pattern =
        @"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}"
        + @"|[0-9]{1,2}([-/.][0-9]{1,2}[-/.]|[-\ ]\p{L}{3}[-\ ])([0-9]{4}|[0-9]{2})";

    /// <summary>The days from 2000 to 2099, as spreadsheets count them.</summary>
    private const int FirstSerial = 36_526, LastSerial = 73_051;

    private static readonly string[] DayFirst = ["yyyy/M/d", "d/MMM/yyyy", "d/MMM/yy", "d/M/yyyy", "d/M/yy"];
    private static readonly string[] MonthFirst = ["yyyy/M/d", "d/MMM/yyyy", "d/MMM/yy", "M/d/yyyy", "M/d/yy"];

    private readonly string[] formats;

    /// <summary>Takes the order that reads more of the dates or, failing that, keeps them closer together.</summary>
    public Dates(IEnumerable<string> texts)
    {
        string[] distinct = [.. texts.Distinct()];
        formats = Misfit(MonthFirst).CompareTo(Misfit(DayFirst)) < 0 ? MonthFirst : DayFirst;

        (int Unread, int Days) Misfit(string[] order)
        {
            int[] days = [.. distinct.Select(text => Read(text, order)?.DayNumber).OfType<int>()];
            return (distinct.Length - days.Length, days.Length == 0 ? 0 : days.Max() - days.Min());
        }
    }

    public static bool IsDate(string text) => Whole().IsMatch(text);

    /// <summary>
    /// A date that is kept as a number: 20260406, or the 46118 of a spreadsheet that lost its format.
    /// </summary>
    public static DateOnly? FromDigits(string text, bool serials) =>
        text is ['2', '0', _, _, _, _, _, _] && DateOnly.TryParseExact(
            text, "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date
        : serials && NumberText.Decimal(text) is >= FirstSerial and < LastSerial and double serial
            ? DateOnly.FromDateTime(DateTime.FromOADate(serial))
            : null;

    public static string Name(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public DateOnly? Read(string text) => Read(text, formats);

    private static DateOnly? Read(string text, string[] formats) => DateOnly.TryParseExact(
        text.Replace('-', '/').Replace('.', '/').Replace(' ', '/'),
        formats,
        CultureInfo.InvariantCulture,
        DateTimeStyles.None,
        out DateOnly date)
        ? date
        : null;

    [GeneratedRegex($"^({Pattern})$")]
    private static partial Regex Whole();
}
