namespace Credence.Formats.Sheets;

/// <summary>Distances or durations from row to column, with labels along its top and down its side.</summary>
internal sealed class LabelledMatrix
{
    private readonly Sheet sheet;
    private readonly Row header;
    private readonly OrderedDictionary<string, Row> rows = [];
    private readonly Dictionary<string, int> columns;
    private readonly Unit wanted;
    private readonly Unit? given;

    /// <param name="sheet">The sheet, whose name or corner cell may name a unit.</param>
    /// <param name="wanted">Kilometres or minutes.</param>
    public LabelledMatrix(Sheet sheet, Unit wanted)
    {
        (this.sheet, this.wanted) = (sheet, wanted);
        header = sheet.Rows.FirstOrDefault(row => row.Filled.Count() > 1) ?? throw Misshapen("it has no labels");
        Row[] body = [.. sheet.Rows.SkipWhile(row => row != header).Skip(1)];
        int side = body.Length == 0 ? 0 : body.Min(row => Array.FindIndex(row.Cells, cell => !cell.IsBlank));
        foreach (Row row in body)
        {
            RequireNew(rows.TryAdd(row[side].Text, row), row, side);
        }

        // Case counts only where it tells labels apart.
        bool needsCase = rows.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() < rows.Count;
        columns = new(needsCase ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        IEnumerable<int> positions = Enumerable.Range(0, header.Cells.Length);
        foreach (int column in positions.Where(each => each > side && !header[each].IsBlank))
        {
            RequireNew(columns.TryAdd(header[column].Text, column), header, column);
        }

        string[] lone =
            [.. rows.Keys.Except(columns.Keys, columns.Comparer), .. columns.Keys.Except(rows.Keys, columns.Comparer)];
        if (lone.Length > 0)
        {
            throw Misshapen($"{Wording.List(lone)} must label both a row and a column");
        }

        IEnumerable<string> captions = sheet.Rows.TakeWhile(row => row != header).SelectMany(row => row.Filled)
            .Select(cell => cell.Text).Prepend(header[side].Text)
            .Append(sheet.Name ?? Path.GetFileNameWithoutExtension(sheet.Path) ?? "");
        given = captions.SelectMany(Phrase.Words).Select(Unit.Find)
            .FirstOrDefault(unit => unit?.Measure == wanted.Measure && unit.Size is not null);
    }

    public string Place => sheet.Place;

    public IReadOnlyList<string> Labels => rows.Keys;

    public TravelMatrix Read(IReadOnlyList<string> order, char? decimalMark, ReadLog log)
    {
        if (order.Except(Labels).Concat(Labels.Except(order)).ToArray() is { Length: > 0 } lone)
        {
            throw new InputException(Place, $"{Wording.List(lone)} must be in both matrices; label them alike.");
        }

        NumberReader numbers = NumberReader.For(
            sheet, rows.Values.SelectMany(row => columns.Values.Select(column => row[column])), decimalMark, log);
        Row[] rowAt = [.. order.Select(label => rows[label])];
        int[] columnAt = [.. order.Select(label => columns[label])];
        bool isTriangle = IsHalfEmpty(above: true) != IsHalfEmpty(above: false);
        log.Note(
            Place,
            $"{(wanted == Unit.Minutes ? "Durations" : "Distances")} between {ReadLog.Count(order.Count, "place")}, "
            + $"in {given?.Name ?? $"{wanted.Name} unless the corner cell names a unit"}"
            + (isTriangle ? "; half is empty, so both ways are the same." : "."));
        return new TravelMatrix(order.Count, (from, to) =>
        {
            (from, to) = isTriangle && rowAt[from][columnAt[to]].IsBlank ? (to, from) : (from, to);
            try
            {
                QuantityReader quantities = new(numbers, columnAt[to], given, wanted);
                return Value(rowAt[from][columnAt[to]], quantities, from == to);
            }
            catch (InputException fault)
            {
                Row row = rowAt[from];
                log.Fault(Place, row.Number, sheet.PlaceOf(row, columnAt[to], order[to]), fault.Reason);
                return null;
            }
        });
    }

    private static Estimate? Value(Cell cell, QuantityReader quantities, bool isDiagonal) =>
        cell.HasValue ? quantities.Estimate(cell.RequireValue())
        : isDiagonal ? 0
        : cell.IsBlank ? throw new InputException("", "it is empty; give a number, or \"-\" where there is no road.")
        : null;

    private bool IsHalfEmpty(bool above) => rows.Index().All(from =>
        (above ? Labels.Skip(from.Index + 1) : Labels.Take(from.Index))
        .All(to => from.Item.Value[columns[to]].IsBlank));

    private void RequireNew(bool isNew, Row row, int column)
    {
        if (!isNew || row[column].IsBlank)
        {
            throw new InputException(
                sheet.PlaceOf(row, column),
                $"the label {Spelling.Quote(row[column].Text)} is empty or repeated; give a square table, "
                + "with each place once "
                + "along the top and once down the side.");
        }
    }

    private InputException Misshapen(string fault) =>
        new(Place, $"{fault}; give a square table, with the same labels along the top and down the side.");
}
