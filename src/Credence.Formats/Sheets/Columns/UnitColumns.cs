namespace Credence.Formats.Sheets;

/// <summary>Joins a column of units to the numbers that it belongs to, so that "2" beside "t" reads as "2 t".</summary>
internal sealed class UnitColumns(Sheet sheet, TableKind kind, ReadLog log)
{
    public (Column[] Columns, Row[] Rows) Join(Column[] columns, Row[] rows)
    {
        Column[] units = Array.FindAll(columns, HoldsUnits);
        foreach (Column unit in units)
        {
            Column[] targets = TargetsOf(unit, columns, isAlone: units.Length == 1);
            if (targets.Length == 0 && unit.IsChosen)
            {
                log.Fault(
                    "--column",
                    $"no load or duration fits the units in column {unit.Label}; name the column of their numbers "
                    + "too, without a unit of its own.");
            }

            rows = targets.Length == 0 ? rows : Array.ConvertAll(rows, row => Joined(row, unit, targets));
            ColumnMeaning? meaning = targets.Length == 0 ? null : new ColumnMeaning(kind["unit"]);
            columns = Array.ConvertAll(columns, column => column == unit ? unit with { Meaning = meaning }
                : targets.Contains(column) ? column with { HasUnitColumn = true }
                : column);
        }

        return (columns, rows);
    }

    private static bool HoldsUnits(Column column) => column.IsChosen
        ? column.Key == "unit"
        : column.Key is null or "unit" && !column.Profile.IsEmpty && (column.Profile.Kind == ValueKind.Unit
            || (column.Terms.Has(Term.Unit) && column.Profile.Distinct.Any(text => Glossary.UnitOf(text) is not null)));

    // "TO" is a ton in ERP systems, and too common a word for the glossary.
    private static Unit UnitIn(string text) =>
        Glossary.UnitOf(text.TrimEnd('.') is "TO" or "To" or "to" ? "t" : text)
        ?? new Unit(string.Concat(text.Where(char.IsLetter)).ToLowerInvariant(), Measure.Pieces);

    /// <summary>The nearest column that can take the units, and those that measure the same.</summary>
    private static Column[] TargetsOf(Column unit, Column[] columns, bool isAlone)
    {
        Unit[] given =
            [.. unit.Profile.Distinct.Where(text => !RowWords.IsPlaceholder(text)).Select(UnitIn).Distinct()];
        bool areAlike = given.All(each => each.In(given[0]) is not null);
        Column[] able = Array.FindAll(columns, column => column is { HasUnitColumn: false, Meaning: { } meaning }
            && meaning.Field.TakesEstimates && given.All(meaning.Field.Takes)
            && (meaning.Unit is null
                || (meaning.Unit.IsVague && given.All(each => each.Measure == meaning.Unit.Measure)))
            && !columns.Any(other => other.Key == column.Key && !meaning.SharesDimension(other.Meaning!)
                && (!areAlike || other.Meaning!.Unit?.In(given[0]) is not null)));

        // Pieces throughout say no more than the bare numbers do.
        if (given.Length == 0 || (given is [Unit only] && only == Unit.Pieces && !unit.IsChosen)
            || able.MinBy(column => (Math.Abs(column.Index - unit.Index), column.Index)) is not { } nearest)
        {
            return [];
        }

        // Further off, "box" and "pallet" may say how goods are packed, and not what a number counts.
        if (!unit.IsChosen && !unit.Terms.Has(Term.Unit) && given.All(each => each.Measure == Measure.Pieces)
            && (nearest.Index != unit.Index - 1 || unit.Terms.Has(Term.Type)))
        {
            return [];
        }

        return Array.FindAll(able, column => column.Meaning!.SharesDimension(nearest.Meaning!)
            || (isAlone && column.Meaning.Unit == nearest.Meaning!.Unit));
    }

    private Row Joined(Row row, Column unit, Column[] targets)
    {
        Cell[] cells = [.. row.Cells];
        bool hasUnit =
            row[unit.Index] is { HasValue: true, IsFaulty: false } cell && !RowWords.IsPlaceholder(cell.Text);
        foreach (int index in targets.Select(target => target.Index)
            .Where(index => row[index] is { HasValue: true, IsFaulty: false, Text: [.., >= '0' and <= '9'] }))
        {
            if (hasUnit)
            {
                cells[index] = cells[index] with { Text = $"{cells[index].Text} {UnitIn(row[unit.Index].Text).Name}" };
            }
            else if (unit.Profile.Distinct.Length > 1 && !row[unit.Index].IsFaulty
                && ValueKinds.NumberIn(cells[index].Text) != 0)
            {
                log.Fault(
                    $"{sheet.Place}, column {unit.Label}",
                    row.Number,
                    sheet.PlaceOf(row, unit.Index, unit.Header),
                    "the unit is missing, and the other rows differ in theirs; fill it in.");
            }
        }

        return row with { Cells = cells };
    }
}
