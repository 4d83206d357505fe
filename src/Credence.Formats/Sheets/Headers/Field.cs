namespace Credence.Formats.Sheets;

/// <summary>What the cells of a column hold.</summary>
internal enum Content
{
    Text,
    Degrees,
    DegreePair,
    Number,
    Load,
    EstimatedMinutes,
    Minutes,
    Time,
    Span,
    Distance,
    CostPerMinute,
    CostPerDistance,
    YesOrNo,
}

/// <summary>Something that a column can stand for, and the headers that mean it.</summary>
/// <param name="Key">Its own header, which is also its name for <c>--column</c>.</param>
/// <param name="Content">What its cells hold.</param>
/// <param name="Description">A line for the template and the manual.</param>
/// <param name="Synonyms">Other headers, run together and best first. One such as "maxhours:h" implies a unit.</param>
/// <param name="Fillers">Words that may stand beside those and change nothing.</param>
internal sealed record Field(string Key, Content Content, string Description, string Synonyms = "", string Fillers = "")
{
    public string[] Words { get; } = [Phrase.Joined(Key), .. Phrase.List(Synonyms)];

    public string[] FillerWords { get; } = Phrase.List(Fillers);

    public bool TakesEstimates => Content is Content.Load or Content.EstimatedMinutes;

    public bool IsOnGlobe => Content is Content.Degrees or Content.DegreePair;

    /// <summary>Whether the user may name the values that count, as in "omit (cancelled)".</summary>
    public bool TakesValues => Content == Content.YesOrNo || TakesSeveralColumns;

    public bool TakesSeveralColumns => Key is "requires" or "skills" or "active" or "omit" or "unit";

    /// <summary>The unit that the model wants, where there is one.</summary>
    public Unit? ModelUnit => Content switch
    {
        Content.EstimatedMinutes or Content.Minutes or Content.Time or Content.Span or Content.CostPerMinute =>
            Unit.Minutes,
        Content.Distance or Content.CostPerDistance => Unit.Kilometres,
        _ => null,
    };

    // Hashing every synonym would be slow, and the key tells fields apart.
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>Whether both give a window, the one whole and the other by an end.</summary>
    public bool IsRivalOf(Field other) =>
        (Content, other.Content) is (Content.Span, Content.Time) or (Content.Time, Content.Span);

    public bool Takes(Unit unit) => Content == Content.Load
        ? unit.Measure is Measure.Weight or Measure.Volume or Measure.Pieces
        : unit.Measure == ModelUnit?.Measure;
}
