namespace Credence.Formats.Sheets;

/// <summary>Says what to do about an ignored column of words, of yes and no, or of a rule that plans lack.</summary>
internal sealed class WordAdvice(Table table, ColumnFlags flags, IReadOnlyList<Depot> depots)
{
    private static readonly (Term Term, string What)[] UnplannedRules =
    [
        (Term.Priority, "priorities"), (Term.Driver, "drivers"), (Term.Vehicle, "vehicles"), (Term.Route, "routes"),
        (Term.Sequence, "places in a sequence"), (Term.Depot, "depots"), (Term.Base, "depots"),
    ];

    private readonly bool isOrders = table.Kind == TableKind.Orders;

    /// <summary>Whether a cell says by itself that it matters, as "frozen" and "urgent" do.</summary>
    public static bool IsRuleWord(string text) => !(text.Length == 1 && char.IsAscii(text[0])) && Glossary.Means(
        text, Term.Skill, Term.Priority, Term.Level, Term.PartOfDay, Term.Pickup, Term.Delivery, Term.Done);

    /// <summary>Numbers with a unit that is not known, as in "3 bags".</summary>
    public static bool AreAmounts(ColumnProfile profile) =>
        profile.Typical.Select(NumberText.SplitUnit).FirstOrDefault(part => part.Unit.Length > 1).Unit is { } unit
        && profile.Mostly(text => NumberText.SplitUnit(text) is var part && NumberText.Decimal(part.Number) is not null
            && part.Unit.StartsWith(unit[..^1], StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a column of the fleet holds only ids of depots, where there is a choice of them.</summary>
    public bool NamesDepots(Column column) => depots.Count > 1 && !column.Profile.IsEmpty
        && column.Profile.Distinct.All(IsDepot)
        && (column.Profile.Kind != ValueKind.Number || column.Terms.Has(Term.Depot, Term.Base));

    /// <summary>The warning for a column that is about places or assignments, whatever it holds; else null.</summary>
    public string? ForRule(Column column)
    {
        if (NamesDepots(column) && flags.IsFree(EndOf(column)))
        {
            return $"{ColumnFlags.Ignored(column, "depots")} If routes {EndOf(column)} there, give "
                + $"{flags.Claim(EndOf(column), column)}.";
        }

        if (column.Profile.Kind == ValueKind.Coordinates
            || (column.Terms.Has(Term.Latitude) && column.Profile.Numbers.Any(number => !double.IsInteger(number))))
        {
            return table.Kind == TableKind.Fleet
                ? "a vehicle's own coordinates are ignored. List the place among the depots, and name it under "
                    + $"\"start\" or \"end\"; or give {flags.Details(column)}."
                : $"{ColumnFlags.Ignored(column, "coordinates")} A row has one place; if the other is the right one, "
                    + $"give {flags.Details(column)}.";
        }

        bool isAssignment = isOrders && !column.Terms.Has(Term.Skill, Term.Type)
            && column.Profile.Kind is ValueKind.Text or ValueKind.Number or ValueKind.YesOrNo
            && !column.Terms.Has(Term.Measure, Term.Time, Term.From, Term.To)
            && !(column.Profile.IsYesOrNo && column.Terms.Has(Term.Depot));
        return isAssignment && UnplannedRules.FirstOrDefault(rule => column.Terms.Has(rule.Term)).What is { } what
            ? $"{ColumnFlags.Ignored(column, what)} Credence does not plan with them; to do without, give "
                + $"{flags.Details(column)}."
            : null;
    }

    public string For(Column column)
    {
        ColumnProfile profile = column.Profile;
        if (profile.IsYesOrNo)
        {
            return $"it holds yes and no, which are ignored. {ForYesOrNo(column)}";
        }

        string values = $"it holds {Wording.List(profile.Distinct.Select(Spelling.Excerpt))}, which "
            + $"{(profile.Distinct.Length == 1 ? "is" : "are")} ignored.";
        return $"{values} {ForWords(column) ?? ForUnknownWords(column)}";
    }

    private static string EndOf(Column column) => column.Terms.Has(Term.To, Term.Pickup) ? "end" : "start";

    private bool IsDepot(string name) =>
        depots.Any(depot => depot.Id.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether it is one of several columns that are each headed by a weekday.</summary>
    private bool NamesWeekday(Column column)
    {
        Weekdays weekdays = new([.. table.Ignored.Where(each => each.Profile.IsYesOrNo).Select(each => each.Name)]);
        Column[] days = [.. table.Columns.Where(each => weekdays.Split(each.Name) is not null)];
        return days.Length > 1 && days.Contains(column);
    }

    private string ForYesOrNo(Column column)
    {
        HeaderTerms terms = column.Terms;
        string noun = isOrders ? "an order" : table.Kind == TableKind.Fleet ? "a vehicle" : "a depot";
        if (NamesWeekday(column))
        {
            // Flags for two days at once would keep only the rows that have both.
            return flags.IsFree("active")
                ? $"To plan this weekday, give {flags.Claim("active", column)}; for another, {flags.Details(column)}."
                : $"To plan another weekday, give {flags.Details(column)}; for this, {table.Flag("active", column)}.";
        }

        string active = $"If no leaves {noun} out, give {flags.Beside("active", "active", column)}.";
        string omit = $"If yes leaves {noun} out, give {flags.Beside("omit", "omit", column)}.";
        string skill = isOrders
            ? $"If yes needs a vehicle with that skill, give {flags.Beside("requires", "requires", column)}."
            : $"If yes is a skill that orders may need, give {flags.Beside("skills", "skills", column)}.";
        return terms.Has(Term.Inactive, Term.Cancelled, Term.Done, Term.Break) ? omit
            : terms.Has(Term.Active) ? active
            : table.Kind == TableKind.Depots ? $"{active} {omit}"
            : terms.Has(Term.Skill) ? skill
            : !isOrders ? $"{active} {omit} {skill}"
            : terms.Has(Term.Depot) ? $"If yes makes the row a depot, give {table.Flag("is depot", column)}."
            : terms.Has(Term.Pickup) ? $"If yes makes the load a pickup, give {table.Flag("is pickup", column)}."
            : $"{skill} {active} {omit}";
    }

    /// <summary>What sets rows apart is usually the rarer value, and seldom that of the first row.</summary>
    private static string Rarest(Column column) =>
        column.Profile.Typical.CountBy(text => text).Reverse().MinBy(word => word.Value).Key;

    private string ForUnknownWords(Column column)
    {
        string word = Rarest(column);
        string details = $"If that does not matter to the plan, give {flags.Details(column)}.";
        if (column == table.Columns[0] && column.Profile.Distinct.Length == table.Rows.Length && flags.IsFree("id"))
        {
            return $"If they are the names of the rows, give {flags.Claim("id", column)}. {details}";
        }

        if ((column.Profile.Distinct.Length > 3 && !column.Terms.Has(Term.Status))
            || !TableKind.CanBeQuoted(word) || word.Contains('='))
        {
            return details;
        }

        string omit =
            $"If {Spelling.Quote(word)} leaves a row out, give {flags.Beside("omit", $"omit ({word})", column)}.";
        return !isOrders ? column.Profile.IsConstant ? details : $"{omit} {details}"
            : column.Terms.Has(Term.Status) || !flags.IsFree("type", "is pickup") ? $"{details} {omit}"
            : $"{details} {omit} If it marks a pickup, give {table.Flag($"is pickup ({word})", column)}.";
    }

    private string? ForWords(Column column)
    {
        (HeaderTerms terms, string[] values) = (column.Terms, column.Profile.Distinct);
        string[] inactive = [.. values.Where(text => Glossary.Means(text, Term.Cancelled, Term.Inactive, Term.Done))];
        string[] others = [.. values.Where(text => !RowWords.IsDelivery(text))];
        string[] skills = [.. values.Where(text => Glossary.Means(text, Term.Skill))];
        string skillKey = isOrders ? "requires" : "skills";
        if (inactive.Length > 0)
        {
            string list = string.Join(", ", inactive);
            return $"To leave out the rows with {Wording.List(inactive)}, give "
                + $"{flags.Beside("omit", $"omit ({list})", column)}.";
        }

        if (table.Kind == TableKind.Fleet && terms.Has(Term.Depot, Term.Base))
        {
            return "If routes start there, list them among the depots under these ids; if not, give "
                + $"{flags.Details(column)}.";
        }

        if (column.Profile.Kind is ValueKind.Unit or ValueKind.Span || AreAmounts(column.Profile))
        {
            return "Give each unit a column of plain numbers, with a header such as "
                + $"\"{(isOrders ? "delivery" : "capacity")} (kg)\"; or give {flags.Details(column)}.";
        }

        if (values.Any(text => Glossary.Means(text, Term.PartOfDay)) || terms.Has(Term.Window, Term.Time))
        {
            return $"Write times like 08:00-12:00 under the header \"window\", or give {flags.Details(column)}.";
        }

        if (isOrders && terms.Has(Term.Day, Term.Date) && flags.IsFree("period"))
        {
            return $"If they are the days of the visits, give {flags.Claim("period", column)}.";
        }

        if (table.Kind != TableKind.Depots && (skills.Length > 0 || terms.Has(Term.Skill, Term.Vehicle)))
        {
            // Beside "frozen", "ambient" asks nothing of a vehicle.
            string meaning = skills.Length > 0 && skills.Length < values.Length && values.Length <= 4
                ? $"{skillKey} ({string.Join(", ", skills)})"
                : skillKey;
            return $"If they are skills of vehicles, give {flags.Beside(skillKey, meaning, column)}.";
        }

        string? pickup = others.FirstOrDefault(RowWords.IsPickup)
            ?? (others.Length == 1 && values.Length == 2 ? others[0] : null)
            ?? (values.Length == 2 && !terms.Has(Term.Customer)
                && (terms.SaysOnly(Term.Type, Term.Delivery, Term.Pickup) || terms.Has(Term.Pickup))
                ? Rarest(column)
                : null);
        return isOrders && pickup is not null && table["delivery"] is not null && flags.IsFree("type", "is pickup")
            ? $"If {Spelling.Quote(pickup)} marks the pickups, give {table.Flag($"is pickup ({pickup})", column)}."
            : null;
    }
}
