using Credence.Formats.Sheets;

namespace Credence.Formats.Records;

/// <summary>A column of figures, with the problem's dimension that it is in and the way to read it.</summary>
internal sealed record FigureColumn(Column Column, string Dimension, QuantityReader Reader);

/// <summary>A sheet read as a history: its columns, settled in a problem's terms.</summary>
internal sealed class HistoryTable
{
    private readonly Problem problem;

    /// <exception cref="InputException">The columns cannot be used.</exception>
    public HistoryTable(Sheet sheet, HeaderRow header, Problem problem, SheetOptions options, ReadLog log)
    {
        (Sheet, Header, this.problem) = (sheet, header, problem);
        Date = Columns("date").First();
        Id = Columns("id").MaxBy(column => (
            column.ValuesIn(header.Body).Count(cell => problem.FindStop(cell.Text) is not null),
            -Array.IndexOf(HistoryColumns.Kind["id"].Words, column.Meaning?.Word)));
        Column[] figures = Array.FindAll(header.Columns, column => column.Key is not (null or "date" or "id"));
        Lazy<char?> mark = new(() => options.DecimalMark ?? MarkShown(header.Body) ?? MarkShown(Rows));
        NumberReader numbers = new(sheet, log, _ => mark.Value);
        Figures = figures.Select(column => Settle(column, numbers)).OfType<FigureColumn>()
            .ToLookup(figure => figure.Column.Key ?? "");
        Validate(figures, log);
        Describe(log);

        char? MarkShown(IEnumerable<Row> rows) => NumberReader.Only(
            NumberReader.MarksShown(rows.SelectMany(_ => figures, (row, column) => row[column.Index])));
    }

    public Sheet Sheet { get; }

    public HeaderRow Header { get; }

    /// <summary>All below the header. Walking through them may mean parsing the file again.</summary>
    public IEnumerable<Row> Rows => Header.Body.Concat(Sheet.LaterRows);

    public Column Date { get; }

    /// <summary>Null only in a table of drives.</summary>
    public Column? Id { get; }

    /// <summary>By key.</summary>
    public ILookup<string, FigureColumn> Figures { get; }

    public static bool IsHistory(HeaderRow header) => header.Columns.Any(column => column.Key == "date")
        && header.Columns.Any(column => column.Key is "delivery" or "pickup" or "service" or "left" or "drive");

    private static string Flag(string key, Column? column = null) =>
        $"--column \"{HistoryColumns.Prefix}{key}={column?.Name ?? "HEADER"}\"";

    private IEnumerable<Column> Columns(string key) => Header.Columns.Where(column => column.Key == key);

    private string PlaceOf(Column column) => Sheet.PlaceOf(Header.Row, column.Index, column.Header);

    /// <summary>Null for a load in a unit that the problem has no dimension for.</summary>
    private FigureColumn? Settle(Column column, NumberReader numbers)
    {
        Unit? unit = column.Meaning?.Unit;
        if (column.Meaning?.Field.Content != Content.Load)
        {
            return new FigureColumn(column, "", new QuantityReader(numbers, column.Index, unit, Unit.Minutes));
        }

        string? dimension = (problem.Dimensions, unit) switch
        {
            ([], _) => "",
            ([string only], _) when only == "" || unit is null => only,
            (_, null) => null,
            _ => problem.Dimensions.OrderBy(name => Unit.OfLoad(name) != unit)
                .FirstOrDefault(name => unit.In(Unit.OfLoad(name)) is not null),
        };
        Unit? wanted = dimension is null or "" ? unit : Unit.OfLoad(dimension);
        return dimension is null ? null : new(column, dimension, new(numbers, column.Index, unit, wanted));
    }

    private void Validate(Column[] figures, ReadLog log)
    {
        foreach (Column column in figures.Except(Figures.SelectMany(key => key).Select(figure => figure.Column)))
        {
            string reason = $"it is in none of the problem's dimensions, {Wording.List(problem.Dimensions)}; if it is "
                + $"one of them, give {Flag($"{column.Key} ({problem.Dimensions[0]})", column)}.";
            if (!Figures.Contains(column.Key ?? ""))
            {
                throw new InputException(PlaceOf(column), reason);
            }

            log.Warn(PlaceOf(column), $"left out, as {reason}");
        }

        if (Figures.SelectMany(key => key.GroupBy(figure => figure.Dimension))
            .FirstOrDefault(group => group.Count() > 1)?.ToArray() is { } rivals)
        {
            throw new InputException(
                PlaceOf(rivals[1].Column),
                $"it and column {rivals[0].Column.Label} both look like the {rivals[0].Column.Key}; choose one, as "
                + $"with {Flag(rivals[1].Column.Key ?? "", rivals[1].Column)}.");
        }

        RequirePartner("drive", "planned drive");
        if (!Figures.Contains("service"))
        {
            RequirePartner("left", "arrived");
        }

        if (Id is null && Figures.Any(key => key.Key is not ("drive" or "planned drive")))
        {
            throw new InputException(
                Sheet.PlaceOf(Header.Row), $"no column names the stop; add \"id\", or give {Flag("id")}.");
        }

        void RequirePartner(string key, string partner)
        {
            if (Figures[key].FirstOrDefault() is { } figure && !Figures.Contains(partner))
            {
                throw new InputException(
                    PlaceOf(figure.Column),
                    $"it needs a column \"{partner}\" beside it; add one, name yours with {Flag(partner)}, or leave "
                    + $"this out with {Flag("details", figure.Column)}.");
            }
        }
    }

    private void Describe(ReadLog log)
    {
        Column[] taken = [.. Header.Columns.Where(column =>
            column == Date || column == Id || Figures[column.Key ?? ""].Any(figure => figure.Column == column))];
        string[] ignored = [.. Header.Columns.Except(taken).Select(column => column.Name)];
        IEnumerable<string> meanings =
            from column in taken
            let isPlain = column.Header.Equals($"{column.Meaning}", StringComparison.OrdinalIgnoreCase)
            select Spelling.Quote(column.Name) + (isPlain ? "" : $" as {column.Meaning}");
        log.Note(
            Sheet.Place,
            $"Took {string.Join(", ", meanings)}."
            + (ignored.Length > 0 ? $" Ignored: {ReadLog.Quoted(ignored)}." : ""));
    }
}
