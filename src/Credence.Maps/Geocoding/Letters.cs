using System.Globalization;
using System.Text;

namespace Credence.Maps.Geocoding;

/// <summary>Reduces letters to those that people type when their keyboard lacks the right one.</summary>
/// <remarks>It has its own table, since Unicode normalisation is not there in invariant globalisation mode.</remarks>
internal static class Letters
{
    /// <summary>Each group is a plain letter, and then its accented forms.</summary>
    private const string Groups =
        "aàáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ bḃḅḇ cçćĉċčḉ dďḋḍḏḑḓđð eèéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệə fḟ gĝğġģǧǵḡ "
        + "hĥȟḣḥḧḩḫẖħ iìíîïĩīĭįǐȉȋḭḯỉịıİ jĵǰ kķǩḱḳḵ lĺļľḷḹḻḽłŀ mḿṁṃ nñńņňǹṅṇṉṋ "
        + "oòóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợø pṕṗ rŕŗřȑȓṙṛṝṟ sśŝşšșṡṣṥṧṩ tţťțṫṭṯṱẗŧ "
        + "uùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự vṽṿ wŵẁẃẅẇẉẘ xẋẍ yýÿŷȳẏẙỳỵỷỹ zźżžẑẓẕ αά εέ ηή ιΐίϊ οό σς υΰϋύ ωώ ϒϓϔ "
        + "её ий ії";

    private static readonly Dictionary<char, char> Plain = Groups.Split(' ')
        .SelectMany(group => group.Skip(1), (group, accented) => (accented, group[0]))
        .ToDictionary();

    public static IReadOnlyList<string> RomanNumerals { get; } = "i ii iii iv v vi vii viii ix x xi xii".Split(' ');

    /// <summary>An accent or an apostrophe, which neither counts nor ends a word.</summary>
    public static bool IsIgnored(char letter) => letter is '\'' or '’' or '‘' or '`' or '´' or 'ʼ' or '\u00AD'
        or (>= '\u0300' and <= '\u036F') or (>= '\u0591' and <= '\u05C7' and not '\u05BE')
        or (>= '\u064B' and <= '\u0652');

    /// <summary>Vowel signs in the scripts of India are marks, and belong to their word.</summary>
    public static bool IsInWord(char letter) => char.IsLetter(letter) || char.IsSurrogate(letter)
        || char.GetUnicodeCategory(letter)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.LetterNumber;

    /// <summary>Chinese, Japanese and Korean addresses may have no spaces, so each character is a word.</summary>
    public static bool StandsAlone(char letter) => letter is >= '\u3040' and <= '\uD7AF';

    public static void Append(StringBuilder word, char letter)
    {
        // Full-width forms lie at a fixed distance from ASCII.
        letter = char.ToLowerInvariant(letter is >= '\uFF21' and <= '\uFF5A' ? (char)(letter - 0xFEE0) : letter);
        _ = letter switch
        {
            'ß' or 'ẞ' => word.Append("ss"),
            'æ' => word.Append("ae"),
            'œ' => word.Append("oe"),
            >= 'ⅰ' and <= 'ⅻ' => word.Append(RomanNumerals[letter - 'ⅰ']),
            'þ' => word.Append("th"),
            'ĳ' => word.Append("ij"),
            >= '\u0622' and <= '\u0625' and not '\u0624' => word.Append('\u0627'),
            _ => word.Append(Plain.GetValueOrDefault(letter, letter)),
        };
    }

    /// <summary>"Müller", "Mueller" and "Muller" become one, and so do "Århus" and "Aarhus".</summary>
    public static string WithoutDigraphs(string word) =>
        word.Replace("ae", "a").Replace("oe", "o").Replace("ue", "u").Replace("aa", "a");
}
