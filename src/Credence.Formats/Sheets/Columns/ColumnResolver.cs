namespace Credence.Formats.Sheets;

/// <summary>Settles what each column is taken for, now that its neighbours and its cells can be seen.</summary>
internal sealed class ColumnResolver(Sheet sheet, HeaderRow header, TableKind kind, ReadLog log)
{
    private Column[] columns = [];
    private Row[] rows = header.Body;

    /// <summary>The columns that hold anything. No two of them stand for the same.</summary>
    /// <returns>The columns, and the rows with their units beside their numbers.</returns>
    public (Column[] Columns, Row[] Rows) Resolve(Column[] proposed, bool hasMatrix)
    {
        columns = [.. proposed.Where(column => Values(column).Any())];

        // Empty coordinates are kept where there are no others, so that each row can be told that it lacks them.
        columns = [.. proposed.Where(column => columns.Contains(column) || (
            column.Meaning?.Field.Content == Content.Degrees && !Has(column.Key) && !Has("x") && !Has("coordinates")))];
        columns = Array.ConvertAll(
            columns, column => column with { Profile = new([.. rows.Select(row => row[column.Index])]) });
        Revise(column => column is { Key: "location", IsChosen: false } ? AsLocation(column, hasMatrix) : column);
        Revise(column => ContentCheck.Checked(column, kind, [.. Values(column)]));
        Revise(column => ContentCheck.IsConsignmentNumber(column, columns) ? WithoutLoad(column) : column);
        columns = new ColumnInference(kind, columns).Infer();
        (columns, rows) = new UnitColumns(sheet, kind, log).Join(columns, rows);
        ImpliedUnits units = new(sheet, header.Row, kind, log);
        Revise(column => units.Of(column, [.. Values(column)], isOnGlobe: Has("lat") || Has("coordinates")));
        Revise(AmongNeighbours);
        Revise(WithoutDuplicates);
        Revise(BesideItsLikelyValue);
        return (columns, rows);
    }

    private void Revise(Func<Column, Column> revise) =>
        columns = Array.ConvertAll(columns, column => column.Meaning is null ? column : revise(column));

    private IEnumerable<Cell> Values(Column column) => column.ValuesIn(rows);

    private bool Has(string? key) => columns.Any(column => column.Key == key);

    private string PlaceOf(Column column) => sheet.PlaceOf(header.Row, column.Index, column.Header);

    /// <summary>Without a matrix, a "Location" is coordinates or else just a text.</summary>
    private Column AsLocation(Column column, bool hasMatrix) =>
        !Has("coordinates")
        && Values(column).Any(cell => Degrees.Pair(cell.Text) is not null && cell.Text.Contains('.'))
            ? column with { Meaning = new ColumnMeaning(kind["coordinates"]) }
            : hasMatrix ? column : column.Unused;

    private string Flag(string key, Column column) => kind.Flag(key, column.NameAmong(header.Row));

    private Column WithoutLoad(Column column)
    {
        string taken =
            $"{Spelling.Quote(column.Profile.Typical[0])} was taken as the number of a load, and not as its size";
        Action<string, string> say = column.Profile.Typical[0].Length > 5 ? log.Note : log.Warn;
        say(PlaceOf(column), $"{taken}. If that is right, give {Flag(ColumnOverrides.Details, column)}.");
        return column.Unused with { IsChosen = true };
    }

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
        if (meaning.Field.TakesSeveralColumns)
        {
            return column;
        }

        Column[] duplicates = [.. columns.Where(
            other => other.Meaning?.Part == meaning.Part && meaning.SharesDimension(other.Meaning))];
        if (meaning.Field.Key == "id")
        {
            // Any of them would do, and the others are kept as details.
            return column == duplicates.MinBy(Rank) ? column : column.Unused;
        }

        if (duplicates.Length > 1 && column == duplicates[0])
        {
            // Choosing one load would set aside those of the other dimensions too.
            bool hasOtherLoads =
                columns.Any(other => other.Key == column.Key && !meaning.SharesDimension(other.Meaning!));
            IEnumerable<string> flags = hasOtherLoads
                ? duplicates.Skip(1).Select(duplicate => Flag(ColumnOverrides.Details, duplicate))
                : [Flag($"{meaning with { Unit = null }}", column)];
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
            + $"{Flag(meaning.Field.Key, column)}.");
        return column.Unused;
    }
}
