namespace Credence.Formats.Sheets;

/// <summary>Says what to do about an ignored column of times or days.</summary>
internal sealed class TimeAdvice(Table table, ColumnFlags flags, Column[] suspects)
{
    private const int FarthestPartner = 10;
    private const int MostRowsCompared = 200;

    private readonly string span = table.Kind == TableKind.Fleet ? "shift" : "window";
    private readonly Dictionary<Column, string> pairs = [];

    /// <summary>830 and 1200, as times are written without their colons.</summary>
    public static bool AreClockDigits(ColumnProfile profile) => profile.Numbers.Length > 0
        && profile.Numbers.All(
            number => number is 0 or (>= 400 and <= 2400) && number % 100 is 0 or 15 or 30 or 45 or 59);

    /// <summary>The warning; null if the column holds something else.</summary>
    public string? For(Column column) => column.Profile.Kind switch
    {
        ValueKind.Span when column.Terms.Has(Term.Quantity, Term.Measure) && !column.Terms.Has(Term.Time) => null,
        ValueKind.Span => column.Terms.Has(Term.Break) ? Unplanned(column, "breaks")
            : !flags.IsFree(span, "from", "to") ? Second(column)
            : $"{ColumnFlags.Ignored(column, "spans of time")} If they are the {span}, give "
                + $"{flags.Claim(span, column)}.",
        ValueKind.TimesInText => $"{ColumnFlags.Ignored(column, "times")} A row has one {span}: write it like "
            + $"08:00-12:00 under the header \"{span}\", or give {flags.Details(column)}.",
        ValueKind.Time when !IsDuration(column) => Bound(column),
        ValueKind.Number when IsBareTime(column) => Bound(column),
        ValueKind.Date or ValueKind.Weekday => Days(column),
        ValueKind.Number when column.Terms.Has(Term.Day, Term.Date)
            && !column.Terms.Has(Term.Per, Term.Cost, Term.Money) => Days(column),
        _ => null,
    };

    private static bool IsDuration(Column column) => column.Terms.Has(Term.Duration, Term.Max)
        || (column.Profile.IsDurations && !column.Terms.Has(Term.From, Term.To));

    private static double? ValueOf(Cell cell) => WrittenTime.Parse(cell.Text)?.Minutes ?? NumberText.Decimal(cell.Text);

    private static Term? EdgeOf(Column column) =>
        (column.Terms.Has(Term.From, Term.Min), column.Terms.Has(Term.To)) switch
        {
            (true, false) => Term.From,
            (false, true) => Term.To,
            _ => null,
        };

    /// <summary>The unit of bare numbers, where it is not minutes.</summary>
    private static Unit? UnitOf(Column column) => column.Profile.Kind != ValueKind.Number ? null
        : column.Terms.Units.FirstOrDefault(unit => unit.Measure == Measure.Time && unit.Name != "h")
        ?? (column.Profile.Numbers.All(number => number <= 24)
            ? column.Profile.Typical.Any(text => text is [.., '.' or ',', '1' or '3' or '4', '0' or '5'])
                ? Unit.ClockDigits
                : Unit.Find("h")
            : AreClockDigits(column.Profile) ? Unit.ClockDigits
            : column.Profile.Numbers.Max() > 2 * 24 * 60 ? Unit.Find("s")
            : Unit.Minutes);

    private bool IsBareTime(Column column) => !column.Terms.Has(Term.Quantity, Term.Duration, Term.Cost)
        && column.Terms.Units.All(unit => unit.Measure == Measure.Time)
        && (EdgeOf(column) is not null || (PartnerOf(column) is { } partner && CouldBothBeTimes(column, partner)));

    /// <summary>Numbers under unknown headers are a window only if they look like hours of the working day.</summary>
    private static bool CouldBothBeTimes(Column one, Column other) =>
        (AreClockDigits(one.Profile) && AreClockDigits(other.Profile))
        || (one.Profile.Numbers.Concat(other.Profile.Numbers).All(hour => hour is >= 5 and <= 24)
            && one.Profile.Numbers.Concat(other.Profile.Numbers).Any(hour => hour % 5 != 0));

    private string Bound(Column column)
    {
        string ignored = ColumnFlags.Ignored(column, "times");
        if (pairs.TryGetValue(column, out string? both))
        {
            return $"{ignored} {both}";
        }

        if (column.Terms.Has(Term.Break))
        {
            return Unplanned(column, "breaks");
        }

        if (flags.IsFree(span, "from", "to") && PartnerOf(column) is { } partner)
        {
            (Column from, Column to) = Precedes(column, partner) ? (column, partner) : (partner, column);
            pairs[partner] = $"If {Spelling.Quote(from.Name)} and {Spelling.Quote(to.Name)} are the {span}, give "
                + $"{flags.Claim("from", from, UnitOf(to))} {flags.Claim("to", to, UnitOf(to))}.";
            return $"{ignored} {pairs[partner]}";
        }

        // A customer's lone time is most often a deadline, and a vehicle's its start.
        Term edge = EdgeOf(column) ?? (!flags.IsFree("from") ? Term.To
            : !flags.IsFree("to") || table.Kind != TableKind.Orders ? Term.From
            : Term.To);
        (string key, string other) = edge == Term.From ? ("from", "to") : ("to", "from");
        if (!flags.IsFree(span, key))
        {
            return Second(column);
        }

        string otherwise = EdgeOf(column) is null && flags.IsFree(other)
            ? $"; if the {Described(other)}, {table.Flag(other, column)}"
            : "";
        return $"{ignored} If they are the {Described(key)}, give "
            + $"{flags.Claim(key, column, UnitOf(column))}{otherwise}.";

        static string Described(string key) => key == "from" ? "earliest times" : "latest times";
    }

    /// <summary>The nearest column of the same kind that could be the other end of a window.</summary>
    private Column? PartnerOf(Column column) => suspects
        .Where(other => other != column && Math.Abs(other.Index - column.Index) <= FarthestPartner)
        .OrderBy(other => Math.Abs(other.Index - column.Index))
        .FirstOrDefault(other => CouldPair(column, other));

    /// <summary>Times pair up across other columns, but bare numbers only side by side or by name.</summary>
    private bool CouldPair(Column one, Column other)
    {
        (Column left, Column right) = one.Index < other.Index ? (one, other) : (other, one);
        bool areNamed = EdgeOf(one) is not null && EdgeOf(other) is not null;
        return one.Profile.Kind == other.Profile.Kind && !IsDuration(other) && !other.Terms.Has(Term.Break)
            && !(areNamed && EdgeOf(one) == EdgeOf(other))
            && (one.Profile.Kind == ValueKind.Time || areNamed
                ? Precedes(left, right) || Precedes(right, left)
                : right.Index == left.Index + 1 && Precedes(left, right));
    }

    private bool Precedes(Column first, Column second)
    {
        double[] lengths =
        [
            .. table.Rows.Where(row => row[first.Index].HasValue && row[second.Index].HasValue).Take(MostRowsCompared)
                .Select(row => ValueOf(row[second.Index]) - ValueOf(row[first.Index])).OfType<double>(),
        ];
        return (EdgeOf(first), EdgeOf(second)) is (Term.From, Term.To)
            || (EdgeOf(first) != Term.To && 2 * lengths.Count(length => length > 0) > lengths.Length);
    }

    private string Days(Column column)
    {
        bool areClosed = column.Terms.Has(Term.Break)
            || (column.Profile.Kind == ValueKind.Weekday && column.Terms.Has(Term.To));
        if (column.Profile is { Distinct: [string day], IsConstant: false } && TableKind.CanBeQuoted(day)
            && !day.Contains('=') && !areClosed)
        {
            return $"only some rows hold {Spelling.Quote(day)}, which is ignored. If they are not for the day of the "
                + $"plan, give {flags.Beside("omit", $"omit ({day})", column)}; if they are, {flags.Details(column)}.";
        }

        if (table.Kind != TableKind.Orders || areClosed)
        {
            return Unplanned(column, areClosed ? "closing days" : "working days");
        }

        return ColumnFlags.Ignored(column, "days") + (flags.IsFree("period")
            ? $" All orders are planned for one day; to plan each on its own, give {flags.Claim("period", column)}."
            : $" Another column gives the day of the visit; if that is right, give {flags.Details(column)}.");
    }

    private string Second(Column column) => $"{ColumnFlags.Ignored(column, "times")} A row has one {span}, which "
        + $"another column gives; if that will do, give {flags.Details(column)}.";

    private string Unplanned(Column column, string what) => $"{ColumnFlags.Ignored(column, what)} Credence does not "
        + $"plan with {what}; to do without, give {flags.Details(column)}.";
}
