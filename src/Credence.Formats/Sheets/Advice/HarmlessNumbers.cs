namespace Credence.Formats.Sheets;

/// <summary>Tells numbers that are labels, prices or records from those that may be loads, limits or times.</summary>
internal sealed class HarmlessNumbers(Table table)
{
    private static readonly string[] Sums = Phrase.List("total subtotal amount sum summe totaal totale");

    private readonly bool isOrders = table.Kind == TableKind.Orders;
    private readonly AddressColumns addresses = new(table);

    public bool Contains(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        bool namesLoad = terms.Has(Term.Quantity) || (!terms.Has(Term.Unit) && terms.Units.Append(profile.Unit).Any(
            unit => unit is { Measure: Measure.Weight or Measure.Volume or Measure.Pieces, Name.Length: > 1 }));
        bool namesLimit = terms.Has(Term.Penalty, Term.Max) || (!isOrders && terms.Has(Term.Cost))
            || (table.Kind == TableKind.Fleet && terms.Has(Term.Capacity));
        bool namesTime = terms.Has(Term.Duration, Term.Time, Term.Window, Term.Service, Term.From, Term.To)
            || terms.Units.Append(profile.Unit).Any(unit => unit is { Measure: Measure.Time, Name.Length: > 1 });
        return (namesLoad, namesLimit) switch
        {
            (true, _) when terms.EndsWith(Term.Quantity) || terms.EndsWith(Term.Measure) => IsPrice(terms),
            _ when terms.Has(Term.Id) || (terms.Has(Term.Number) && profile.IsSerialNumbers) => true,
            (_, true) => false,
            (true, _) => IsPrice(terms),
            _ when terms.Has(Term.Record) || (isOrders && terms.Has(Term.Money, Term.Cost, Term.Distance)) => true,
            _ => !namesTime && IsLabel(column) && !ContentCheck.CouldBeCount(column, table.Kind),
        };
    }

    /// <summary>"Total" or "Amount" above numbers with cents.</summary>
    private static bool IsSumOfMoney(Column column) => Phrase.Words(column.Header).Intersect(Sums).Any()
        && column.Profile.Typical.All(text => text is [.., '.' or ',', _, _]);

    private static bool IsRowNumber(Column column) => column.Profile.CountsUp(inGroups: false)
        && (column.Index == 0 || column.Profile.Numbers is { Length: > 4 } or [> 100, ..]);

    /// <summary>Whether numbers name a row or its address, and measure nothing.</summary>
    private bool IsLabel(Column column)
    {
        (HeaderTerms terms, ColumnProfile profile) = (column.Terms, column.Profile);
        return terms.EndsWith(Term.Number) || terms.Has(Term.Contact) || IsRowNumber(column)
            || (terms.Has(Term.Number) && terms.Has(Term.Order, Term.Customer, Term.Address))
            || (terms.Has(Term.Address, Term.Attribute) && (profile.IsFixedWidth || !terms.Has(Term.Unknown))
                && (table.Kind != TableKind.Fleet || terms.Has(Term.Attribute)))
            || (isOrders && (terms.SaysOnly(Term.Order, Term.Customer) || IsSumOfMoney(column)))
            || (!TimeAdvice.AreClockDigits(profile) && (table.Kind == TableKind.Fleet
                ? profile.IsSerialNumbers && profile.Typical[0].Length > 4
                : IsReferenceNumber(column) || IsPartOfAddress(column)));
    }

    private bool IsPrice(HeaderTerms terms) => isOrders && terms.Has(Term.Money, Term.Cost) && terms.Has(Term.Per);

    /// <summary>"Ship-to floor" is, but "Floor spaces" is a load.</summary>
    private bool IsPartOfAddress(Column column) => addresses.IsPostcode(column)
        && (column.Terms.EndsWith(Term.Address) || column.Profile.Numbers.All(number => number >= 1000));

    /// <summary>Short numbers that lie close together could be weights, where no other column holds any.</summary>
    private bool IsReferenceNumber(Column column)
    {
        double[] numbers = column.Profile.Numbers;
        bool creepsUp = numbers is [>= 100, _, _, ..] && numbers[^1] <= 1.05 * numbers[0]
            && numbers.All(double.IsInteger) && numbers.Any(number => number % 5 != 0)
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        return creepsUp || (column.Profile.IsSerialNumbers && (
            column.Profile.Typical.Any(text => text.Length > 5 || text[0] == '0')
            || column.Index == 0 || !isOrders || (table["delivery"] ?? table["pickup"]) is not null));
    }
}
