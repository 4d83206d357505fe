namespace Credence.Formats.Sheets;

/// <summary>What a column holds, judged by most of its cells, so that an odd one changes nothing.</summary>
internal sealed class ColumnProfile
{
    private const int MostCellsJudged = 200;
    private const int MostCategories = 12;

    private readonly string[] sample;
    private readonly int filled;
    private readonly int rows;

    public ColumnProfile(IReadOnlyCollection<Cell> cells)
    {
        string[] texts =
            [.. cells.Where(cell => cell is { HasValue: true, IsFaulty: false }).Select(cell => cell.Text)];
        int step = (texts.Length / MostCellsJudged) + 1;
        string[] tried = [.. texts.Where((_, index) => index % step == 0)];
        sample = tried.All(SaysNothing) ? tried : [.. tried.Where(text => !SaysNothing(text))];
        (filled, rows) = (texts.Length, cells.Count);
        Distinct = [.. texts.Distinct(StringComparer.OrdinalIgnoreCase)];

        Weekdays weekdays = new(sample);
        ILookup<ValueKind, string> byKind = sample.ToLookup(text => ValueKinds.Of(text, weekdays));
        Kind = KindOf(byKind);
        Typical = byKind[Kind].Any() ? [.. byKind[Kind]] : sample;
        Numbers = Kind == ValueKind.Number ? [.. Typical.Select(ValueKinds.NumberIn).OfType<double>()] : [];
        IsYesOrNo = Mostly(text => RowWords.YesOrNo(text) is not null) && Numbers.All(number => number is 0 or 1);
    }

    public static ColumnProfile Empty { get; } = new([]);

    public ValueKind Kind { get; }

    /// <summary>Values of the column's kind, in the order of the rows.</summary>
    public string[] Typical { get; }

    /// <summary>Their numbers, in a column of numbers.</summary>
    public double[] Numbers { get; }

    public string[] Distinct { get; }

    public bool IsEmpty => filled == 0;

    /// <summary>Whether every row has the same value.</summary>
    public bool IsConstant => Distinct.Length == 1 && filled == rows;

    /// <summary>Yes and no, or 1 and 0.</summary>
    public bool IsYesOrNo { get; }

    /// <summary>Whether its values are a word or two each.</summary>
    public bool IsTerse => Mostly(text => text.Sum(letter => letter >= '\u2E80' ? 3 : 1) <= 24
        && text.Count(char.IsWhiteSpace) <= 2);

    /// <summary>Whether a few words sort the rows into groups, or mark some of them.</summary>
    public bool IsCategories => IsTerse && Distinct.Length <= Math.Max(MostCategories, filled / 10)
        && (4 * Distinct.Length <= 3 * filled || (Distinct.Length <= MostCategories && Mostly(IsKeyword)));

    /// <summary>The unit that its numbers carry, as in "12 kg".</summary>
    public Unit? Unit => Kind != ValueKind.Number ? null
        : Typical.Select(text => Glossary.UnitOf(NumberText.SplitUnit(text).Unit)).FirstOrDefault(unit => unit != null);

    /// <summary>The minutes of its times.</summary>
    public IEnumerable<double> Minutes => Typical.Select(text => WrittenTime.Parse(text)?.Minutes).OfType<double>();

    /// <summary>Whether its times are too short to be times of day, as with 0:15.</summary>
    public bool IsDurations => Kind == ValueKind.Time && Minutes.All(minutes => minutes <= 120) && Minutes.Max() > 0;

    /// <summary>Whether it holds four digits or more in each cell, and as many in all.</summary>
    public bool IsFixedWidth => Kind == ValueKind.Number && Typical[0].Length >= 4
        && Typical.All(text => text.Length == Typical[0].Length && text.All(char.IsAsciiDigit));

    /// <summary>Whether its numbers are too long, or too close and uneven, to be amounts.</summary>
    public bool IsSerialNumbers => IsFixedWidth && Typical[0] is var first
        && (first.Length >= 7 || Typical.Any(text => text[0] == '0') || (Numbers.Any(number => number % 5 != 0)
            && Mostly(text => text.AsSpan().StartsWith(first.AsSpan(0, first.Length == 4 ? 2 : 1)))));

    /// <summary>Whether its numbers count up the rows, or groups of them.</summary>
    public bool CountsUp(bool inGroups) =>
        Numbers.Length > 1 && Numbers[^1] > Numbers[0] && Numbers.All(double.IsInteger)
        && Numbers.Zip(Numbers.Skip(1), (before, next) => next - before)
            .All(step => step == (filled / MostCellsJudged) + 1 || (inGroups && step is 0 or 1));

    public bool Mostly(Func<string, bool> test) => sample.Length > 0 && 2 * sample.Count(test) > sample.Length;

    /// <summary>A name has a capital and a note has several words, so "frozen" or "B" is neither.</summary>
    private static bool IsKeyword(string text) =>
        text.All(char.IsLower) || (text.Length == 1 && char.IsLetter(text[0]));

    private static bool SaysNothing(string text) => RowWords.IsPlaceholder(text) || WrittenTime.IsAllDay(text);

    private ValueKind KindOf(ILookup<ValueKind, string> byKind)
    {
        ValueKind commonest = Enum.GetValues<ValueKind>().MaxBy(kind => byKind[kind].Count());
        int times = byKind.Where(group => group.Key <= ValueKind.TimesInText).Sum(group => group.Count());

        // S, M and L are sizes, and not seconds, metres and litres.
        bool areInitials = commonest == ValueKind.Unit && sample.All(text => text is [>= 'A' and <= 'Z'])
            && Distinct is not ["T"];
        return sample.Length == 0 || areInitials ? ValueKind.Text
            : commonest != ValueKind.Text && 2 * byKind[commonest].Count() >= sample.Length ? commonest
            : 3 * times >= sample.Length ? ValueKind.TimesInText
            : ValueKind.Text;
    }
}
