namespace Credence.Formats.Sheets;

/// <summary>
/// The glossary's words in a header, also where they run together or are inflected, as in "Arbeitsbeginn", "配送時間"
/// and "ilości".
/// </summary>
internal sealed class HeaderTerms
{
    private const int LongestHeader = 80;
    private const int LongestWord = 20;
    private const int MostTranslations = 32;

    // Shorter words would be found inside others by chance.
    private const int ShortestAtEdge = 4;
    private const int ShortestInside = 6;

    private static readonly string[] ShortEndings = Phrase.List("nr tag dag von bis tot art");

    private readonly string text = "";
    private readonly HashSet<int> gaps = [0];
    private readonly Word[] words;

    public HeaderTerms(string header)
    {
        foreach (char letter in string.Join(' ', Phrase.Words(header[..Math.Min(header.Length, LongestHeader)])))
        {
            if (letter == ' ' || (text is [.., char previous] && ScriptOf(previous) != ScriptOf(letter)))
            {
                gaps.Add(text.Length);
            }

            text += letter == ' ' ? "" : letter;
        }

        gaps.Add(text.Length);
        words = header.Any(IsCurrency) ? [.. Split(), new Word("", [Term.Money])] : Split();
    }

    public IEnumerable<Unit> Units => words.Select(word => Glossary.UnitOf(word.Text)).OfType<Unit>();

    public bool IsEmpty => words.Length == 0;

    /// <summary>The ways to say the header in English, if all its words are known.</summary>
    public IEnumerable<string[]> Translations => Has(Term.Unknown) ? [] : words.Aggregate(
        (IEnumerable<string[]>)[[]],
        (starts, word) => (
            from start in starts
            from term in word.Terms
            select term == Term.Filler ? start : [.. start, English(word, term)]).Take(MostTranslations));

    public static bool IsCurrency(char letter) =>
        char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.CurrencySymbol;

    public bool Has(params Term[] terms) => words.Any(word => word.Terms.Any(terms.Contains));

    public bool EndsWith(Term term) => words is [.., Word last] && last.Terms.Contains(term);

    /// <summary>Whether it says this, and no more than what it is said of, as "vehicle available" does.</summary>
    public bool SaysOnly(params Term[] terms) => Has(terms) && words.All(word => word.Terms.Any(
        term => terms.Contains(term) || term is Term.Filler or Term.Order or Term.Customer or Term.Vehicle));

    private static string English(Word word, Term term) => term switch
    {
        Term.Measure => Glossary.UnitOf(word.Text)!.Name,
        Term.Money => "eur",
        _ => $"{term}".ToLowerInvariant(),
    };

    private static bool IsIdeographic(char letter) => letter >= '\u2E80';

    private static int ScriptOf(char letter) => char.IsDigit(letter) ? 0 : IsIdeographic(letter) ? 1 : 2;

    /// <summary>The split that leaves the fewest letters unexplained, and then has the fewest words.</summary>
    private Word[] Split()
    {
        const int UnknownLetter = 100, EndingLetter = 10;
        (int Cost, Word[] Words)[] best = new (int, Word[])[text.Length + 1];
        best[text.Length] = (0, []);
        for (int start = text.Length - 1; start >= 0; start--)
        {
            best[start] =
                (best[start + 1].Cost + UnknownLetter, [new Word("", [Term.Unknown]), .. best[start + 1].Words]);
            foreach ((Word word, int end) in WordsAt(start))
            {
                int cost = best[end].Cost + 1 + (EndingLetter * (end - start - word.Text.Length));
                best[start] = cost < best[start].Cost ? (cost, [word, .. best[end].Words]) : best[start];
            }
        }

        // After a word that is not known, "à" or "van" could be anything.
        return best[0].Words is [.. Word[] first, Word last] && first.Any(word => word.Text == "") && last.Text != ""
            ? [.. first, last with { Terms = Glossary.TermsOf(last.Text) }]
            : best[0].Words;
    }

    /// <summary>Each known word that begins here, and where it ends with any inflection or linking letter.</summary>
    private IEnumerable<(Word Word, int End)> WordsAt(int start)
    {
        for (int end = start + 1; end <= Math.Min(text.Length, start + LongestWord); end++)
        {
            string letters = text[start..end];
            if (Glossary.TermsOf(letters, isLast: end == text.Length) is not { Length: > 0 } terms)
            {
                continue;
            }

            int longestEnding = letters.Length > ShortestAtEdge ? 3 : letters.Length == ShortestAtEdge ? 1 : 0;

            // "Order size" is not "orders" with an ending.
            longestEnding = Math.Min(longestEnding, end - gaps.Where(gap => gap < end).Max());
            for (int next = end; next <= end + longestEnding; next++)
            {
                bool isInflection = gaps.Contains(next) || (next == end + 1 && text[end] is 's' or 'n');
                if ((next == end || isInflection) && CanStand(letters, start, next))
                {
                    yield return (new Word(letters, terms), next);
                }

                if (gaps.Contains(next))
                {
                    break;
                }
            }
        }
    }

    private bool CanStand(string letters, int start, int end) => (gaps.Contains(start), gaps.Contains(end)) switch
    {
        (true, true) => true,
        _ when gaps.Any(gap => gap > start && gap < end) => false,
        _ when IsIdeographic(letters[0]) => true,
        (false, false) => letters.Length >= ShortestInside,
        (_, bool endsWord) => letters.Length >= ShortestAtEdge || (endsWord && ShortEndings.Contains(letters)),
    };

    private sealed record Word(string Text, Term[] Terms);
}
