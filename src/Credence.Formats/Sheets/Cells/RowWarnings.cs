namespace Credence.Formats.Sheets;

/// <summary>Warns about rows of a sheet.</summary>
internal static class RowWarnings
{
    /// <summary>One warning for all the rows that it concerns, if there are any.</summary>
    public static void Warn(this ReadLog log, Sheet sheet, IEnumerable<Row> rows, string message) =>
        log.Warn(sheet.Place, [.. rows.Select(row => row.Number)], message);
}
