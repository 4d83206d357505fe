namespace Credence.Formats.Sheets;

/// <summary>Words the flags that warnings advise, and keeps any two of them from claiming the same meaning.</summary>
internal sealed class ColumnFlags(Table table)
{
    private readonly List<ColumnMeaning> advised = [];

    /// <summary>The start of a warning: what a column holds, with a sample.</summary>
    public static string Ignored(Column column, string what) =>
        $"it holds {what} such as {Spelling.Quote(column.Profile.Typical[0])}, which are ignored.";

    /// <summary>Whether no column stands for any of these, or has been advised to.</summary>
    public bool IsFree(params string[] keys) =>
        keys.All(key => table[key] is null && !advised.Exists(meaning => meaning.Field.Key == key));

    public string Details(Column column) => table.Flag(ColumnOverrides.Details, column);

    /// <summary>The flag that the user is expected to give.</summary>
    public string Claim(string key, Column column, Unit? unit = null)
    {
        ColumnMeaning meaning = new(table.Kind[key], Unit: unit);
        advised.Add(meaning);
        return table.Flag($"{meaning}", column);
    }

    /// <summary>The flags that add a column to those of its key, which a flag alone would replace.</summary>
    public string Beside(string key, string meaning, Column column) => string.Join(
        ' ',
        table.Columns.Where(
            other => other is { Meaning.Part: EstimatePart.Likely, IsChosen: false } && other.Key == key)
            .Select(other => table.Flag($"{Named(other.Meaning!)}", other))
            .Append(table.Flag(meaning, column)));

    /// <summary>The flags for one more load or capacity; null if another column measures the same.</summary>
    public string? ClaimLoad(string key, Column column, Unit? unit)
    {
        unit ??= IsFree(key) ? null : Unit.OfLoad(string.Join(' ', Phrase.Words(column.Name)));
        ColumnMeaning meaning = new(table.Kind[key], Unit: unit);
        if (table.Columns.Select(other => other.Meaning).OfType<ColumnMeaning>().Select(Named).Concat(advised)
            .Any(meaning.SharesDimension))
        {
            return null;
        }

        advised.Add(meaning);
        return Beside(key, $"{meaning}", column);
    }

    /// <summary>Beside other dimensions a plain capacity would count units, but a payload is a weight.</summary>
    private static ColumnMeaning Named(ColumnMeaning meaning) =>
        meaning is { Field.Key: "capacity", Unit: null } ? meaning with { Unit = Unit.Find("weight") } : meaning;
}
