namespace Credence.Formats.Sheets;

/// <summary>Gives each row an id of its own, though the table may have none, or the same one on several rows.</summary>
internal sealed class RowIds(Table table)
{
    private readonly HashSet<string> taken = [.. table["id"]?.ValuesIn(table.Rows).Select(cell => cell.Text) ?? []];
    private readonly Dictionary<string, int> uses = [];
    private readonly List<Row> repeats = [];
    private readonly List<Row> nameless = [];
    private string? firstRenamed;

    public (string Given, string Unique) Of(RowReader reader)
    {
        string? typed = reader.Text("id");
        string given = typed ?? $"row {reader.Row.Number}";
        if (typed is null && !reader.Has("id"))
        {
            nameless.Add(reader.Row);
        }

        if (uses.TryAdd(given, 1))
        {
            return (given, given);
        }

        string unique;
        do
        {
            unique = $"{given} ({++uses[given]})";
        }
        while (!taken.Add(unique));
        repeats.Add(reader.Row);
        firstRenamed ??= unique;
        return (given, unique);
    }

    public void Report()
    {
        table.Log.Warn(
            table.Sheet,
            repeats,
            "the id is that of an earlier row. Each row counts on its own, "
            + $"numbered as in {Spelling.Quote(firstRenamed ?? "")}.");
        if (table["id"] is not null)
        {
            table.Log.Warn(table.Sheet, nameless, "the id is empty, so the row's number stands for it.");
        }
        else if (table.Rows is [Row first, ..])
        {
            table.Log.Note(
                table.Sheet.Place, $"No column holds ids, so they are \"row {first.Number}\" and so on.");
        }
    }
}
