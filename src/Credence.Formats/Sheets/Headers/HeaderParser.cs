namespace Credence.Formats.Sheets;

/// <summary>
/// Finds what a header means. Every word of it must be accounted for, so that "unit weight" and "ship to" are not
/// mistaken for a load and a time. Words may run together, as in "servicetime" and "Liefermenge".
/// </summary>
internal sealed class HeaderParser
{
    private const int LongestHeader = 60;

    /// <summary>Shorter words cannot run together, or "dato" would be "da to".</summary>
    private const int ShortestStem = 4;

    private static readonly string[] StopWords = Phrase.List("""
        total gesamt totale est estimated of the in de del da do du des la le d en em eur usd gbp chf
        """);

    private static readonly (string Word, EstimatePart Part)[] Parts =
    [
        .. Phrase.List("low min minimum niedrig minimo minima bajo baja baixo bas")
            .Select(word => (word, EstimatePart.Low)),
        .. Phrase.List("high max maximum hoch maximo maxima alto alta haut").Select(word => (word, EstimatePart.High)),
        .. Phrase.List("likely expected typical wahrscheinlich probable provavel")
            .Select(word => (word, EstimatePart.Likely)),
    ];

    /// <summary>These yield to any other word: they are also a parcel's width and length, or just a letter.</summary>
    private static readonly string[] Ambiguous = ["breite", "lange", "laenge", "a"];

    private readonly TableKind kind;
    private readonly string[] words;
    private readonly string text;
    private readonly HashSet<int> gaps = [0];
    private readonly HashSet<(ColumnMeaning, int, int)> tried = [];

    private HeaderParser(string header, TableKind kind)
    {
        this.kind = kind;
        words = Phrase.Words(header);
        text = "";
        foreach (string word in words)
        {
            text += word;
            gaps.Add(text.Length);
        }
    }

    public static bool IsAmbiguous(ColumnMeaning meaning) => Ambiguous.Contains(meaning.Word);

    public static ColumnMeaning? Parse(string header, TableKind kind)
    {
        if (header.Length is 0 or > LongestHeader || char.IsAsciiDigit(header[0]))
        {
            return null;
        }

        // Brackets may hold a dimension of the user's own, as in "delivery (frozen)".
        return new HeaderParser(header, kind).Parse()
            ?? (header.Split('(', ')', '[', ']') is [string before, string inside, string after]
                && inside.Any(char.IsLetter)
                && Parse($"{before} {after}", kind) is { Field.Content: Content.Load, Unit: null } load
                ? load with { Unit = Unit.OfLoad(inside.Trim().ToLowerInvariant()) }
                : null);
    }

    private ColumnMeaning? Parse() =>
        kind.Fields.Select(field => Continue(new ColumnMeaning(field), 0, 0)).FirstOrDefault(found => found is not null)
        ?? (kind == TableKind.Orders && words.Any(RowWords.IsDepot) ? null : Coordinate());

    /// <summary>A latitude is one whatever stands beside it, as in "dropoff_lat", but for an order's depot.</summary>
    private ColumnMeaning? Coordinate() => (
        from field in kind.Fields
        where field.Content == Content.Degrees
        let word = words.Intersect(field.Words).Except(Ambiguous)
            .FirstOrDefault(each => each != "long" || each == words[^1])
        where word is not null
        orderby Array.IndexOf(words, word)
        select new ColumnMeaning(field, word)).ToArray() switch
    {
        [ColumnMeaning one] => one,
        [ColumnMeaning first, _] => new ColumnMeaning(kind["coordinates"], first.Field.Key),
        _ => null,
    };

    private ColumnMeaning? Continue(ColumnMeaning meaning, int position, int previousLength)
    {
        if (position == text.Length)
        {
            bool unitSuffices = meaning is { Unit: not null, Field.Key: "delivery" or "capacity" } && text != "unit";
            return meaning.Word is not null || unitSuffices ? meaning : null;
        }

        // A dead end is tried once, however many ways lead to it.
        return !tried.Add((meaning, position, previousLength)) ? null : Steps(meaning, position)
            .Where(step => gaps.Contains(position) || Math.Max(previousLength, step.Length) >= ShortestStem)
            .Select(step => Continue(step.Heading, position + step.Length, step.Length))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>Each way to read a word here, with what the header then means.</summary>
    private IEnumerable<(ColumnMeaning Heading, int Length)> Steps(ColumnMeaning meaning, int position)
    {
        Field field = meaning.Field;
        foreach (string word in meaning.Word is null ? field.Words : [])
        {
            int length = word.IndexOf(':') is > 0 and int colon ? colon : word.Length;
            if (IsAt(position, word.AsSpan(0, length)))
            {
                yield return (meaning with { Word = word, Unit = Unit.Find(word[length..]) ?? meaning.Unit }, length);
            }
        }

        foreach (Unit unit in Unit.All.Where(field.Takes))
        {
            foreach (string word in unit.Words.Where(word => IsAt(position, word)))
            {
                if (meaning.Unit is not { } earlier || (earlier.IsVague && earlier.Measure == unit.Measure))
                {
                    yield return (meaning with { Unit = unit }, word.Length);
                }
                else if (unit == earlier || (unit.IsVague && earlier.Measure == unit.Measure))
                {
                    yield return (meaning, word.Length);
                }
            }
        }

        bool takesPart = field.TakesEstimates && meaning.Part == EstimatePart.Likely;
        foreach ((string word, EstimatePart part) in takesPart ? Parts : [])
        {
            if (IsAt(position, word))
            {
                yield return (meaning with { Part = part }, word.Length);
            }
        }

        IEnumerable<string> fillers = field.FillerWords.Concat(kind.SubjectWords).Concat(StopWords);
        foreach (string word in fillers.Where(word => IsAt(position, word)).Distinct())
        {
            yield return (meaning, word.Length);
        }
    }

    // A letter counts only as a word of its own, or "services" would be in seconds.
    private bool IsAt(int position, ReadOnlySpan<char> word) => text.AsSpan(position).StartsWith(word)
        && (word.Length > 1 || (gaps.Contains(position) && gaps.Contains(position + 1)));
}
