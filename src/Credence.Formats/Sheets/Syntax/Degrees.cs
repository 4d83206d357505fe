using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>Latitudes and longitudes: 48.2, 48,2, 48.2° N or 48°12'30"N.</summary>
internal static partial class Degrees
{
    /// <param name="text">The coordinate.</param>
    /// <param name="sides">Its positive and negative side: "NS" or "EW". O could be east or west.</param>
    public static double? Parse(string text, string sides)
    {
        if (NumberText.Decimal(text) is { } plain)
        {
            return plain;
        }

        Match match = Pattern().Match(text);
        (string side, bool hasMinus) = (match.Groups["side"].Value, match.Groups["minus"].Success);
        (double? minutes, double? seconds) = (Part("minutes"), Part("seconds"));
        return !match.Success || !sides.Contains(side) || (hasMinus && side != "") || minutes >= 60 || seconds >= 60
            ? null
            : (hasMinus || side == sides[1..] ? -1 : 1) * (Part("degrees") + (minutes / 60) + (seconds / 3600));

        double? Part(string name) => match.Groups[name] is { Success: true } part ? NumberText.Decimal(part.Value) : 0;
    }

    /// <summary>A latitude and a longitude in one text, or any other two numbers; else null.</summary>
    public static (double First, double Second)? Pair(string text) =>
        Split(text) is var (first, second) && (Parse(first, "NS"), Parse(second, "EW")) is ({ } one, { } other)
            ? (one, other)
            : null;

    /// <summary>The two halves of "48.2,11.6", "48,2; 11,6" or "(48.2 11.6)"; null if there are not two.</summary>
    public static (string First, string Second)? Split(string text)
    {
        foreach (string separator in (string[])[";", ", ", ",", " "])
        {
            string[] halves = text.Trim('(', ')', '[', ']', ' ').Split(separator, StringSplitOptions.TrimEntries);
            if (halves is [string first, string second])
            {
                return (first, second);
            }
        }

        return null;
    }

    [GeneratedRegex(
        """
        ^(?<side>[NSEW])?\s*(?<minus>[-−])?(?<degrees>[0-9.,]+)\s*[°º]?
        (\s*(?<=[°º\s])(?<minutes>[0-9.,]+)\s*['′’](\s*(?<seconds>[0-9.,]+)\s*("|″|”|''))?)?
        \s*(?<side>[NSEW])?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
