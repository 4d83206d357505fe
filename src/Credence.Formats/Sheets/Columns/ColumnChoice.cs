namespace Credence.Formats.Sheets;

/// <summary>Settles what each column is taken for, now that its neighbours and its cells can be seen.</summary>
internal sealed class ColumnChoice(Sheet sheet, HeaderRow header, TableKind kind, Findings findings)
{
    private Column[] columns = [];

    /// <summary>The columns that hold anything. No two of them stand for the same.</summary>
    public Column[] Settle(Column[] proposed, bool hasMatrix)
    {
        columns = [.. proposed.Where(column => Values(column).Any())];

        // Empty coordinates are kept where there are no others, so that each row can be told that it lacks them.
        columns = [.. proposed.Where(column => columns.Contains(column) || (
            column.Heading?.Field.Content == Content.Degrees && !Has(column.Key) && !Has("x") && !Has("coordinates")))];
        Revise(column => column is { Key: "location", IsChosen: false } ? AsLocation(column, hasMatrix) : column);
        Revise(ByContent);
        Revise(WithUnitOfCells);
        Revise(AmongNeighbours);
        Revise(WithoutRivals);
        Revise(BesideItsLikelyValue);
        return columns;
    }

    private void Revise(Func<Column, Column> revise) =>
        columns = Array.ConvertAll(columns, column => column.Heading is null ? column : revise(column));

    private IEnumerable<Cell> Values(Column column) => column.ValuesIn(header.Body);

    private bool Has(string? key) => columns.Any(column => column.Key == key);

    private string PlaceOf(Column column) => sheet.PlaceOf(header.Row, column.Index, column.Header);

    /// <summary>Without a matrix, a "Location" is coordinates or else just a text.</summary>
    private Column AsLocation(Column column, bool hasMatrix) =>
        !Has("coordinates")
        && Values(column).Any(cell => Degrees.Pair(cell.Text) is not null && cell.Text.Contains('.'))
            ? column with { Heading = new Heading(kind["coordinates"]) }
            : hasMatrix ? column : column.Unused;

    /// <summary>A "Service" of "express", or a "From" of towns, is not what its header suggests.</summary>
    private Column ByContent(Column column)
    {
        if (column.IsChosen || column.Heading is not { } heading)
        {
            return column;
        }

        if (heading.Field.Key is "start" or "end"
            && Values(column).All(cell => WrittenTime.Parse(cell.Text) is not null))
        {
            return column with { Heading = new Heading(kind[heading.Field.Key == "start" ? "from" : "to"]) };
        }

        if (heading.Field.Key == "type")
        {
            return Values(column).Any(cell => RowWords.IsPickup(cell.Text) || RowWords.IsDepot(cell.Text))
                ? column
                : column.Unused;
        }

        if (heading.Field.Content == Content.Degrees || Values(column).Any(cell => CouldHold(heading.Field, cell)))
        {
            return column;
        }

        findings.Warn(
            PlaceOf(column),
            $"it was not taken for {heading.Field.Key}, since it holds values such as "
            + $"{Spelling.Quote(Values(column).First().Text)}. "
            + $"To insist, give {kind.Flag(heading.Field.Key, column.Name)}.");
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
        column.Heading is { Field.Content: Content.Load, Unit: null or { IsVague: true } } heading
        && Values(column).Select(cell => Numbers.SplitUnit(cell.Text).Unit).Distinct().Select(Unit.Find)
            .OfType<Unit>().Distinct().ToArray() is [Unit typed] && heading.Field.Takes(typed)
            ? column with { Heading = heading with { Unit = typed } }
            : column;

    private Column AmongNeighbours(Column column)
    {
        Heading heading = column.Heading!;
        Heading[] kin = [.. columns.Except([column]).Select(other => other.Heading).OfType<Heading>()
            .Where(heading.SharesDimension)];
        bool hasDegrees = Has("lat") && Has("lon");
        return heading switch
        {
            { Field.Key: "x" or "y" } when hasDegrees || Has("coordinates") => column.Unused,
            { Field.Key: "coordinates" } when hasDegrees => column.Unused,
            { Word: "a" } when !column.IsChosen && !Has("from") => column.Unused,
            _ when HeadingParser.IsDoubtful(heading) && kin.Any(other => !HeadingParser.IsDoubtful(other)) =>
                column.Unused,

            // "Max load" is the capacity itself, and beside "service max", "service min" is not in minutes.
            { Field.Key: "capacity", Part: Part.High } when kin.Length == 0 =>
                column with { Heading = heading with { Part = Part.Likely } },
            { Field.Content: Content.EstimatedMinutes, Part: Part.Likely }
                when Phrase.Words(column.Header).Contains("min") && !kin.Any(other => other.Part == Part.Low)
                && columns.Any(other => Phrase.Joined(other.Header) == WithMax(column.Header)) =>
                column with { Heading = heading with { Part = Part.Low, Unit = null } },
            _ => column,
        };

        static string WithMax(string text) => Phrase.Words(text) is var words && Array.IndexOf(words, "min") is var at
            ? string.Concat([.. words[..at], "max", .. words[(at + 1)..]])
            : text;
    }

    private Column WithoutRivals(Column column)
    {
        Heading heading = column.Heading!;
        Column[] rivals = [.. columns.Where(
            other => other.Heading?.Part == heading.Part && heading.SharesDimension(other.Heading))];
        if (heading.Field.Key == "id")
        {
            // Any of them would do, and the others are kept as details.
            return column == rivals.MinBy(Rank) ? column : column.Unused;
        }

        if (rivals.Length > 1 && column == rivals[0])
        {
            bool shareName = rivals.DistinctBy(rival => rival.Header.ToUpperInvariant()).Count() < rivals.Length;
            string Name(Column rival) => shareName ? Sheet.Letters(rival.Index) : rival.Name;

            // Choosing one load would set aside those of the other dimensions too.
            bool hasOtherLoads =
                columns.Any(other => other.Key == column.Key && !heading.SharesDimension(other.Heading!));
            IEnumerable<string> flags = hasOtherLoads
                ? rivals.Skip(1).Select(rival => kind.Flag(ColumnRequests.Details, Name(rival)))
                : [kind.Flag($"{heading with { Unit = null }}", Name(column))];
            findings.Fault(
                sheet.PlaceOf(header.Row),
                $"columns {string.Join(" and ", rivals.Select(rival => rival.Label))} "
                + $"could each be {heading}; choose one, as in {string.Join(' ', flags)}.");
        }

        return column == rivals[0] ? column : column.Unused;

        (bool, int, int) Rank(Column id) => (
            Phrase.Joined(id.Header) != "id",
            -Values(id).Distinct().Count(),
            Array.IndexOf(heading.Field.Words, id.Heading?.Word));
    }

    /// <summary>A low or high column needs a likely one, whose unit it shares unless it names its own.</summary>
    private Column BesideItsLikelyValue(Column column)
    {
        Heading heading = column.Heading!;
        Heading[] likely = [.. columns.Select(other => other.Heading).OfType<Heading>()
            .Where(other => other.Field == heading.Field && other.Part == Part.Likely)];
        Heading? only = heading.Unit is null && likely.Length == 1 ? likely[0] : null;
        if ((likely.FirstOrDefault(heading.SharesDimension) ?? only) is { } partner)
        {
            Unit? unit = heading.Unit is { IsVague: false } ? heading.Unit : partner.Unit;
            return column with { Heading = heading with { Unit = unit } };
        }

        Heading missing = heading with { Part = Part.Likely };
        findings.Fault(
            PlaceOf(column),
            $"there is no likely value beside it; add a column \"{missing}\" and fill it in, or plan on this one with "
            + $"{kind.Flag(heading.Field.Key, column.Name)}.");
        return column.Unused;
    }
}
