namespace Credence.Formats.Sheets;

/// <summary>
/// Tells the columns that cannot change a plan: names, addresses, phones, order numbers, notes, prices and records
/// of the past. The header may say so or, in a language that the glossary lacks, the cells may.
/// </summary>
internal sealed class HarmlessColumns(Table table)
{
    private static readonly Term[] Descriptive =
        [Term.Id, Term.Name, Term.Attribute, Term.Address, Term.Contact, Term.Note, Term.Money, Term.Record];

    private static readonly Term[] Rules =
        [Term.Priority, Term.Driver, Term.Vehicle, Term.Route, Term.Sequence, Term.Skill, Term.Depot, Term.Base];

    private static readonly Term[] Categories =
        [Term.Status, Term.Type, Term.Active, Term.Window, Term.Time, Term.Day, Term.Date, Term.Service];

    private readonly bool isOrders = table.Kind == TableKind.Orders;
    private readonly AddressColumns addresses = new(table);
    private readonly HarmlessNumbers numbers = new(table);

    public static bool IsDescriptive(HeaderTerms terms) => terms.Has(Descriptive) || terms.EndsWith(Term.Number);

    public bool Contains(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        if (profile.IsEmpty || profile.Kind is ValueKind.Contact || IsSecondFormOfPlace(column))
        {
            return true;
        }

        if (!terms.Has(Term.Money) && profile.Distinct.Any(text => Glossary.Means(text, Term.Cancelled, Term.Inactive)))
        {
            return false;
        }

        return IsNotes(column) || profile.Kind switch
        {
            ValueKind.Span or ValueKind.Time or ValueKind.TimesInText =>
                IsTimeOfRecord(column) || IsCodeLikeTime(column),
            ValueKind.Date or ValueKind.Weekday => IsRecord(terms) || IsOneDay(column)
                || (terms.Has(Term.Address, Term.Name, Term.Id) && !terms.Has(Term.Date, Term.Day, Term.Window)),
            ValueKind.Coordinates => isOrders && profile.IsConstant,
            _ when NamesRule(column) => IsAllNo(profile) || (isOrders && IsSameThroughout(profile)
                && !terms.Has(Term.Skill, Term.Driver, Term.Vehicle)),
            ValueKind.Money => isOrders && !terms.Has(Term.Penalty),
            ValueKind.Number => IsHarmlessNumber(column),
            ValueKind.YesOrNo => isOrders && (IsAllNo(profile) || (terms.Has(Term.Contact, Term.Money, Term.Record)
                && !terms.Has(Term.Done, Term.Cancelled, Term.Inactive, Term.Active, Term.Skill))),

            // Without a load, the warning is for the numbers that the units belong to.
            ValueKind.Unit => profile.Distinct.Length == 1 || (IsDescriptive(terms) && !terms.Has(Term.Unit))
                || (table["delivery"] ?? table["pickup"] ?? table["capacity"]) is null,
            _ => IsHarmlessText(column),
        };
    }

    private static bool IsAllNo(ColumnProfile profile) => profile.Distinct.All(text => RowWords.YesOrNo(text) == false);

    /// <summary>Notes may mention anything, but a column of nothing but times or loads is not notes.</summary>
    private static bool IsNotes(Column column) => column.Terms.Has(Term.Note) && column.Profile switch
    {
        { Kind: ValueKind.Text or ValueKind.TimesInText } => true,
        { Unit.Measure: Measure.Weight or Measure.Volume or Measure.Pieces or Measure.Time } => false,
        { Kind: ValueKind.Span or ValueKind.Time } profile when profile.Distinct.Length > 1 =>
            profile.Typical.All(text => text.Count(char.IsLetter) > 2),
        _ => column.Terms.SaysOnly(Term.Note) || column.Profile is { Kind: ValueKind.Span, IsConstant: false },
    };

    /// <summary>"Created" and "Order date" say when something happened, and not when a visit is wanted.</summary>
    private static bool IsRecord(HeaderTerms terms) =>
        (terms.Has(Term.Record, Term.Money) && !terms.Has(Term.Window, Term.Max, Term.Delivery, Term.Pickup))
        || (terms.Has(Term.Order) && terms.SaysOnly(Term.Date, Term.Time, Term.Day));

    /// <summary>A record has its date. A bare time of day is one only if the header says so outright.</summary>
    private static bool IsTimeOfRecord(Column column) => IsRecord(column.Terms)
        && (column.Profile.Mostly(text => text.Count(char.IsDigit) > 8)
            || (column.Terms.Has(Term.Record, Term.Time) && !column.Terms.Has(Term.From, Term.To)));

    /// <summary>Under "House no.", 12-14 is no span and 12a is no time. But 9am and 8h30 are times anywhere.</summary>
    private static bool IsCodeLikeTime(Column column) => IsDescriptive(column.Terms)
        && !column.Terms.Has(Term.Time, Term.Window, Term.Note)
        && !column.Profile.Mostly(text => text.AsSpan().ContainsAny(":hmM"));

    private bool IsSameThroughout(ColumnProfile profile) => profile.IsConstant && table.Rows.Length + table.LeftOut > 1;

    /// <summary>x and y beside lat and lon, or the longitude of a pair whose latitude gets the warning.</summary>
    private bool IsSecondFormOfPlace(Column column) =>
        HeaderParser.Parse(column.Header, TableKind.Orders) is { Field.Key: var key } meaning
        && !HeaderParser.IsAmbiguous(meaning) && column.Profile.Kind != ValueKind.YesOrNo
        && (key is "x" or "y" or "lon" || (key == "coordinates" && table["lat"] is not null));

    /// <summary>In an order list, "Driver" assigns the work. In a fleet, it is only a name.</summary>
    private bool NamesRule(Column column)
    {
        HeaderTerms terms = column.Terms;
        bool isCodeOfCategory = terms.Has(Term.Status, Term.Service, Term.Window) && terms.Has(Term.Id, Term.Number)
            && column.Profile.Distinct.Length < column.Profile.Typical.Length;
        return !terms.Has(Term.Contact, Term.Money, Term.Record, Term.Address) && (isCodeOfCategory || (isOrders
            ? terms.Has(Rules) && !(terms.Has(Term.Sequence) && column.Profile.IsSerialNumbers)
            : terms.Has(Term.Skill, Term.Priority)));
    }

    /// <summary>A day that only some rows have sets them apart, as "Not before" or "Back on the road" does.</summary>
    private bool IsOneDay(Column column) => table["period"] is { } period
        ? table.Determines(period, column)
        : column.Profile.IsConstant && (isOrders || column.Profile.Kind == ValueKind.Date);

    private bool IsHarmlessNumber(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        if (isOrders && profile.Numbers.All(number => number == 0))
        {
            return true;
        }

        if (terms.Has(Term.Latitude, Term.Longitude) && profile.Numbers.Any(number => !double.IsInteger(number)))
        {
            return (isOrders && profile.IsConstant) || !terms.Has(Term.Latitude);
        }

        if (terms.Has(Term.Date, Term.Day)
            && profile.Typical.All(text => Dates.FromDigits(text, serials: true) != null))
        {
            return IsRecord(terms) || IsOneDay(column);
        }

        return numbers.Contains(column);
    }

    private bool IsHarmlessText(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        if (profile.Distinct.Count(WordAdvice.IsRuleWord) is > 0 and int ruleWords
            && (!IsDescriptive(terms) || 2 * ruleWords >= profile.Distinct.Length))
        {
            return false;
        }

        if (table.Kind == TableKind.Fleet && terms.Has(Term.Depot, Term.Base) && !terms.Has(Term.Address, Term.Contact))
        {
            return IsSameThroughout(profile);
        }

        if (IsDescriptive(terms) || HeaderParser.Parse(column.Header, table.Kind)?.Field.Key == "id"
            || terms.SaysOnly(Term.Customer, Term.Order, Term.Number)
            || (!isOrders && terms.SaysOnly(Term.Driver, Term.Vehicle, Term.Depot, Term.Type)))
        {
            return true;
        }

        if (WordAdvice.AreAmounts(profile) || (profile.Mostly(text => text.Any(char.IsDigit))
            && terms.Has(Term.Quantity, Term.Measure, Term.Capacity, Term.Duration, Term.Time, Term.Window, Term.Work)))
        {
            return false;
        }

        // A fleet is too short for words to repeat, and two of them may be yes and no.
        if (table.Kind == TableKind.Fleet && table["id"] is not null && profile is { Distinct.Length: 2, IsTerse: true }
            && !profile.Mostly(text => text.Any(char.IsDigit)))
        {
            return false;
        }

        return IsSameThroughout(profile)
            ? !terms.Has(Term.Window, Term.Time)
            : !(terms.Has(Categories) && profile.IsTerse)
                && (!profile.IsCategories || addresses.IsTownOrCustomer(column));
    }
}
