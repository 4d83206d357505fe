namespace Credence.Formats.Sheets;

internal enum CellKind : byte
{
    Text,

    /// <summary>Stored as a number, so its text has a decimal point whatever the user's language.</summary>
    Number,

    /// <summary>A formula that failed, as with #N/A.</summary>
    Error,

    /// <summary>A formula whose result the file does not hold.</summary>
    Uncalculated,
}

/// <summary>What a cell shows. A workbook's dates and times are spelt as 2026-03-17 08:30.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    private static readonly char[] Invisible = ['\u200B', '\u200E', '\u200F', '\uFEFF', '\u001A'];

    public static Cell Blank { get; } = new("");

    /// <summary>Whether it is merged with the cell above, whose value it repeats.</summary>
    public bool IsMerged { get; init; }

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether it says more than what people and databases write for "none".</summary>
    public bool HasValue => Text is not ("" or "-" or "–" or "—" or "N/A" or "n/a" or "NULL" or "null" or "nan");

    public static Cell Typed(string text) => new(text.Trim().Trim(Invisible).Trim());
}
