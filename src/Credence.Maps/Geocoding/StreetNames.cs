namespace Credence.Maps.Geocoding;

/// <summary>How well a typed name fits a street's, from the best to the worst.</summary>
internal enum NameFit
{
    /// <summary>But for case, accents, spaces and the usual abbreviations.</summary>
    Same,

    /// <summary>A type such as "Street" is left out or added, or the words are in another order.</summary>
    Reworded,

    /// <summary>One letter is wrong, or words are cut short.</summary>
    Typo,

    TwoTypos,
}

/// <summary>Finds the streets that a typed name may mean. A street goes by the number of its name's text.</summary>
internal sealed class StreetNames
{
    private const int LeastLettersForTypo = 4;
    private const int LeastLettersForTwoTypos = 9;

    private readonly ILookup<string, Name> byKey;
    private readonly ILookup<string, Name> byCore;
    private readonly Lazy<ILookup<string, Name>> byWord;
    private readonly Lazy<TypoIndex> typos;

    /// <param name="spellings">Each name and alias, with its street.</param>
    public StreetNames(IEnumerable<(string Text, int Street)> spellings)
    {
        Name[] names =
        [
            .. spellings.Select(each => new Name(new NameKey(Token.Split(each.Text)), each.Street))
                .Where(name => name.Key.Full != ""),
        ];
        byKey = Index(name => [name.Key.Full, name.Key.Short]);
        byCore = Index(name => name.Key.Core == "" ? [] : [name.Key.Core]);
        byWord =
            new(() => Index(name => name.Key.Words.Where(word => word.Length > 3 && !Vocabulary.IsStreetType(word))));
        typos = new(() => new TypoIndex(byKey.Select(group => group.Key)));

        ILookup<string, Name> Index(Func<Name, IEnumerable<string>> keysOf) => names
            .SelectMany(name => keysOf(name).Distinct(), (name, key) => (name, key))
            .ToLookup(each => each.key, each => each.name);
    }

    /// <summary>
    /// The streets of this name, all spellings together, and then each that is only worded otherwise.
    /// </summary>
    public IEnumerable<(int[] Streets, NameFit Fit)> Exact(NameKey typed)
    {
        Name[] same = [.. byKey[typed.Full].Union(byKey[typed.Short])];
        IEnumerable<Name> reworded = byCore[typed.Core].Except(same).Where(name => name.Key.AgreesInType(typed));
        return Grouped(reworded, NameFit.Reworded).Concat(same.Length == 0 ? [] : [(StreetsOf(same), NameFit.Same)]);
    }

    public IEnumerable<(int[] Streets, NameFit Fit)> Mistyped(NameKey typed)
    {
        int mostEdits =
            typed.Short.Length >= LeastLettersForTwoTypos ? 2 : typed.Full.Length >= LeastLettersForTypo ? 1 : 0;
        (Name Name, int Edits)[] near = [.. Near(typed, mostEdits).Where(each => typed.CouldBeTypoOf(each.Name.Key))];
        IEnumerable<Name> shortened =
            typed.Words.SelectMany(word => byWord.Value[word]).Where(name => typed.Abbreviates(name.Key));
        Name[] close = [.. near.Where(each => each.Edits == 1).Select(each => each.Name).Union(shortened)];
        return Grouped(close, NameFit.Typo).Concat(
            Grouped(near.Where(each => each.Edits == 2).Select(each => each.Name).Except(close), NameFit.TwoTypos));
    }

    /// <summary>
    /// Names that are too far off to be taken, but worth showing, with how unlike they are from 0 to 1.
    /// </summary>
    public IEnumerable<(int Street, double Difference)> Resembling(NameKey typed) =>
        Near(typed, Math.Min(typed.Full.Length * 2 / 5, 5))
            .Select(each => (each.Name.Street, (double)each.Edits / typed.Full.Length))
            .Concat(byCore[typed.Core].Select(name => (name.Street, 0.2)));

    private static int[] StreetsOf(IEnumerable<Name> names) => [.. names.Select(name => name.Street).Distinct()];

    private static IEnumerable<(int[] Streets, NameFit Fit)> Grouped(IEnumerable<Name> names, NameFit fit) =>
        names.GroupBy(name => name.Key.Short, (_, group) => (StreetsOf(group), fit));

    /// <summary>"Schloss" lacks more than a letter of "Schlossweg", though the type's short form is one.</summary>
    private IEnumerable<(Name Name, int Edits)> Near(NameKey typed, int mostEdits) =>
        from form in new[] { typed.Full, typed.Short, typed.Spelling }.Distinct()
        from near in typos.Value.Near(form, mostEdits)
        from name in byKey[near.Key]
        let lacksType = near.Key != name.Key.Full && !typed.HasKnownWordsOf(name.Key)
        group near.Edits + (lacksType ? 1 : 0) by name into edits
        select (edits.Key, edits.Min());

    private sealed record Name(NameKey Key, int Street);
}
