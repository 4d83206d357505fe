using System.Text.RegularExpressions;

namespace Credence.Formats;

/// <summary>Writes the timetable, and then the stops left out, as CSV after RFC 4180.</summary>
internal static partial class VisitCsv
{
    /// <summary>Without it, Excel reads the file in the machine's old code page.</summary>
    private const char ByteOrderMark = '\ufeff';

    public static void Write(CheckedPlan plan, WriteOptions options, TextWriter output)
    {
        IReadOnlyList<TableColumn<TimetableRow>> columns =
            TimetableColumns.Of(plan.Problem, options.Simulation is not null).Columns;
        output.Write(ByteOrderMark);
        WriteRow(column => Field(column.Header));
        RouteRow[] routes = RouteRow.AllOf(plan, options.Simulation);
        foreach (TimetableRow row in routes.SelectMany(TimetableRow.Along).Concat(TimetableRow.LeftOut(plan)))
        {
            WriteRow(column => column.Cell(row) switch
            {
                string text => Field(text),
                double number => CellText.Of(number, column.Kind),
                _ => "",
            });
        }

        void WriteRow(Func<TableColumn<TimetableRow>, string> field) =>
            output.Write($"{string.Join(',', columns.Select(field))}\r\n");
    }

    /// <summary>A user's text, with an apostrophe before whatever a spreadsheet would take for a formula.</summary>
    internal static string Field(string text)
    {
        string safe = Formula().Replace(
            CellText.Printable(text), match => NumberOrPhone().IsMatch(match.Value) ? match.Value : $"'{match.Value}");
        return safe.AsSpan().ContainsAny(",;\"\t\n") ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }

    /// <summary>
    /// A part that begins with a formula's sign, in either width. Where Excel expects semicolons it overlooks our
    /// quotes, so a cell may also begin after a semicolon, a tab or a line break.
    /// </summary>
    [GeneratedRegex("""(?<=^|[;\t\n])(?>[\p{Z}"]*)[-=+@－＝＋＠][^;\t\n]*""")]
    private static partial Regex Formula();

    /// <summary>
    /// A sign and digits, which can call nothing. With a dash or slash they would be worked out as a sum, as in
    /// +1-555-0100, unless a space between digits makes them no sum at all, as in +49 30 1234-567.
    /// </summary>
    [GeneratedRegex("""^ *[-+]([0-9 ().,]*|(?=.*[0-9)] +[0-9(])[-0-9 ()./]*)$""")]
    private static partial Regex NumberOrPhone();
}
