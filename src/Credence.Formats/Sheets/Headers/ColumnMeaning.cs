namespace Credence.Formats.Sheets;

/// <summary>Which number of an estimate a column holds.</summary>
internal enum EstimatePart
{
    Likely,
    Low,
    High,
}

/// <summary>What a header means.</summary>
/// <param name="Field">What the column stands for.</param>
/// <param name="Word">The word of the field that it uses; null if a unit says it all, as with "kg".</param>
/// <param name="Part">The number of an estimate that it holds.</param>
/// <param name="Unit">The unit that it names.</param>
internal sealed record ColumnMeaning(
    Field Field, string? Word = null, EstimatePart Part = EstimatePart.Likely, Unit? Unit = null)
{
    /// <summary>The values that count as yes, or as skills, parted by commas; null for the usual ones.</summary>
    public string? Values { get; init; }

    /// <summary>Whether both measure the same, so that they are parts of one estimate or else duplicates.</summary>
    public bool SharesDimension(ColumnMeaning other) => Field == other.Field && (Field.Content != Content.Load
        || (Unit is null || other.Unit is null ? Unit == other.Unit : Unit.In(other.Unit) is not null));

    /// <summary>The header that says the same in our own words, such as "delivery low (kg)".</summary>
    public override string ToString() => Field.Key
        + (Part == EstimatePart.Likely ? "" : Part == EstimatePart.Low ? " low" : " high")
        + ((Unit?.Name ?? Values) is { } detail ? $" ({detail})" : "");
}
