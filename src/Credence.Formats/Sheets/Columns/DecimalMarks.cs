namespace Credence.Formats.Sheets;

/// <summary>Finds the decimal mark of each column of a table.</summary>
internal static class DecimalMarks
{
    public static NumberReader NumbersOf(Table table, char? chosen)
    {
        Dictionary<Column, char[]> shown = table.Columns
            .Where(column => column.Meaning?.Field.Content is not (null or Content.Text))
            .ToDictionary(column => column, column => column.Meaning?.Field.Content == Content.Degrees
                ? [.. NumberReader.Typed(column.ValuesIn(table.Rows))
                    .SelectMany(text => text.Intersect(".,")).Distinct()]
                : NumberReader.MarksShown(column.ValuesIn(table.Rows)));

        // Coordinates are pasted from maps with their points, even where the user's own numbers have commas.
        char[] inSheet = [.. shown.SelectMany(column => column.Value.Where(mark => mark == ','
            || table.Sheet.Separator is ',' or '\t' || column.Key.Meaning?.Field.Content != Content.Degrees))
            .Distinct()];
        Dictionary<int, char?> marks = shown.ToDictionary(
            column => column.Key.Index,
            column => chosen ?? NumberReader.Only(column.Value.Length > 0 ? column.Value : inSheet));
        return new NumberReader(table.Sheet, table.Log, marks.GetValueOrDefault);
    }
}
