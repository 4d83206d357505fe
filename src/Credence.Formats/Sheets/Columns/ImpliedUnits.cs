namespace Credence.Formats.Sheets;

/// <summary>Gives a column of loads or durations the unit that its cells show.</summary>
internal sealed class ImpliedUnits(Sheet sheet, Row header, TableKind kind, ReadLog log)
{
    /// <summary>As minutes this is six seconds, and as a part of a day over two hours.</summary>
    private const double LargestPartOfDay = 0.1;

    public Column Of(Column column, Cell[] values, bool isOnGlobe)
    {
        Unit? unit = column.Meaning switch
        {
            { Field.Content: Content.Load, Unit: null or { IsVague: true } } => OfLoads(column, values),
            { Field.Content: Content.EstimatedMinutes, Unit: var own } when own == Unit.Minutes =>
                OfColons(column, values),
            { Field.Content: Content.EstimatedMinutes, Unit: null } when isOnGlobe && !column.HasUnitColumn
                && column.Profile is { Unit: null, Numbers: [_, ..] numbers }
                && numbers.Max() is > 0 and < LargestPartOfDay => Unit.Days,
            _ => null,
        };
        return unit is not null && column.Meaning!.Field.Takes(unit)
            ? column with { Meaning = column.Meaning with { Unit = unit } }
            : column;
    }

    /// <summary>The one unit of "12 kg" and "7 kg", or the usual one for "2 t" above "300 kg".</summary>
    private static Unit? OfLoads(Column column, Cell[] values)
    {
        Unit?[] typed =
        [
            .. values.Select(cell => NumberText.SplitUnit(cell.Text).Unit).Distinct()
                .Where(name => name != "" || !column.HasUnitColumn)
                .Select(name => Glossary.UnitOf(name) ?? (column.HasUnitColumn ? Unit.OfLoad(name) : null)).Distinct(),
        ];
        return typed.OfType<Unit>().ToArray() switch
        {
            [Unit only] => only,
            [Unit first, ..] when typed.All(each => each?.In(first) is not null) =>
                Unit.Find(first.Measure == Measure.Weight ? "kg" : "m3"),
            _ => null,
        };
    }

    /// <summary>Under "(min)", 5:00 is five minutes, but 0:10 is ten.</summary>
    private Unit? OfColons(Column column, Cell[] values)
    {
        double[] times =
        [
            .. values.Where(cell => cell.Text.AsSpan().Count(':') == 1)
                .Select(cell => ClockTime.Parse(cell.Text)).OfType<double>().Where(minutes => minutes > 0),
        ];
        bool hasSeconds = times.Any(minutes => minutes >= 120);
        if (times.Any(minutes => minutes >= 60) && (!hasSeconds || times.Any(minutes => minutes < 60)))
        {
            log.Warn(
                sheet.PlaceOf(header, column.Index, column.Header),
                $"its times were taken as {(hasSeconds ? "minutes and seconds" : "hours and minutes")}. "
                + $"For minutes and seconds, give {Flag("mmss")}; for hours and minutes, {Flag("h")}.");
        }

        return hasSeconds ? Unit.MinutesAndSeconds : null;

        string Flag(string unit) =>
            kind.Flag($"{column.Meaning! with { Unit = Unit.Find(unit) }}", column.NameAmong(header));
    }
}
