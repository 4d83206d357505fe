namespace Credence.Formats;

/// <summary>Writes a plan as an Excel workbook to print or mail.</summary>
internal static class PlanWorkbook
{
    private const int WidestWarning = 100;

    public static void Write(CheckedPlan plan, WriteOptions options, Stream stream)
    {
        RouteRow[] routes = RouteRow.AllOf(plan, options.Simulation);
        IReadOnlyList<TableColumn<TimetableRow>> columns =
            TimetableColumns.Of(plan.Problem, options.Simulation is not null).Columns;
        List<Worksheet> sheets = [SummarySheet.Of(plan, options, routes)];
        if (routes.Length > 0)
        {
            sheets.Add(Visits(columns, [.. routes.SelectMany(TimetableRow.Along)]));
        }

        if (plan.Unassigned.Count > 0)
        {
            sheets.Add(LeftOut(columns, [.. TimetableRow.LeftOut(plan)]));
        }

        if (!plan.IsValid)
        {
            sheets.Add(Violations(plan.Violations));
        }

        if (options.Warnings is [_, ..] warnings)
        {
            sheets.Add(Warnings(warnings));
        }

        if (routes.Length > 0 && RecordSheet.Suits(plan.Problem))
        {
            sheets.Add(RecordSheet.Of(plan));
        }

        XlsxWriter.Write(sheets, stream);
    }

    /// <summary>Why no plan of this problem fits a workbook; null if any does.</summary>
    public static string? Obstacle(Problem problem)
    {
        // The stops left out have one column more than the visits.
        int columns = Math.Max(
            TimetableColumns.Of(problem, isSimulated: true).Columns.Count + 1, RouteRow.Columns(problem).Columns.Count);
        columns = Math.Max(columns, RecordSheet.Columns(problem).Columns.Count);
        return columns > Worksheet.MostColumns
            ? $"the plan needs {columns} columns, and Excel has {Worksheet.MostColumns}; write .csv or .json."
            : null;
    }

    private static Worksheet Visits(IEnumerable<TableColumn<TimetableRow>> columns, TimetableRow[] lines)
    {
        // Coordinates are the least use to a driver, so they come last and are not printed.
        SheetLayout sheet = new("Visits");
        TableColumn<TimetableRow>[] shown = sheet.Table(
            columns.OrderBy(column => column.Kind == ColumnKind.Coordinate), lines, isShaded: row => row.Stop is null);
        IEnumerable<int> rowsBeforeRoutes =
            from line in lines.Index()
            where line.Item is { Stop: null, Departure: not null }
            select line.Index + 1;
        return sheet.ToWorksheet(frozenColumns: shown.TakeWhile(column => column.Header != "Stop").Count() + 1) with
        {
            PrintedColumns = shown.Count(column => column.Kind != ColumnKind.Coordinate),
            PageBreaks = [.. rowsBeforeRoutes.Skip(1)],
        };
    }

    private static Worksheet LeftOut(IEnumerable<TableColumn<TimetableRow>> columns, TimetableRow[] lines)
    {
        TableColumn<TimetableRow> need =
            new("Required", ColumnKind.Text, line => line.Stop?.SkipPenalty is null ? "yes" : "no");
        IEnumerable<TableColumn<TimetableRow>> ordered = columns
            .Where(column => column.Header != "Type")
            .Prepend(need)
            .OrderBy(column => column.Header switch { "Stop" => 0, "Reason" => 1, _ => 2 })
            .ThenBy(column => column.Kind == ColumnKind.Coordinate);
        return OneTable(new SheetLayout("Left out"), ordered, lines, frozenColumns: 1);
    }

    private static Worksheet Violations(IReadOnlyList<Violation> violations)
    {
        ColumnSet<Violation> table = new();
        table.Add("Route in the plan file", ColumnKind.Count, violation => violation.Route + 1);
        table.Add("Stop", violation => violation.Stop);
        table.Add("Violation", violation => violation.Message);
        return OneTable(new SheetLayout("Violations"), table.Columns, violations, frozenColumns: 0);
    }

    private static Worksheet Warnings(ReadNote[] warnings)
    {
        ColumnSet<ReadNote> table = new();
        table.Add("Where", warning => warning.Place);
        table.Add("Warning", warning => warning.Message);
        return OneTable(new SheetLayout("Warnings", WidestWarning), table.Columns, warnings, frozenColumns: 0);
    }

    private static Worksheet OneTable<TRow>(
        SheetLayout sheet, IEnumerable<TableColumn<TRow>> columns, IReadOnlyList<TRow> rows, int frozenColumns)
    {
        sheet.Table(columns, rows);
        return sheet.ToWorksheet(frozenColumns);
    }
}
