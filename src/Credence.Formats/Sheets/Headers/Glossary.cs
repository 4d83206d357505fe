namespace Credence.Formats.Sheets;

/// <summary>
/// Words that planners use, in many languages. No list is complete, so nothing relies on it: a word that it lacks
/// leaves its column to be judged by the cells alone.
/// </summary>
internal static class Glossary
{
    /// <summary>Words that are prepositions too, and so bound a window only at the end of a header.</summary>
    private static readonly Dictionary<string, Term> LastWords = new()
    {
        ["van"] = Term.From,
        ["da"] = Term.From,
        ["dal"] = Term.From,
        ["do"] = Term.To,
        ["a"] = Term.To,
        ["al"] = Term.To,
        ["by"] = Term.To,
    };

    // A phrase is written as one word.
    private static readonly ILookup<string, Term> Terms = (
        from entry in PlanningWords.All.Concat(RowKindWords.All).Concat(DescriptiveWords.All)
        from word in Phrase.List(entry.Words)
        select (Word: Phrase.Joined(word), entry.Term)).Distinct().ToLookup(each => each.Word, each => each.Term);

    private static readonly Dictionary<string, Unit> Units = (
        from unit in Unit.All
        from word in unit.Words.Concat(Phrase.List(PlanningWords.Units.GetValueOrDefault(unit.Name, "")))
        select (Word: Phrase.Joined(word), Unit: unit))
        .DistinctBy(each => each.Word).ToDictionary(each => each.Word, each => each.Unit);

    /// <summary>What a word can mean, once <see cref="Phrase"/> has made it plain.</summary>
    public static Term[] TermsOf(string word, bool isLast = false) =>
    [
        .. isLast && LastWords.TryGetValue(word, out Term last) ? [last] : Array.Empty<Term>(),
        .. Units.ContainsKey(word) ? [Term.Measure] : Array.Empty<Term>(),
        .. Terms[word],
    ];

    public static Unit? UnitOf(string text) => Units.GetValueOrDefault(Phrase.Joined(text));

    /// <summary>Whether the whole text is a word for one of these.</summary>
    public static bool Means(string text, params Term[] terms) => Terms[Phrase.Joined(text)].Any(terms.Contains);
}
