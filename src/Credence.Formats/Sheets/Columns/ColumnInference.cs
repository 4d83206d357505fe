namespace Credence.Formats.Sheets;

/// <summary>
/// Gives a meaning to columns whose headers are not among the usual ones, where the glossary and the cells agree on
/// it. It never competes with a column that has a meaning already.
/// </summary>
internal sealed class ColumnInference(TableKind kind, Column[] columns)
{
    /// <summary>Coordinates are found before the rest, since they tell the rows of data from totals.</summary>
    public static Column[] WithCoordinates(Column[] columns, TableKind kind, Row[] rows) =>
        columns.Any(column => column.Key is "lat" or "x" or "coordinates" && column.ValuesIn(rows).Any())
            ? columns
            : Array.ConvertAll(columns, column => column.Meaning is null
                && Translated(column.Terms, kind).FirstOrDefault(meaning => meaning.Field.IsOnGlobe) is { } meaning
                && column.ValuesIn(rows).Any(cell => cell.Text.AsSpan().ContainsAny('.', ',', '°'))
                    ? column with { Meaning = meaning, IsInferred = true }
                    : column);

    /// <summary>What a header could mean, once it is put into English. Languages differ in word order.</summary>
    public static IEnumerable<ColumnMeaning> Translated(HeaderTerms terms, TableKind kind) =>
        from translation in terms.Translations
        let words = kind == TableKind.Fleet ? [.. translation.Where(word => word != "per")] : translation
        from order in new[] { words, Enumerable.Reverse(words) }
        let meaning = HeaderParser.Parse(string.Join(' ', order), kind)
        where meaning is not null
        select meaning;

    public Column[] Infer()
    {
        ColumnMeaning?[] guesses = Array.ConvertAll(columns, Guess);
        Column[] inferred =
        [
            .. columns.Zip(guesses, (column, guess) => guess is not null && IsUnopposed(guess, guesses)
                ? column with { Meaning = guess, IsInferred = true }
                : column),
        ];

        // Stored plans name rows by their numbers where no id was found, so a list gains ids only along with more.
        bool gainsMore = inferred.Any(
            column => column is { IsInferred: true, Key: not "id", Meaning.Field.Content: not Content.YesOrNo });
        return Array.ConvertAll(
            inferred, column => column is { IsInferred: true, Key: "id" } && !gainsMore ? column.Unused : column);
    }

    private static bool Fits(ColumnMeaning meaning, Column column) => (meaning.Field, column.Profile) switch
    {
        ({ Key: "id" }, { Kind: var held }) => held is ValueKind.Text or ValueKind.Number,
        ({ Key: "period" }, { Kind: ValueKind.Date or ValueKind.Weekday } profile) => profile.Distinct.Length > 1,
        ({ Key: "period" }, { Distinct: { Length: > 1 } values }) =>
            values.All(text => Dates.FromDigits(text, serials: true) is not null),
        ({ Content: Content.Span }, { Kind: ValueKind.Span }) => true,
        ({ Content: Content.EstimatedMinutes }, { IsDurations: true }) => true,
        ({ Content: Content.Time or Content.Minutes }, { Kind: ValueKind.Time }) => true,
        ({ Content: Content.Time or Content.Span or Content.Text or Content.YesOrNo }, _) => false,
        ({ IsOnGlobe: true } or { Key: "x" or "y" }, _) => false,

        // A number under a bare "Consegna" or "Servizio" may be a code, and a vehicle's weight is not its payload.
        _ when column.Terms.SaysOnly(Term.Delivery, Term.Pickup, Term.Service) && !column.Terms.Has(Term.Duration) =>
            false,
        ({ Key: "capacity" }, _) when meaning is { Word: null, Unit.Measure: Measure.Weight } => false,
        ({ Content: Content.Load }, { IsSerialNumbers: true }) when meaning.Unit is null => false,
        ({ Content: Content.Load }, _) when ContentCheck.NamesOneThing(column, meaning) => false,
        (_, { Kind: ValueKind.Number, Unit: var unit }) => unit is null || meaning.Field.Takes(unit),
        _ => false,
    };

    private ColumnMeaning? Guess(Column column) =>
        column is not { Meaning: null, IsChosen: false, Profile.IsEmpty: false } ? null
        : Mark(column) is { } key ? new ColumnMeaning(kind[key])
        : Translated(column.Terms, kind).Concat(AsTimes(column))
            .Where(meaning => meaning.Part == EstimatePart.Likely || meaning.Field.Key == "capacity")
            .FirstOrDefault(meaning => Fits(meaning, column))
            ?? InactiveStatus(column);

    /// <summary>"Pickup from" bounds the window as "Delivery from" does.</summary>
    private IEnumerable<ColumnMeaning> AsTimes(Column column) =>
        from key in (string[])["from", "to"]
        let edge = key == "from" ? Term.From : Term.To
        where column.Terms.Has(edge) && !column.Terms.Has(key == "from" ? Term.To : Term.From)
            && column.Terms.SaysOnly(edge, Term.Pickup, Term.Delivery, Term.Time, Term.Window, Term.Work, Term.Active)
        select new ColumnMeaning(kind[key]);

    /// <summary>The key of a column that marks rows: as pickups, as depots, or as not to be planned.</summary>
    private string? Mark(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        bool isOrders = kind == TableKind.Orders;
        bool holdsTypes =
            profile.Mostly(text => RowWords.IsPickup(text) || RowWords.IsDelivery(text) || RowWords.IsDepot(text));
        if (isOrders && holdsTypes && profile.Distinct.Any(RowWords.IsPickup)
            && !terms.Has(Term.Note, Term.Status, Term.Money)
            && (profile.Distinct.Any(RowWords.IsDelivery) || terms.Has(Term.Type, Term.Pickup)))
        {
            return "type";
        }

        bool isYesOrNo = profile.IsYesOrNo || profile.Mostly(text => Glossary.Means(text, Term.Active, Term.Inactive));
        return !isYesOrNo ? null
            : terms.SaysOnly(Term.Active) ? "active"
            : !profile.IsYesOrNo ? null
            : terms.SaysOnly(Term.Inactive, Term.Cancelled) ? "omit"
            : isOrders && terms.SaysOnly(Term.Depot) && profile.Distinct.Length <= 2 && !profile.IsConstant ? "is depot"
            : isOrders && terms.SaysOnly(Term.Pickup) && !Has("pickup") ? "is pickup"
            : null;
    }

    /// <summary>A status such as "cancelled" or "in repair" leaves its rows out.</summary>
    private ColumnMeaning? InactiveStatus(Column column)
    {
        Term[] inactive = kind == TableKind.Orders ? [Term.Cancelled] : [Term.Inactive];
        bool isStatus = column.Terms.SaysOnly(Term.Status, Term.Delivery) && column.Terms.Has(Term.Status);
        string[] values = isStatus ? [.. column.Profile.Distinct.Where(text => Glossary.Means(text, inactive))] : [];
        return values.Length == 0 ? null : new ColumnMeaning(kind["omit"]) { Values = string.Join(", ", values) };
    }

    private bool Has(string key) => columns.Any(column => column.Key == key);

    private bool IsUnopposed(ColumnMeaning guess, ColumnMeaning?[] guesses) => guess.Field.TakesSeveralColumns || (
        !columns.Any(
            column => column.Meaning?.Field is { } field && (field == guess.Field || field.IsRivalOf(guess.Field)))
        && (guess.Field.Key == "id" || guesses.OfType<ColumnMeaning>().Count(
            other => guess.SharesDimension(other) || other.Field.IsRivalOf(guess.Field)) == 1));
}
