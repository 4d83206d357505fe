using System.Collections;

namespace Credence.Formats.Sheets;

/// <summary>Distances or durations from row to column, with labels along its top and down its side.</summary>
/// <remarks>One pass over the rows finds their labels and how they are filled, and a second reads the values.</remarks>
internal sealed class LabelledMatrix
{
    private readonly Sheet sheet;
    private readonly IEnumerable<Row> body;
    private readonly Row header;

    /// <summary>For each label down the side, which cells of its row are filled.</summary>
    private readonly OrderedDictionary<string, BitArray> rows = [];
    private readonly Dictionary<string, int> columns;
    private readonly HashSet<char> decimalMarks = [];
    private readonly Unit wanted;
    private readonly Unit? given;

    /// <param name="sheet">The sheet, whose name or corner cell may name a unit.</param>
    /// <param name="wanted">Kilometres or minutes.</param>
    public LabelledMatrix(Sheet sheet, Unit wanted)
    {
        (this.sheet, this.wanted) = (sheet, wanted);
        IEnumerable<Row> all = sheet.Rows.Concat(sheet.LaterRows);
        header = all.FirstOrDefault(row => row.Filled.Count() > 1) ?? throw Misshapen("it has no labels");
        body = all.SkipWhile(row => row.Number <= header.Number);
        (Row Start, BitArray Filled)[] outlines = [.. body.Select(Survey)];
        int side = outlines.Length == 0 ? 0 : outlines.Min(row => row.Start.Cells.Length - 1);
        foreach ((Row start, BitArray filled) in outlines)
        {
            RequireNew(rows.TryAdd(start[side].Text, filled), start, side);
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

        IEnumerable<string> captions = all.TakeWhile(row => row.Number < header.Number)
            .SelectMany(row => row.Filled).Select(cell => cell.Text).Prepend(header[side].Text)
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

        char? mark = decimalMark ?? NumberReader.Only([.. decimalMarks]);
        int[] columnAt = [.. Labels.Select(label => columns[label])];
        (bool lacksUpper, bool lacksLower) = (IsHalfEmpty(columnAt, above: true), IsHalfEmpty(columnAt, above: false));
        bool isTriangle = lacksUpper != lacksLower;
        log.Note(
            Place,
            $"{(wanted == Unit.Minutes ? "Durations" : "Distances")} between {ReadLog.Count(order.Count, "place")}, "
            + $"in {given?.Name ?? $"{wanted.Name} unless the corner cell names a unit"}"
            + (isTriangle ? "; half is empty, so both ways are the same." : "."));
        TravelMatrix asWritten = ReadValues(new NumberReader(sheet, log, _ => mark), columnAt, IsMirrored, log);
        int[] rowAt = [.. order.Select(rows.IndexOf)];
        return !isTriangle && order.SequenceEqual(Labels) ? asWritten : new TravelMatrix(order.Count, (from, to) =>
            IsMirrored(rowAt[from], rowAt[to]) ? asWritten[rowAt[to], rowAt[from]] : asWritten[rowAt[from], rowAt[to]]);

        bool IsMirrored(int from, int to) => isTriangle && (lacksUpper ? to > from : to < from);
    }

    private static Estimate? Value(Cell cell, QuantityReader quantities, bool isDiagonal) =>
        cell.HasValue ? quantities.Estimate(cell.RequireValue())
        : isDiagonal ? 0
        : cell.IsBlank ? throw new InputException("", "it is empty; give a number, or \"-\" where there is no road.")
        : null;

    /// <summary>Notes a row's decimal marks, and keeps only its cells up to the label and which are filled.</summary>
    private (Row Start, BitArray Filled) Survey(Row row)
    {
        int label = Array.FindIndex(row.Cells, cell => !cell.IsBlank);
        decimalMarks.UnionWith(
            NumberReader.MarksShown(row.Cells.Where((_, column) => column > label && !header[column].IsBlank)));
        BitArray filled = new(Array.ConvertAll(row.Cells, cell => !cell.IsBlank)) { Length = header.Cells.Length };
        return (row with { Cells = row.Cells[..(label + 1)] }, filled);
    }

    private bool IsHalfEmpty(int[] columnAt, bool above) => rows.Values.Index().All(
        row => !(above ? columnAt[(row.Index + 1)..] : columnAt[..row.Index]).Any(row.Item.Get));

    /// <summary>The values in the order of the rows, with no road where the other half holds the value.</summary>
    private TravelMatrix ReadValues(NumberReader numbers, int[] columnAt, Func<int, int, bool> isMirrored, ReadLog log)
    {
        using IEnumerator<Row> reader = body.GetEnumerator();
        return new TravelMatrix(columnAt.Length, (from, to) =>
        {
            Row row = to > 0 || reader.MoveNext()
                ? reader.Current
                : throw new InputException(Place, "it changed while it was read; try again.");
            try
            {
                QuantityReader quantities = new(numbers, columnAt[to], given, wanted);
                return isMirrored(from, to) ? null : Value(row[columnAt[to]], quantities, from == to);
            }
            catch (InputException fault)
            {
                log.Fault(Place, row.Number, sheet.PlaceOf(row, columnAt[to], Labels[to]), fault.Reason);
                return null;
            }
        });
    }

    private void RequireNew(bool isNew, Row row, int column)
    {
        if (!isNew || row[column].IsBlank)
        {
            throw new InputException(
                sheet.PlaceOf(row, column),
                $"the label {Spelling.Quote(row[column].Text)} is empty or repeated; give a square table, "
                + "with each place once along the top and once down the side.");
        }
    }

    private InputException Misshapen(string fault) =>
        new(Place, $"{fault}; give a square table, with the same labels along the top and down the side.");
}
