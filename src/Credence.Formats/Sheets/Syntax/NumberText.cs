using System.Globalization;
using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>Numbers as people type them, with either decimal mark, groups of thousands and units.</summary>
internal static partial class NumberText
{
    /// <summary>A number too small for thousands, such as a latitude, so that any mark is decimal.</summary>
    public static double? Decimal(string text) => Parse(text.Replace(',', '.'), '.');

    /// <summary>Parts "12 kg" into its number and its unit. A currency sign is dropped.</summary>
    public static (string Number, string Unit) SplitUnit(string text) =>
        text.Any(char.IsLetter) && WithUnit().Match(text) is { Success: true } match
            ? (match.Groups["number"].Value, match.Groups["unit"].Value)
            : (text.Trim('€', '$', '£', ' ', '\u00A0'), "");

    public static double? Parse(string text, char decimalMark)
    {
        // Nearly every cell of a matrix is digits with one mark at most, which needs no pattern.
        int mark = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (mark < 0 || (text[mark] is '.' or ',' && !text.AsSpan(mark + 1).ContainsAnyExceptInRange('0', '9')
            && (text[mark] == decimalMark || text.Length - mark != ",000".Length)))
        {
            return mark < 0 || text[mark] == decimalMark ? Invariant(text.Replace(',', '.')) : null;
        }

        string plain = string.Concat(Phrase.Narrow(text).Trim().Select(letter => letter switch
        {
            '.' or ',' => letter == decimalMark ? '.' : ',',
            '\u00A0' or '\u202F' or '\u2009' or '’' or '\'' => ' ',
            '−' => '-',
            _ => letter,
        }));
        return WithDecimalPoint().IsMatch(plain) ? Invariant(plain.Replace(",", "").Replace(" ", "")) : null;
    }

    private static double? Invariant(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : null;

    [GeneratedRegex(@"^[-+]?([0-9]*|[1-9][0-9]{0,2}(?<group>[, ])[0-9]{3}(\k<group>[0-9]{3})*)"
        + @"(\.[0-9]*)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"^(?<number>.*[0-9])\s*(?<unit>(?![eE][0-9])\p{L}+[3³]?)\.?$")]
    private static partial Regex WithUnit();
}
