using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>What a cell holds, told from its shape alone. Where two kinds are as common, the first one wins.</summary>
internal enum ValueKind
{
    Span,
    Time,

    /// <summary>Times that are not one span: "8:00-12:00, 14:00-18:00" or "Mon-Fri 8:00-17:00".</summary>
    TimesInText,
    Date,
    Weekday,

    /// <summary>A number or an estimate, with or without a unit.</summary>
    Number,
    Money,
    Coordinates,
    YesOrNo,
    Unit,

    /// <summary>A phone number, an e-mail address or a link.</summary>
    Contact,
    Text,
}

/// <summary>Tells the kinds of value apart.</summary>
internal static partial class ValueKinds
{
    /// <summary>Anything longer is prose.</summary>
    private const int LongestValue = 60;

    public static ValueKind Of(string text, Weekdays weekdays) =>
        text.Length > LongestValue ? ValueKind.Text
        : IsDate(text) ? ValueKind.Date
        : !text.Contains('T') && IsSpan(text) ? ValueKind.Span
        : WrittenTime.Parse(text) is not null ? ValueKind.Time
        : IsSpan(text) ? ValueKind.Span
        : Contact().IsMatch(text) ? ValueKind.Contact
        : IsMoney(text) ? ValueKind.Money
        : NumberIn(text) is not null ? ValueKind.Number
        : text.Contains('.') && Degrees.Pair(text) is not null ? ValueKind.Coordinates
        : Clock().IsMatch(text) ? ValueKind.TimesInText
        : RowWords.YesOrNo(text) is not null ? ValueKind.YesOrNo
        : Glossary.UnitOf(text) is not null ? ValueKind.Unit
        : weekdays.Split(text) is not null ? ValueKind.Weekday
        : ValueKind.Text;

    /// <summary>The number of "12,5" or "12 kg", or the likely one of "8/10/15".</summary>
    public static double? NumberIn(string text)
    {
        (string number, string unit) = NumberText.SplitUnit(text.TrimEnd('%'));
        number = number.Split('/') is [_, string likely, _] ? likely.Trim() : number;
        return unit != "" && Glossary.UnitOf(unit) is null
            ? null
            : NumberText.Parse(number, '.') ?? NumberText.Parse(number, ',');
    }

    // 8/10/15 is an estimate, and 08/10/15 a date.
    private static bool IsDate(string text) =>
        (Dates.IsDate(text) && !Estimate().IsMatch(text)) || Dates.FromDigits(text, serials: false) is not null
        || DateInWords().IsMatch(text) || WrittenTime.Parse(text) is { Date: not null, Minutes: 0 };

    // Postcodes such as 00-950 and 100-0001 are not spans, and "Van 1" is no Dutch for "from one o'clock".
    private static bool IsSpan(string text) => text[0] != '-' && WrittenTime.Split(text) is var (from, to) && (
        from == "" || to == ""
            ? WrittenTime.Parse(from + to) is not null
            : IsOnClock(from) && IsOnClock(to) && (from.Length > 2 == to.Length > 2 || text.Any(IsMark)));

    private static bool IsMark(char letter) => !char.IsAsciiDigit(letter) && letter is not ('-' or ' ');

    private static bool IsOnClock(string bound) => NumberText.Decimal(bound) is not { } number
        || (bound.Length > 2 && bound.All(char.IsDigit)
            ? number <= 2400 && number % 100 < 60 && number % 5 == 0
            : number <= 24);

    private static bool IsMoney(string text) => text.Any(char.IsDigit) && (
        (text.Any(HeaderTerms.IsCurrency) && text.Count(char.IsLetter) <= 3)
        || Glossary.Means(NumberText.SplitUnit(text).Unit, Term.Money));

    [GeneratedRegex(@"^[1-9][0-9]?/[1-9][0-9]?/[1-9][0-9]$(?<!/2[4-9])")]
    private static partial Regex Estimate();

    /// <summary>"6 April 2026", "Apr 6, 2026", "Mon 06.04.2026", "2026年4月6日", "6-Apr" or "06.04.".</summary>
    [GeneratedRegex("""
        ^(\p{L}+[.,]?\ )?([0-9]{1,2}\.?\ (de\ )?\p{L}{3,}\.?\ (de\ )?20[0-9]{2}|\p{L}{3,}\.?\ [0-9]{1,2},?\ 20[0-9]{2}
        |[0-9]{1,2}[./][0-9]{1,2}[./]20[0-9]{2}|20[0-9]{2}-[0-9]{2}-[0-9]{2})$
        |^[0-9]{1,2}-\p{L}{3}$|^(20[0-9]{2}年)?[0-9]{1,2}月[0-9]{1,2}日|^[0-3][0-9](\.[01][0-9]\.|/[0-3][0-9])$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DateInWords();

    [GeneratedRegex("""
        ^(?=(.*[0-9]){7})([+0(][0-9\ ()/.-]+|[0-9]+([\ /-]+[0-9]+)+)$(?<!^0\.[0-9]*)|^\S+@\S+\.\S+$|^(https?://|www\.)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Contact();

    [GeneratedRegex(@"(?<![0-9:])[012]?[0-9]([:h][0-5][0-9]|時)|^[0-9]{1,2}-[0-9]{1,2}\W+[0-9]{1,2}-[0-9]{1,2}$")]
    private static partial Regex Clock();
}
