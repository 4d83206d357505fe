using System.Globalization;
using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>The dates of one table, which together tell whether 03/04/2026 has its day or its month first.</summary>
internal sealed partial class Dates
{
    public const string Pattern =
        @"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}"
        + @"|[0-9]{1,2}([-/.][0-9]{1,2}[-/.]|[-\ ]\p{L}{3}[-\ ])([0-9]{4}|[0-9]{2})";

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
