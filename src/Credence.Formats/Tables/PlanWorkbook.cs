using ClosedXML.Excel;

namespace Credence.Formats;

/// <summary>Writes a plan as an Excel workbook to print or mail.</summary>
internal static class PlanWorkbook
{
    /// <summary>Excel allows no more.</summary>
    private const int MostPageBreaks = 1023;

    public static void Write(CheckedPlan plan, WriteOptions options, Stream stream)
    {
        using XLWorkbook workbook = new();
        RouteRow[] routes = RouteRow.AllOf(plan, options.Simulation);
        IReadOnlyList<TableColumn<TimetableRow>> columns =
            TimetableColumns.Of(plan.Problem, options.Simulation is not null).Columns;
        SummarySheet.Write(new SheetWriter(workbook, "Summary"), plan, options.Simulation, routes);
        if (routes.Length > 0)
        {
            WriteVisits(new SheetWriter(workbook, "Visits"), columns, [.. routes.SelectMany(TimetableRow.Along)]);
        }

        if (plan.Unassigned.Count > 0)
        {
            WriteLeftOut(new SheetWriter(workbook, "Left out"), columns, [.. TimetableRow.LeftOut(plan)]);
        }

        if (!plan.IsValid)
        {
            WriteViolations(new SheetWriter(workbook, "Violations"), plan.Violations);
        }

        workbook.SaveAs(stream);
    }

    private static void WriteVisits(
        SheetWriter sheet, IEnumerable<TableColumn<TimetableRow>> columns, TimetableRow[] lines)
    {
        // Coordinates are the least use to a driver, so they come last and are not printed.
        IXLRange table = sheet.Add(columns.OrderBy(column => column.Kind == ColumnKind.Coordinate), lines);
        sheet.Freeze(table, columns: columns.TakeWhile(column => column.Header != "Stop").Count() + 1);
        sheet.PrintUpTo(table.ColumnCount() - columns.Count(column => column.Kind == ColumnKind.Coordinate
            && lines.Any(line => column.Cell(line) is not null)));
        int routes = 0;
        foreach ((int index, TimetableRow line) in lines.Index().Where(each => each.Item.Stop is null))
        {
            int row = index + 2;
            table.Row(row).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E8EEF5"));
            if (line.Departure is not null && routes++ is > 0 and <= MostPageBreaks)
            {
                sheet.BreakBefore(row);
            }
        }
    }

    private static void WriteLeftOut(
        SheetWriter sheet, IEnumerable<TableColumn<TimetableRow>> columns, TimetableRow[] lines)
    {
        TableColumn<TimetableRow> need =
            new("Required", ColumnKind.Text, line => line.Stop?.SkipPenalty is null ? "yes" : "no");
        IEnumerable<TableColumn<TimetableRow>> ordered = columns
            .Where(column => column.Header != "Type")
            .Prepend(need)
            .OrderBy(column => column.Header switch { "Stop" => 0, "Reason" => 1, _ => 2 })
            .ThenBy(column => column.Kind == ColumnKind.Coordinate);
        sheet.Freeze(sheet.Add(ordered, lines), columns: 1);
    }

    private static void WriteViolations(SheetWriter sheet, IReadOnlyList<Violation> violations)
    {
        ColumnSet<Violation> table = new();
        table.Add("Route in the plan file", ColumnKind.Count, violation => violation.Route + 1);
        table.Add("Stop", violation => violation.Stop);
        table.Add("Violation", violation => violation.Message);
        sheet.Freeze(sheet.Add(table.Columns, violations), columns: 0);
    }
}
