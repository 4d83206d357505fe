namespace Credence.Formats.Sheets;

/// <summary>Says what to do about an ignored column of numbers or durations.</summary>
internal sealed class NumberAdvice(Table table, ColumnFlags flags)
{
    /// <summary>The warning; null if the column holds something else.</summary>
    public string? For(Column column)
    {
        bool areCodes = column.Profile is { IsYesOrNo: true, IsConstant: false }
            || column.Terms.Has(Term.Status, Term.Type, Term.Skill);
        if (column.Profile.Kind is not (ValueKind.Number or ValueKind.Money or ValueKind.Time)
            || (areCodes && !NamesLoad(column)))
        {
            return null;
        }

        string? advice = table.Kind == TableKind.Orders ? ForOrders(column)
            : table.Kind == TableKind.Fleet ? ForFleet(column)
            : null;
        return $"{ColumnFlags.Ignored(column, column.Profile.Kind == ValueKind.Time ? "durations" : "numbers")} "
            + (advice ?? $"If they do not matter to the plan, give {flags.Details(column)}.");
    }

    private static Unit? UnitOf(Column column, params Measure[] measures) => column.Terms.Units
        .Append(column.Profile.Unit).OfType<Unit>().Where(unit => measures.Contains(unit.Measure))
        .OrderBy(unit => unit.IsVague).FirstOrDefault();

    private static Unit? LoadUnitOf(Column column) => UnitOf(column, Measure.Weight, Measure.Volume, Measure.Pieces);

    private static bool NamesLoad(Column column) => LoadUnitOf(column) is not null || column.Terms.Has(Term.Quantity);

    private static bool NamesDuration(Column column) => column.Profile.Kind == ValueKind.Time
        || UnitOf(column, Measure.Time) is not null
        || column.Terms.Has(Term.Service, Term.Duration, Term.Time, Term.Window, Term.Parking);

    private string? ForOrders(Column column)
    {
        HeaderTerms terms = column.Terms;
        if (terms.Has(Term.Penalty))
        {
            return Offer(column, "the cost of leaving an order out", "skip penalty");
        }

        if (terms.Has(Term.Per, Term.Unit) && NamesLoad(column))
        {
            return "If they are for one piece, add a column with each order's total. Then, or if they do not matter, "
                + $"give {flags.Details(column)}.";
        }

        if (terms.Has(Term.Size) || (terms.Has(Term.Vehicle, Term.Max) && NamesLoad(column)))
        {
            return null;
        }

        if (NamesDuration(column) && LoadUnitOf(column) is null)
        {
            return terms.Has(Term.Parking) || !flags.IsFree("service")
                ? Offer(column, "the time to park and reach the door", "access", UnitOf(column, Measure.Time))
                : Offer(column, "the time that a visit takes", "service", UnitOf(column, Measure.Time));
        }

        bool mayBeService = !NamesLoad(column) && flags.IsFree("service")
            && column.Profile.Numbers.All(minutes => minutes <= 120 && double.IsInteger(minutes));
        if (mayBeService && column.Profile.Numbers.All(minutes => minutes <= 60 && minutes % 5 == 0)
            && !terms.Has(Term.Delivery, Term.Pickup))
        {
            string load = flags.IsFree("delivery") ? $" If they are loads, give {table.Flag("delivery", column)}." : "";
            return Offer(column, "the minutes that a visit takes", "service") + load;
        }

        string key = terms.Has(Term.Pickup) && !terms.Has(Term.Delivery) ? "pickup" : "delivery";
        string service = $" If they are the minutes that a visit takes, give {table.Flag("service", column)}.";
        string pickup = key == "delivery" && !terms.Has(Term.Delivery) && !flags.IsFree(key) && flags.IsFree("pickup")
            ? $" If they are taken back to the depot, give {table.Flag("pickup", column)}."
            : "";
        return OfferLoad(column, key, "loads") + pickup + (mayBeService && !terms.Has(Term.Pickup) ? service : "");
    }

    private string? ForFleet(Column column)
    {
        HeaderTerms terms = column.Terms;
        (Unit? time, Unit? length) = (UnitOf(column, Measure.Time), UnitOf(column, Measure.Length));
        double[] numbers = column.Profile.Numbers;
        Unit? hours = time ?? (numbers.Length > 0 && numbers.Max() <= 24 ? Unit.Find("h") : null);
        bool isCost = terms.Has(Term.Cost, Term.Money) || column.Profile.Kind == ValueKind.Money;
        return column switch
        {
            _ when terms.Has(Term.Size, Term.Break) || (!isCost && terms.Has(Term.Per)) => null,
            _ when isCost && (length is not null || terms.Has(Term.Distance)) =>
                Offer(column, "the cost of distance", "distance cost", length),
            _ when isCost && (time is not null || terms.Has(Term.Time)) =>
                Offer(column, "the cost of time", "duration cost", time ?? Unit.Find("h")),
            _ when isCost => Offer(column, "the cost of each route driven", "fixed cost"),
            _ when length is not null && time is not null => null,
            _ when NamesDuration(column) || terms.Has(Term.Work) =>
                Offer(column, "the longest working time", "max duration", hours),
            _ when length == Unit.Kilometres || terms.Has(Term.Distance) =>
                Offer(column, "the longest route", "max distance", length),
            _ when LoadUnitOf(column) is null && terms.Has(Term.Order, Term.Customer, Term.Route) => null,
            _ when LoadUnitOf(column) is null && !terms.Has(Term.Capacity, Term.Max, Term.Min) && flags.IsFree("count")
                && numbers.All(count => double.IsInteger(count) && count <= (flags.IsFree("capacity") ? 5 : 50)) =>
                Offer(column, "how many there are", "count"),
            _ when !flags.IsFree("capacity") && !terms.Has(Term.Capacity)
                && LoadUnitOf(column)?.Measure is null or Measure.Weight => null,
            _ => OfferLoad(column, "capacity", "what a vehicle holds"),
        };
    }

    private string? Offer(Column column, string what, string key, Unit? unit = null) =>
        flags.IsFree(key) ? $"If they are {what}, give {flags.Claim(key, column, unit)}." : null;

    private string OfferLoad(Column column, string key, string what) =>
        flags.ClaimLoad(key, column, LoadUnitOf(column)) is { } flag
            ? $"If they are {what}, give {flag}."
            : $"Another column measures the same; if that one is right, give {flags.Details(column)}.";
}
