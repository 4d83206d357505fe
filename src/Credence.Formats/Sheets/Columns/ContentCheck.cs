namespace Credence.Formats.Sheets;

/// <summary>Sets aside a column whose cells show that it is not what its header suggests.</summary>
internal static class ContentCheck
{
    /// <summary>These also name a consignment, and then stand above its number.</summary>
    private static readonly string[] ConsignmentWords = Phrase.List("load carga charge lieferung entrega livraison");

    /// <summary>A "Service" of "express", or a "From" of towns, is no time.</summary>
    public static Column Checked(Column column, TableKind kind, Cell[] values)
    {
        if (column.IsChosen || column.Meaning is not { Field: var field } meaning)
        {
            return column;
        }

        ColumnProfile profile = column.Profile;
        bool fits = field switch
        {
            { Key: "start" or "end" or "open" } when profile.Kind == ValueKind.Time => false,
            { Key: "type" } => profile.Distinct.Any(RowWords.IsDepot) || (profile.Distinct.Any(RowWords.IsPickup)
                && (profile.Distinct.Any(text => text.Length > 1 && RowWords.IsPickup(text))
                    || profile.Mostly(text => RowWords.IsPickup(text) || RowWords.IsDelivery(text)))),
            { Key: "id" } => !CouldBeCount(column, kind),
            { Key: "count" } => profile.Kind is ValueKind.Number or ValueKind.Text
                && !profile.Mostly(text => Glossary.Means(text, Term.Active, Term.Inactive)),
            { Key: "open" } => true,
            { Content: Content.YesOrNo } => profile.IsYesOrNo,
            { Key: "unit" } => profile.Kind == ValueKind.Unit,
            { Content: Content.Degrees } => true,
            { Content: Content.Span } when profile.Kind is ValueKind.Number or ValueKind.Time =>
                profile.Distinct.Any(text => WrittenTime.Split(text) is not null),
            { Content: Content.Load } when profile.Kind is ValueKind.Time or ValueKind.Span =>
                !profile.Mostly(text => text.Contains(':')),
            { Key: "access" } when profile.Kind == ValueKind.Span => !profile.Mostly(text => text.Contains(':')),
            { Content: Content.Load } when NamesOneThing(column, meaning) => false,
            _ => 4 * values.Count(cell => CouldHold(field, cell)) > values.Length,
        };
        return fits ? column
            : profile.Kind == ValueKind.Time && field.Key is "start" or "end" or "open"
                ? column with { Meaning = new ColumnMeaning(kind[field.Key == "end" ? "to" : "from"]) }
                : column.Unused;
    }

    /// <summary>
    /// Whether a load is rather the number of a consignment: 80001234, or 17, 17, 18 beside a weight.
    /// </summary>
    public static bool IsConsignmentNumber(Column column, Column[] columns) =>
        column is { IsChosen: false, Key: "delivery", Meaning: { Unit: null, Word: { } word }, Profile: var profile }
        && (word == "delivery" || ConsignmentWords.Contains(word)) && !column.Terms.Has(Term.Quantity)
        && ((profile.IsSerialNumbers && profile.Typical[0].Length > 5) || (
            columns.Any(other => other != column && other.Profile.Kind == ValueKind.Number
                && other.Terms.Units.Any(column.Meaning.Field.Takes))
            && (profile.IsSerialNumbers || column.Terms.Has(Term.Number)
                || (word != "delivery" && profile.Numbers.Length > 2 && profile.CountsUp(inGroups: true)))));

    /// <summary>"Unit #" and "Item no" name one thing, and count none.</summary>
    public static bool NamesOneThing(Column column, ColumnMeaning load) => column.Terms.EndsWith(Term.Number)
        && load.Word is null && (load.Unit == Unit.Pieces || column.Profile.IsSerialNumbers);

    /// <summary>"Nombre" is a name in Spanish but a count in French, and a fleet's "Number" may be either.</summary>
    public static bool CouldBeCount(Column column, TableKind kind) =>
        column.Profile is { Kind: ValueKind.Number } profile && !profile.CountsUp(inGroups: false)
        && Phrase.Joined(column.Header) is var header
        && (header == "nombre" || (header == "number" && kind == TableKind.Fleet)) && profile.Numbers.Max() < 100;

    // A spreadsheet program turns 8/10/15 and 8-12 into dates, which must be reported and not passed over.
    private static bool CouldHold(Field field, Cell cell) => cell.Kind != CellKind.Text || cell.Text.StartsWith('#')
        || field.Content switch
        {
            Content.Text => true,
            Content.Span => WrittenTime.Split(cell.Text) is not null || cell.Text.Any(char.IsDigit),
            Content.Time => RowWords.IsPlaceholder(cell.Text) || WrittenTime.Parse(cell.Text) is not null
                || (!Dates.IsDate(cell.Text) && char.IsDigit(cell.Text[0]) && !HasLongWord(cell.Text)),
            _ => cell.Text.Any(char.IsDigit) || RowWords.IsPlaceholder(cell.Text),
        };

    private static bool HasLongWord(string text) =>
        Phrase.Words(text).Any(word => word.Count(char.IsLetter) > 3 && Unit.Find(word) is null);
}
