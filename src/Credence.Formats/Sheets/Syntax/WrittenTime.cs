using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>A time of day as people write it: 8:00, 8:00 AM, 8h30, 8 Uhr or 2026-03-17T9:00:00.</summary>
/// <param name="Minutes">Since midnight. The hours may pass 24.</param>
/// <param name="Date">The date that stood before it, as it was written.</param>
/// <param name="Zone">The time zone that stood after it.</param>
internal sealed partial record WrittenTime(double Minutes, string? Date = null, string? Zone = null)
{
    private const int Noon = 12 * 60;

    private static readonly string[] AllDay = Phrase.List(
        "any anytime allday ganztags ganztagig jederzeit todoeldia diatodo diainteiro toutelajournee "
        + "heledag tuttoilgiorno calydzien tumgun 終日 指定なし");

    private static readonly string[] BeforeNoon = Phrase.List("""
        am morning vormittag vormittags morgens ochtend voormiddag matin manana manha mattina mattino rano sabah утро
        午前 午前中 上午
        """);

    private static readonly string[] AfterNoon = Phrase.List("""
        pm afternoon nachmittag nachmittags middag namiddag apresmidi tarde pomeriggio popoludnie popoludniu
        ogledensonra 午後 下午
        """);

    /// <summary>Null for anything else, and for a bare number, whose unit the column must tell.</summary>
    public static WrittenTime? Parse(string text)
    {
        Match match = Pattern().Match(InUsualForm(text));
        string suffix = Phrase.Joined(match.Groups["suffix"].Value);
        string mark = match.Groups["mark"].Value;
        if (!match.Success || (mark == "" && suffix == "")
            || (mark == "." && suffix is not ("am" or "pm" or "uhr" or "uur")))
        {
            return null;
        }

        (double hours, double minutes, double seconds) = (Part("hours"), Part("minutes"), Part("seconds"));
        bool isHalfDay = suffix is "am" or "pm";
        return minutes >= 60 || seconds >= 60 || (isHalfDay && hours > 12) ? null : new WrittenTime(
            ((isHalfDay ? hours % 12 : hours) * 60) + (suffix == "pm" ? Noon : 0) + minutes + (seconds / 60),
            match.Groups["date"] is { Success: true } date ? date.Value : null,
            match.Groups["zone"] is { Success: true } zone ? zone.Value : null);

        double Part(string name) =>
            match.Groups[name] is { Success: true } part ? double.Parse(part.Value, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>The two ends of "08:00-12:00" or "from 8 to 11 am", which may be empty; else null.</summary>
    public static (string From, string To)? Split(string text)
    {
        string word = text.Any(char.IsDigit) ? "" : Phrase.Joined(text);
        if (AllDay.Contains(word) || BeforeNoon.Contains(word) || AfterNoon.Contains(word))
        {
            return (AfterNoon.Contains(word) ? "12:00" : "", BeforeNoon.Contains(word) ? "12:00" : "");
        }

        // "After 10:00" has no end.
        text = Phrase.Narrow(text).Replace("以降", "-").Replace("から", "-");
        text = text is [.. string end, 'ま', 'で'] ? end.Contains('-') ? end : $"-{end}" : text;
        text = Opening().Match(text) is { Success: true } opening ? $"{text[opening.Length..]} -" : text;
        foreach (Match dash in Dash().Matches(text))
        {
            (string from, string to) = (text[..dash.Index].Trim(), text[(dash.Index + dash.Length)..].Trim(' ', '-'));
            if (IsBound(from) && IsBound(to))
            {
                return (WithSuffixOf(to, from), to);
            }
        }

        return null;
    }

    public static bool IsAllDay(string text) => AllDay.Contains(Phrase.Joined(text));

    /// <summary>Whether it says am or pm.</summary>
    public static bool NamesHalfOfDay(string text) =>
        Phrase.Joined(Pattern().Match(InUsualForm(text)).Groups["suffix"].Value) is "am" or "pm";

    /// <summary>"午後2時30分" as "2:30 pm".</summary>
    private static string InUsualForm(string text)
    {
        text = Ascii.IsValid(text) ? text : Phrase.Narrow(text);
        if (Ascii.IsValid(text) || Japanese().Match(text) is not { Success: true, Groups: var parts })
        {
            return text;
        }

        string minutes = parts["half"].Success ? "30" : parts["minutes"].Value.PadLeft(2, '0');
        return $"{parts["hours"]}:{minutes}" + parts["part"].Value switch { "午前" => " am", "午後" => " pm", _ => "" };
    }

    private static bool IsBound(string text) =>
        text == "" || Parse(text) is not null || NumberText.Decimal(text) is not null;

    /// <summary>In "1-3 pm" both are afternoon, but in "9-5 pm" only the end is.</summary>
    private static string WithSuffixOf(string to, string from)
    {
        string suffix = Pattern().Match(to).Groups["suffix"].Value;
        if (Parse(to) is not { } end || Parse($"{from} {suffix}") is not { } begin)
        {
            return Parse(to) is not null && Parse($"{from}:00") is { Minutes: <= 2 * Noon } && !from.Contains(':')
                ? $"{from}:00"
                : from;
        }

        return begin.Minutes > end.Minutes && Phrase.Joined(suffix) == "pm" ? $"{from} am" : $"{from} {suffix}".Trim();
    }

    [GeneratedRegex(
        $$"""
        ^((?<date>{{Dates.Pattern}})(T|,?\s+))?
        (?<hours>[0-9]{1,3})((?<mark>[:hu.])(?<minutes>[0-9]{2})(:(?<seconds>[0-9]{2}(\.[0-9]+)?))?)?
        \s*(?<suffix>[ap]\.?\s?m\.?|uhr|uur|u|h|hs|hrs)?
        (?(date)\s*(?<zone>Z|UTC|[-+][0-9]{2}:?[0-9]{2})?)$
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();

    [GeneratedRegex(
        @"[-–—~〜]|\b(to|until|till|before|by|bis|vor|hasta|antes de|avant|a|à|às|até|tot|voor|alle|entro le|do|до)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Dash();

    [GeneratedRegex(
        @"^(from|after|von|ab|nach|desde|después de|após|après|dès|das|de|van|vanaf|na|dalle|dopo le|od|с)\s+(?=[0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Opening();

    [GeneratedRegex("^(?<part>午前|午後)?(?<hours>[0-9]{1,2})[時:]((?<half>半)|(?<minutes>[0-9]{1,2})分?)?$")]
    private static partial Regex Japanese();
}
