namespace Credence.Formats.Sheets;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its position, from 0.</param>
/// <param name="Header">Its header, which may be empty.</param>
/// <param name="Meaning">What it is taken for; null if it plays no part in planning.</param>
internal sealed record Column(int Index, string Header, ColumnMeaning? Meaning)
{
    /// <summary>Whether the user said what it stands for, which is then not doubted.</summary>
    public bool IsChosen { get; init; }

    /// <summary>The header or, without one, the letter.</summary>
    public string Name => Header == "" ? Sheet.Letters(Index) : Header;

    /// <summary>The letter and the header, for messages.</summary>
    public string Label => $"{Sheet.Letters(Index)} {Spelling.Quote(Header)}";

    public string? Key => Meaning?.Field.Key;

    public Column Unused => this with { Meaning = null };

    public IEnumerable<Cell> ValuesIn(IEnumerable<Row> rows) =>
        rows.Select(row => row[Index]).Where(cell => cell.HasValue);
}
