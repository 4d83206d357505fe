using System.Text.RegularExpressions;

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
internal readonly partial record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    private static readonly char[] Invisible = ['\u200B', '\u200E', '\u200F', '\uFEFF', '\u001A'];

    public static Cell Blank { get; } = new("");

    public static Cell Uncalculated { get; } = new("=…", CellKind.Uncalculated);

    /// <summary>Whether it is merged with the cell above, whose value it repeats.</summary>
    public bool IsMerged { get; init; }

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether it says more than what people and databases write for "none".</summary>
    public bool HasValue => Text is not ("" or "-" or "–" or "—" or "N/A" or "n/a" or "NULL" or "null" or "nan");

    public bool IsFaulty => Kind is CellKind.Error or CellKind.Uncalculated;

    /// <summary>What is wrong with a faulty cell, and the remedy.</summary>
    public string Fault => Kind == CellKind.Error
        ? $"its formula gives {Text}; mend it, or type the value."
        : "its formula was saved without a result; open the workbook in a spreadsheet program and save it.";

    /// <summary>A cell of text. A failed formula leaves its error as text in a CSV file.</summary>
    public static Cell Typed(string text) => text.Trim().Trim(Invisible).Trim() is var trimmed
        && trimmed is ['#', ..] && ErrorText().IsMatch(trimmed) ? new(trimmed, CellKind.Error) : new(trimmed);

    /// <exception cref="InputException">The cell holds a formula that gave no value.</exception>
    public Cell RequireValue() => IsFaulty ? throw new InputException("", Fault) : this;

    [GeneratedRegex(@"^#([¡¿]?\p{Lu}[\p{Lu}/0_]{2,}[!?]|N/[ABD]|NV)$")]
    private static partial Regex ErrorText();
}
