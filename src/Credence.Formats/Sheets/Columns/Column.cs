namespace Credence.Formats.Sheets;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its position, from 0.</param>
/// <param name="Header">Its header, which may be empty.</param>
/// <param name="Meaning">What it is taken for; null if it plays no part in planning.</param>
internal sealed record Column(int Index, string Header, ColumnMeaning? Meaning)
{
    /// <summary>Whether its meaning is settled, as when the user has named it, and so is not doubted.</summary>
    public bool IsChosen { get; init; }

    /// <summary>Whether its meaning comes from the glossary and its cells, and not from a usual header.</summary>
    public bool IsInferred { get; init; }

    /// <summary>Whether its cells have been given the units in another column.</summary>
    public bool HasUnitColumn { get; init; }

    /// <summary>What it holds of the address, where addresses are looked up.</summary>
    public AddressPart? AddressPart { get; init; }

    /// <summary>Whether it was the user who said so.</summary>
    public bool IsAddressNamed { get; init; }

    public HeaderTerms Terms { get; } = new(Header);

    /// <summary>What it holds, once the rows of data are known.</summary>
    public ColumnProfile Profile { get; init; } = ColumnProfile.Empty;

    /// <summary>Whether it says yes and no. Skills that are numbered may be only "1", and are no such column.</summary>
    public bool HoldsYesOrNo => Profile.IsYesOrNo && (Profile.Kind != ValueKind.Number || IsChosen);

    /// <summary>The header or, without one, the letter.</summary>
    public string Name => Header == "" ? Sheet.Letters(Index) : Header;

    /// <summary>The letter and the header, for messages.</summary>
    public string Label => $"{Sheet.Letters(Index)} {Spelling.Quote(Header)}";

    public string? Key => Meaning?.Field.Key;

    public Column Unused => this with { Meaning = null };

    /// <summary>Its name for a flag: the letter, if the header is not its own or a shell would change it.</summary>
    public string NameAmong(Row headers) => !TableKind.CanBeQuoted(Header) || headers.Cells
        .Count(cell => Phrase.List(cell.Text).SequenceEqual(Phrase.List(Header), StringComparer.OrdinalIgnoreCase)) > 1
            ? Sheet.Letters(Index)
            : Name;

    public IEnumerable<Cell> ValuesIn(IEnumerable<Row> rows) =>
        rows.Select(row => row[Index]).Where(cell => cell.HasValue);
}
