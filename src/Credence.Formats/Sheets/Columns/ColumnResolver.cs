namespace Credence.Formats.Sheets;

/// <summary>Settles what each column is taken for, now that its neighbours and its cells can be seen.</summary>
internal sealed class ColumnResolver(Sheet sheet, HeaderRow header, TableKind kind, ReadLog log)
{
    private Column[] columns = [];

    /// <summary>The columns that hold anything. No two of them stand for the same.</summary>
    public Column[] Resolve(Column[] proposed, bool hasMatrix)
    {
        columns = [.. proposed.Where(column => Values(column).Any())];

        // Empty coordinates are kept where there are no others, so that each row can be told that it lacks them.
        columns = [.. proposed.Where(column => columns.Contains(column) || (
            column.Meaning?.Field.Content == Content.Degrees && !Has(column.Key) && !Has("x") && !Has("coordinates")))];
        Revise(column => column is { Key: "location", IsChosen: false } ? AsLocation(column, hasMatrix) : column);
        Revise(ByContent);
        Revise(WithUnitOfCells);
        Revise(AmongNeighbours);
        Revise(WithoutDuplicates);
        Revise(BesideItsLikelyValue);
        return columns;
    }

    private void Revise(Func<Column, Column> revise) =>
        columns = Array.ConvertAll(columns, column => column.Meaning is null ? column : revise(column));

    private IEnumerable<Cell> Values(Column column) => column.ValuesIn(header.Body);

    private bool Has(string? key) => columns.Any(column => column.Key == key);

    private string PlaceOf(Column column) => sheet.PlaceOf(header.Row, column.Index, column.Header);

    /// <summary>Without a matrix, a "Location" is coordinates or else just a text.</summary>
    private Column AsLocation(Column column, bool hasMatrix) =>
        !Has("coordinates")
        && Values(column).Any(cell => Degrees.Pair(cell.Text) is not null && cell.Text.Contains('.'))
            ? column with { Meaning = new ColumnMeaning(kind["coordinates"]) }
            : hasMatrix ? column : column.Unused;

    /// <summary>A "Service" of "express", or a "From" of towns, is not what its header suggests.</summary>
    private Column ByContent(Column column)
    {
        if (column.IsChosen || column.Meaning is not { } meaning)
        {
            return column;
        }

        if (meaning.Field.Key is "start" or "end"
            && Values(column).All(cell => WrittenTime.Parse(cell.Text) is not null))
        {
            return column with { Meaning = new ColumnMeaning(kind[meaning.Field.Key == "start" ? "from" : "to"]) };
        }

        if (meaning.Field.Key == "type")
        {
            return Values(column).Any(cell => RowWords.IsPickup(cell.Text) || RowWords.IsDepot(cell.Text))
                ? column
                : column.Unused;
        }

        if (meaning.Field.Content == Content.Degrees || Values(column).Any(cell => CouldHold(meaning.Field, cell)))
        {
            return column;
        }

        log.Warn(
            PlaceOf(column),
            $"it was not taken for {meaning.Field.Key}, since it holds values such as "
            + $"{Spelling.Quote(Values(column).First().Text)}. "
            + $"To insist, give {kind.Flag(meaning.Field.Key, column.Name)}.");
        return column.Unused;
    }

    // A spreadsheet program turns 8/10/15 and 8-12 into dates, which must be reported and not passed over.
    private static bool CouldHold(Field field, Cell cell) => cell.Kind != CellKind.Text || cell.Text.StartsWith('#')
        || field.Content switch
        {
            Content.Text or Content.YesOrNo => true,
            Content.Span => WrittenTime.Split(cell.Text) is not null
                || (WrittenTime.Parse(cell.Text) is null && cell.Text.Any(char.IsDigit)),
            Content.Time => !Dates.IsDate(cell.Text) && char.IsDigit(cell.Text[0]) && !HasLongWord(cell.Text),
            _ => field.Key == "count" || cell.Text.Any(char.IsDigit),
        };

    private static bool HasLongWord(string text) =>
        Phrase.Words(text).Any(word => word.Count(char.IsLetter) > 3 && Unit.Find(word) is null);

    /// <summary>Where the header names no unit and the cells agree on one, as in "12 kg", that one holds.</summary>
    private Column WithUnitOfCells(Column column) =>
        column.Meaning is { Field.Content: Content.Load, Unit: null or { IsVague: true } } meaning
        && Values(column).Select(cell => NumberText.SplitUnit(cell.Text).Unit).Distinct().Select(Unit.Find)
            .OfType<Unit>().Distinct().ToArray() is [Unit typed] && meaning.Field.Takes(typed)
            ? column with { Meaning = meaning with { Unit = typed } }
            : column;

    private Column AmongNeighbours(Column column)
    {
        ColumnMeaning meaning = column.Meaning!;
        ColumnMeaning[] siblings = [.. columns.Except([column]).Select(other => other.Meaning).OfType<ColumnMeaning>()
            .Where(meaning.SharesDimension)];
        bool hasDegrees = Has("lat") && Has("lon");
        return meaning switch
        {
            { Field.Key: "x" or "y" } when hasDegrees || Has("coordinates") => column.Unused,
            { Field.Key: "coordinates" } when hasDegrees => column.Unused,
            { Word: "a" } when !column.IsChosen && !Has("from") => column.Unused,
            _ when HeaderParser.IsAmbiguous(meaning) && siblings.Any(other => !HeaderParser.IsAmbiguous(other)) =>
                column.Unused,

            // "Max load" is the capacity itself, and beside "service max", "service min" is not in minutes.
            { Field.Key: "capacity", Part: EstimatePart.High } when siblings.Length == 0 =>
                column with { Meaning = meaning with { Part = EstimatePart.Likely } },
            { Field.Content: Content.EstimatedMinutes, Part: EstimatePart.Likely }
                when Phrase.Words(column.Header).Contains("min")
                && !siblings.Any(other => other.Part == EstimatePart.Low)
                && columns.Any(other => Phrase.Joined(other.Header) == WithMax(column.Header)) =>
                column with { Meaning = meaning with { Part = EstimatePart.Low, Unit = null } },
            _ => column,
        };

        static string WithMax(string text) => Phrase.Words(text) is var words && Array.IndexOf(words, "min") is var at
            ? string.Concat([.. words[..at], "max", .. words[(at + 1)..]])
            : text;
    }

    private Column WithoutDuplicates(Column column)
    {
        ColumnMeaning meaning = column.Meaning!;
        Column[] duplicates = [.. columns.Where(
            other => other.Meaning?.Part == meaning.Part && meaning.SharesDimension(other.Meaning))];
        if (meaning.Field.Key == "id")
        {
            // Any of them would do, and the others are kept as details.
            return column == duplicates.MinBy(Rank) ? column : column.Unused;
        }

        if (duplicates.Length > 1 && column == duplicates[0])
        {
            bool shareName =
                duplicates.DistinctBy(duplicate => duplicate.Header.ToUpperInvariant()).Count() < duplicates.Length;
            string Name(Column duplicate) => shareName ? Sheet.Letters(duplicate.Index) : duplicate.Name;

            // Choosing one load would set aside those of the other dimensions too.
            bool hasOtherLoads =
                columns.Any(other => other.Key == column.Key && !meaning.SharesDimension(other.Meaning!));
            IEnumerable<string> flags = hasOtherLoads
                ? duplicates.Skip(1).Select(duplicate => kind.Flag(ColumnOverrides.Details, Name(duplicate)))
                : [kind.Flag($"{meaning with { Unit = null }}", Name(column))];
            log.Fault(
                sheet.PlaceOf(header.Row),
                $"columns {string.Join(" and ", duplicates.Select(duplicate => duplicate.Label))} "
                + $"could each be {meaning}; choose one, as in {string.Join(' ', flags)}.");
        }

        return column == duplicates[0] ? column : column.Unused;

        (bool, int, int) Rank(Column id) => (
            Phrase.Joined(id.Header) != "id",
            -Values(id).Distinct().Count(),
            Array.IndexOf(meaning.Field.Words, id.Meaning?.Word));
    }

    /// <summary>A low or high column needs a likely one, whose unit it shares unless it names its own.</summary>
    private Column BesideItsLikelyValue(Column column)
    {
        ColumnMeaning meaning = column.Meaning!;
        ColumnMeaning[] likely = [.. columns.Select(other => other.Meaning).OfType<ColumnMeaning>()
            .Where(other => other.Field == meaning.Field && other.Part == EstimatePart.Likely)];
        ColumnMeaning? only = meaning.Unit is null && likely.Length == 1 ? likely[0] : null;
        if ((likely.FirstOrDefault(meaning.SharesDimension) ?? only) is { } partner)
        {
            Unit? unit = meaning.Unit is { IsVague: false } ? meaning.Unit : partner.Unit;
            return column with { Meaning = meaning with { Unit = unit } };
        }

        ColumnMeaning missing = meaning with { Part = EstimatePart.Likely };
        log.Fault(
            PlaceOf(column),
            $"there is no likely value beside it; add a column \"{missing}\" and fill it in, or plan on this one with "
            + $"{kind.Flag(meaning.Field.Key, column.Name)}.");
        return column.Unused;
    }
}
