namespace Credence.Formats.Sheets;

/// <summary>
/// Warns of every column that plays no part in planning, unless it is plain that it could not change the plan. The
/// flags in all the warnings can be given together.
/// </summary>
internal static class ColumnReview
{
    /// <param name="table">The table.</param>
    /// <param name="depots">The depots, which a fleet may name; none for other tables.</param>
    public static void Warn(Table table, IReadOnlyList<Depot> depots)
    {
        HarmlessColumns harmless = new(table);
        ColumnFlags flags = new(table);
        WordAdvice words = new(table, flags, depots);
        Column[] suspects =
        [
            .. table.Ignored.Where(column => !column.IsChosen)
                .Where(column => words.NamesDepots(column) || !harmless.Contains(column)),
        ];
        (TimeAdvice times, NumberAdvice numbers) = (new(table, flags, suspects), new(table, flags));

        // Those whose headers say most choose their meanings first.
        Dictionary<Column, string> warnings = suspects.OrderByDescending(Evidence).ToDictionary(
            column => column,
            column => words.ForRule(column) ?? times.For(column) ?? numbers.For(column) ?? words.For(column));
        foreach (Column column in suspects)
        {
            table.Log.Warn(table.PlaceOf(column), warnings[column]);
        }

        if (suspects.Length > 0)
        {
            table.Log.Note(
                table.Sheet.Place,
                $"To ignore a column without a warning, give {table.Kind.Flag(ColumnOverrides.Details, "NAME")}.");
        }

        WarnOfUnknownTypes(table);
        ReportFailedFormulas(table);
    }

    private static int Evidence(Column column) =>
        column.Terms.Has(Term.Measure, Term.Quantity, Term.Capacity, Term.Service, Term.From, Term.To)
            ? column.Terms.Has(Term.Unknown) ? 1 : 2
            : 0;

    /// <summary>Among pickups and deliveries, a word that is neither may be a pickup too.</summary>
    private static void WarnOfUnknownTypes(Table table)
    {
        if (table["type"] is not { } type || table["is pickup"] is not null)
        {
            return;
        }

        string[] kinds = [.. type.Profile.Distinct.Where(text => !RowWords.IsDepot(text))];
        string[] unknown = [.. kinds.Where(text => !RowWords.IsPickup(text) && !RowWords.IsDelivery(text)
            && !RowWords.IsBothWays(text) && !Glossary.Means(text, Term.Customer, Term.Order))];
        if (unknown.Length > 0 && kinds.Length > 1 && !(type.IsChosen && unknown.Length < kinds.Length))
        {
            string pickups = string.Join(", ", kinds.Where(RowWords.IsPickup).Append(unknown[^1]));
            table.Log.Warn(
                table.PlaceOf(type),
                $"rows with {Wording.List(unknown)} were taken as deliveries. If {Spelling.Quote(unknown[^1])} is a "
                + $"pickup, give {table.Flag($"is pickup ({pickups})", type)}.");
        }
    }

    /// <summary>A failed formula hides what its column is, unless the header says that it only describes.</summary>
    private static void ReportFailedFormulas(Table table)
    {
        foreach (Column column in table.Ignored.Where(column => !column.IsChosen))
        {
            Row[] failed = [.. table.Rows.Where(row => row[column.Index].IsFaulty)];
            string details = table.Flag(ColumnOverrides.Details, column);
            if (failed is [Row first, ..] && HarmlessColumns.IsDescriptive(column.Terms))
            {
                table.Log.Warn(
                    table.Sheet.PlaceOf(first, column.Index, column.Header),
                    $"its formula has no value{(failed.Length > 1 ? $", as in {failed.Length - 1} more rows" : "")}. "
                    + $"Mend it, or give {details}.");
                continue;
            }

            foreach (Row row in failed)
            {
                table.Fault(row, column, $"{row[column.Index].Fault} If the column does not matter, give {details}.");
            }
        }
    }
}
