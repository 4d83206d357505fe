using System.Text;

namespace Credence.Maps.Geocoding;

/// <summary>The forms in which a name is compared, from the strictest to the loosest.</summary>
internal sealed class NameKey
{
    public NameKey(ReadOnlySpan<Token> tokens)
    {
        (StringBuilder shortened, List<string> core, List<string> types, List<string> known) = (new(), [], [], []);
        Words = new string[tokens.Length];
        for (int index = 0; index < tokens.Length; index++)
        {
            string word = Words[index] = tokens[index].Text;
            (string stem, string form) = Vocabulary.Shorten(word);
            Spelling += tokens[index].Spelling;
            shortened.Append(stem).Append(form);
            bool isNumeral = tokens[index].IsNumber || Letters.RomanNumerals.Contains(word);
            known.AddRange(form != "" ? [form] : isNumeral ? [word] : []);
            if (Vocabulary.IsStreetType(word))
            {
                types.Add(form);
            }
            else if (!Vocabulary.IsParticle(word))
            {
                core.Add(stem + form);
            }
        }

        core.Sort(StringComparer.Ordinal);
        (Full, Short, Core) = (string.Concat(Words), shortened.ToString(), string.Join(' ', core));
        (Types, Known) = ([.. types], [.. known]);
    }

    public string[] Words { get; }

    /// <summary>"stmarysroad" for "St. Mary's Road".</summary>
    public string Full { get; }

    /// <summary>The same with its digraphs kept.</summary>
    public string Spelling { get; } = "";

    /// <summary>"stmarysrd".</summary>
    public string Short { get; }

    /// <summary>"marys": the words in any order, without types and particles.</summary>
    public string Core { get; }

    /// <summary>"st" and "rd".</summary>
    private string[] Types { get; }

    /// <summary>The types, points of the compass and numbers, in which a small difference is not a slip.</summary>
    private string[] Known { get; }

    /// <summary>A type may be left out or added, but Mill Road is not Mill Lane.</summary>
    public bool AgreesInType(NameKey other) => !Types.Except(other.Types).Any() || !other.Types.Except(Types).Any();

    public bool HasKnownWordsOf(NameKey other) => !other.Known.Except(Known).Any();

    /// <summary>Whether one could be a mistyping of the other. North Street is no typo of South Street.</summary>
    public bool CouldBeTypoOf(NameKey other) =>
        (HasKnownWordsOf(other) || other.HasKnownWordsOf(this))
        && Short.Where(char.IsAsciiDigit).SequenceEqual(other.Short.Where(char.IsAsciiDigit));

    /// <summary>
    /// "Via G. Verdi" or "Via Verdi" for "Via Giuseppe Verdi": words are cut short, or inner ones left out.
    /// </summary>
    public bool Abbreviates(NameKey other)
    {
        int next = 1;
        foreach (string word in Words.Skip(1).SkipLast(1))
        {
            next = Array.FindIndex(other.Words, Math.Min(next, other.Words.Length), whole => Begins(whole, word)) + 1;
            if (next == 0)
            {
                return false;
            }
        }

        return Words.Length > 1 && next < other.Words.Length
            && Begins(other.Words[0], Words[0]) && Begins(other.Words[^1], Words[^1]) && CouldBeTypoOf(other);
    }

    private static bool Begins(string whole, string part) => Vocabulary.Shorten(whole) == Vocabulary.Shorten(part)
        || whole.StartsWith(part, StringComparison.Ordinal);
}
