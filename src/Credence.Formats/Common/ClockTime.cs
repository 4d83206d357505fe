using System.Globalization;

namespace Credence.Formats;

/// <summary>Times as "HH:MM" or "HH:MM:SS". The hours may pass 24.</summary>
internal static class ClockTime
{
    /// <summary>The time in minutes, or null if the text is not one.</summary>
    public static double? Parse(string text) => text.Split(':') switch
    {
        [string hours, string minutes] => (Digits(hours) * 60) + Sixtieths(minutes),
        [string hours, string minutes, string seconds] =>
            (Digits(hours) * 60) + Sixtieths(minutes) + (Sixtieths(seconds) / 60),
        _ => null,
    };

    /// <summary>The time as "HH:MM", or null unless it is a whole minute under 100 hours.</summary>
    public static string? Format(double minutes) => double.IsInteger(minutes) && minutes < 100 * 60
        ? FormattableString.Invariant($"{(int)minutes / 60:00}:{(int)minutes % 60:00}")
        : null;

    private static double? Sixtieths(string text) =>
        text.Length == 2 && Digits(text) is < 60 and var part ? part : null;

    private static double? Digits(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
