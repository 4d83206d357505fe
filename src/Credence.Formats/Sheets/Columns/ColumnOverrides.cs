namespace Credence.Formats.Sheets;

/// <summary>The user's word on which column of a table stands for what.</summary>
internal sealed class ColumnOverrides(TableKind kind, SheetOptions options)
{
    /// <summary>The key that keeps a column out of planning.</summary>
    public const string Details = "details";

    private readonly (string Header, string Key)[] requests =
    [
        .. from request in options.Columns
           where TableOf(request.Value) == kind
           let hasTable = request.Value.StartsWith($"{kind.Name}.", StringComparison.OrdinalIgnoreCase)
           select (request.Key.Trim(), request.Value[(hasTable ? kind.Name.Length + 1 : 0)..].Trim()),
    ];

    public IEnumerable<string> Headers => requests.Select(request => request.Header);

    public static TableKind TableOf(string key) => TableKind.All.FirstOrDefault(
        kind => key.StartsWith($"{kind.Name}.", StringComparison.OrdinalIgnoreCase)) ?? TableKind.Orders;

    /// <summary>The columns as the user wants them. One that the user names replaces any that we found.</summary>
    public Column[] Apply(Sheet sheet, Column[] found, ReadLog log)
    {
        Column[] columns = [.. found];
        foreach ((string header, string key) in requests)
        {
            log.Attempt(() =>
            {
                Column column = Named(sheet, found, header);
                return columns[column.Index] = kind != TableKind.Fleet && AddressWords.PartCalled(key) is { } part
                    ? column.Unused with { AddressPart = part, IsAddressNamed = true, IsChosen = true }
                    : column with { Meaning = MeaningOf(key, column), IsChosen = true };
            });
        }

        ColumnMeaning[] chosen =
            [.. columns.Where(column => column.IsChosen).Select(column => column.Meaning).OfType<ColumnMeaning>()];
        return Array.ConvertAll(columns, column => !column.IsChosen && IsReplaced(column.Meaning)
            ? column.Unused with { IsChosen = !IsAnotherLoad(column.Meaning!) }
            : column);

        // The user has decided between two weights, but may not have thought of the volume.
        bool IsAnotherLoad(ColumnMeaning own) => own is { Field.Content: Content.Load, Unit: not null }
            && chosen.Where(other => other.Field == own.Field)
                .All(other => other.Unit is not null && !own.SharesDimension(other));

        bool IsReplaced(ColumnMeaning? own) => own is not null && (
            chosen.Any(other => (other.Field == own.Field && other.Part == own.Part)
                || SayTheSame(own.Field, other.Field))
            || (chosen.Any(other => other.Field == own.Field && other.Part == EstimatePart.Likely)
                && own.Unit is not null && !chosen.Any(own.SharesDimension)));
    }

    /// <summary>A place or a window can be given in several ways, of which the user has chosen one.</summary>
    private static bool SayTheSame(Field own, Field chosen) =>
        own.IsRivalOf(chosen) || (own.IsOnGlobe && chosen.Key is "x" or "coordinates");

    private static Column Named(Sheet sheet, Column[] columns, string header)
    {
        Column[] named = [.. columns.Where(column => column.Header.Equals(header, StringComparison.OrdinalIgnoreCase))];
        string[] headers = [.. columns.Select(column => column.Header).Where(each => each != "")];
        return named.Length > 1
            ? throw new InputException(
                "--column",
                $"{sheet.Place} has several columns {Spelling.Quote(header)}; name one by its letter: "
                + $"{string.Join(" or ", named.Select(column => Sheet.Letters(column.Index)))}.")
            : named.FirstOrDefault() ?? columns.FirstOrDefault(column => Sheet.Letters(column.Index) == header)
            ?? throw new InputException(
                "--column",
                $"{sheet.Place} has no column {Spelling.Quote(header)}; {Spelling.Suggest(header, headers)}");
    }

    // "Saat" is an hour, but as a header it is only the time of day.
    private static bool IsNamedBy(Column column, Unit unit) =>
        unit.Measure != Measure.Time || Phrase.Words(column.Header).Select(Unit.Find).Contains(unit);

    private ColumnMeaning? MeaningOf(string key, Column column)
    {
        if (key.Equals(Details, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if (key.Split('(', 2) is [string name, [.. string values, ')']]
            && HeaderParser.Parse(name, kind) is { Field.TakesValues: true } mark)
        {
            return mark with { Values = values.Trim() };
        }

        string[] keys = [.. kind.Fields.Select(field => field.Key), Details];
        ColumnMeaning meaning = HeaderParser.Parse(key, kind) ?? throw new InputException(
            "--column", $"{Spelling.Quote(key)} is not a column of the {kind.Name}; {Spelling.Suggest(key, keys)}");

        // The header's own unit still holds, even if the rest of it means nothing to us.
        Unit? own = column.Terms.Units.Where(unit => unit.Name.Length > 1 || IsNamedBy(column, unit))
            .Where(meaning.Field.Takes).OrderBy(unit => unit.IsVague).FirstOrDefault();
        own = column.Meaning?.Field == meaning.Field ? column.Meaning.Unit : own;
        return meaning with { Unit = meaning.Unit ?? own };
    }
}
