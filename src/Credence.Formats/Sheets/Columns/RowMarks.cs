namespace Credence.Formats.Sheets;

/// <summary>Reads the columns that mark rows with yes or no, or with values that the user has named.</summary>
internal static class RowMarks
{
    /// <summary>Whether a cell marks its row. An empty one does not.</summary>
    /// <exception cref="InputException">The cell says neither yes nor no.</exception>
    public static bool IsMarked(Column column, Cell cell) =>
        cell.HasValue && (column.Meaning?.Values is { } values
            ? values.Split(',', StringSplitOptions.TrimEntries).Append(values)
                .Contains(cell.Text, StringComparer.OrdinalIgnoreCase)
            : RowWords.YesOrNo(cell.Text) ?? Availability(column, cell.Text) ?? throw new InputException(
                "", $"{Spelling.Quote(cell.Text)} is not clear; give yes or no."));

    /// <summary>The rows that no "active" or "omit" column leaves out.</summary>
    public static Row[] Active(Table table, Row[] rows)
    {
        foreach (Column column in table.Columns.Where(column => column.Key is "active" or "omit"))
        {
            // Beside yes and no, an empty cell says neither. Beside only ticks, it says no.
            bool keepsEmpty = column is { Key: "active", Meaning.Values: null }
                && column.Profile.Distinct.Any(text => (RowWords.YesOrNo(text) ?? Availability(column, text)) == false);
            ILookup<bool, Row> isKept = rows.ToLookup(
                row => (keepsEmpty && !row[column.Index].HasValue) || IsKept(table, column, row));
            rows = [.. isKept[true]];
            Report(table, column, [.. isKept[false]]);
            table.Log.Warn(
                table.Sheet,
                rows.Where(row => keepsEmpty && !row[column.Index].HasValue),
                $"nothing is given under {Spelling.Quote(column.Name)}, which was taken as yes; fill it in.");
        }

        return rows;
    }

    private static bool? Availability(Column column, string text) =>
        column.Key is not ("active" or "omit") ? null
        : Glossary.Means(text, Term.Active) ? column.Key == "active"
        : Glossary.Means(text, Term.Inactive, Term.Cancelled) ? column.Key == "omit"
        : null;

    private static bool IsKept(Table table, Column column, Row row)
    {
        try
        {
            return IsMarked(column, row[column.Index].RequireValue()) == (column.Key == "active");
        }
        catch (InputException fault)
        {
            table.Fault(row, column, fault.Reason);
            return true;
        }
    }

    private static void Report(Table table, Column column, Row[] left)
    {
        if (left.Length == 0)
        {
            return;
        }

        string rows = ReadLog.Rows([.. left.Select(row => row.Number)]);
        bool isSure = column.IsChosen || (table.Kind != TableKind.Orders && column.Meaning!.Values is null
            && left.All(row => row[column.Index].HasValue));
        if (isSure)
        {
            table.Log.Note(table.Sheet.Place, $"Left out, as {Spelling.Quote(column.Name)} says: {rows}.");
            return;
        }

        string[] others = column.Meaning!.Values is null
            ? []
            : [.. column.Profile.Distinct.Where(text => !IsMarked(column, new Cell(text)))];
        table.Log.Warn(
            table.PlaceOf(column),
            $"it leaves out {rows}{(others.Length == 0 ? "" : $", and keeps those with {Wording.List(others)}")}. "
            + $"If that is right, give {table.Flag($"{column.Meaning}", column)}.");
    }
}
