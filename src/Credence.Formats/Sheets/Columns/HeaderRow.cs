namespace Credence.Formats.Sheets;

/// <summary>The row that names a table's columns, which may lie below a title.</summary>
/// <param name="Row">The row.</param>
/// <param name="Columns">The columns that have a header or any value, with what each header says by itself.</param>
/// <param name="Body">The rows below it.</param>
internal sealed record HeaderRow(Row Row, Column[] Columns, Row[] Body)
{
    private const int RowsToTry = 30;

    /// <summary>Whether there are coordinates below it. Instructions may speak of them, but hold none.</summary>
    public bool HasCoordinates => (Holds("lat") && Holds("lon")) || (Holds("x") && Holds("y")) || Holds("coordinates");

    /// <summary>How many different things the cells of a row would mean as headers.</summary>
    public static int Score(Row row, TableKind kind) =>
        Score(row, header => HeaderParser.Parse(header, kind));

    /// <summary>The headers of addresses near the top of a sheet, which may be all the headers that it has.</summary>
    public static IEnumerable<string> AddressHeaders(Sheet sheet) =>
        sheet.Rows.Take(RowsToTry).SelectMany(row => row.Filled).Select(cell => cell.Text).Where(AddressWords.IsHeader);

    /// <param name="sheet">Where to look.</param>
    /// <param name="kind">The headers that we know.</param>
    /// <param name="named">The headers that the user has named.</param>
    public static HeaderRow? Find(Sheet sheet, TableKind kind, IEnumerable<string> named)
    {
        HashSet<string> wanted = new(named, StringComparer.OrdinalIgnoreCase);
        (int best, int index) = (0, 0);
        foreach ((int position, Row row) in sheet.Rows.Take(RowsToTry).Index())
        {
            // Where headers are merged down over two rows, the lower row is the one that ends the header.
            int score = Score(row, kind) + row.Filled.Count(cell => wanted.Contains(cell.Text));
            if (score > best || (position == index + 1 && score > 0 && row.Filled.Any(cell => cell.IsMerged)
                && Score(row with { Cells = [.. row.Filled.Where(cell => cell.IsMerged)] }, kind) > 0))
            {
                (best, index) = (Math.Max(score, best), position);
            }
        }

        // In another language, a word in the data may be all that the usual headers match.
        (int otherIndex, int other) = best >= 3 ? default : (
            from row in sheet.Rows.Take(RowsToTry).Index()
            where !HoldsNumbers(row.Item)
            let score = Score(row.Item, Translated) + row.Item.Filled.Count(cell => wanted.Contains(cell.Text))
            orderby score descending
            select (row.Index, score)).FirstOrDefault();
        if (other > best || (other > 0 && HoldsNumbers(sheet.Rows[index])))
        {
            (best, index) = (other, otherIndex);
        }

        return best == 0 ? null : At(sheet, kind, index);

        ColumnMeaning? Translated(string header) =>
            HeaderParser.Parse(header, kind)
                ?? ColumnInference.Translated(new HeaderTerms(header), kind).FirstOrDefault();
    }

    // "Active" is a value as often as a header.
    private static int Score(Row row, Func<string, ColumnMeaning?> meaningOf) => row.Filled
        .Select(cell => meaningOf(cell.Text)?.Field).Where(field => field is { Key: not ("active" or "unit") })
        .Distinct().Count();

    private static bool HoldsNumbers(Row row) => row.Filled.Any(cell => NumberText.Decimal(cell.Text) is > 31 or < 0)
        || row.Filled.Count(cell => NumberText.Decimal(cell.Text) % 1 > 0) > 1;

    private bool Holds(string key) => Columns.Where(column => column.Key == key)
        .SelectMany(column => column.ValuesIn(Body))
        .Any(cell => key == "coordinates" ? Degrees.Pair(cell.Text) is not null : cell.Text.Any(char.IsDigit));

    private static HeaderRow At(Sheet sheet, TableKind kind, int index)
    {
        Row header = sheet.Rows[index];
        Row? units = sheet.Rows.ElementAtOrDefault(index + 1) is { } next
            && next.Filled.All(cell => !cell.HasValue || Unit.Find(cell.Text) is not null) ? next : null;
        Row[] body = [.. sheet.Rows.Skip(index + (units is null ? 1 : 2))];
        Row? above = index > 0 && sheet.Rows[index - 1] is var row && row.Number == header.Number - 1
            && row.Cells.Skip(1).Any(cell => !cell.IsBlank) ? row : null;
        int width = sheet.Separator is null ? body.Append(header).Max(each => each.Cells.Length) : header.Cells.Length;
        Column[] columns = [.. Enumerable.Range(0, width).Select(ColumnAt)];
        return new HeaderRow(header, ColumnInference.WithCoordinates(columns, kind, body), body);

        Column ColumnAt(int column)
        {
            string own = string.Join(' ', Phrase.List(header[column].Text))
                + (units?[column] is { HasValue: true } unit ? $" ({unit.Text.Trim('(', ')', '[', ']')})" : "");
            ColumnMeaning? alone = HeaderParser.Parse(own, kind);

            // A banner such as "Pickup" above "kg" changes what the header means.
            return own != "" && !header[column].IsMerged
                && above?.Cells.Take(column + 1).LastOrDefault(cell => !cell.IsBlank).Text is { } banner
                && HeaderParser.Parse($"{banner} {own}", kind) is { } joint && $"{joint}" != $"{alone}"
                ? new Column(column, $"{banner} {own}", joint)
                : new Column(column, own, alone);
        }
    }
}
