using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Credence.Formats.Tests;

public sealed class PlanWorkbookTests
{
    /// <summary>Excel is strict about the schema, so every workbook here is held to it.</summary>
    private static readonly OpenXmlValidator Validator = new();

    [Fact]
    public void Visits_have_real_times_ranges_loads_and_the_users_columns()
    {
        CheckedPlan plan = SamplePlan.Plan();
        using XLWorkbook workbook = Written(plan, new() { Simulation = Simulator.Simulate(plan, new() { Runs = 9 }) });
        IXLWorksheet visits = workbook.Worksheet("Visits");

        Assert.Equal(["Summary", "Visits", "Left out", "Records"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(["yard", "007", "mill", "yard"], Column(visits, "Stop").Select(cell => cell.GetText()));
        Assert.All(
            ["Begin", "Expect from", "Expect by"],
            header => Assert.Equal((24 * 60) + 51, Column(visits, header)[2].Value.GetUnifiedNumber() * 24 * 60, 6));
        Assert.Equal("[hh]:mm", Column(visits, "Begin")[2].Style.NumberFormat.Format);
        Assert.Equal(17.5, Column(visits, "Aboard kg")[0].GetDouble());
        Assert.Equal("+44 113 496 0000", Column(visits, "Phone")[1].GetText());
        Assert.Equal(1, visits.SheetView.SplitRow);
        Assert.Equal(plan.Unassigned[0].Message, Column(workbook.Worksheet("Left out"), "Reason")[0].GetText());
        Assert.Equal(120, workbook.Worksheet(1).Search("Cost").First().CellRight().GetDouble());
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("1e3", "1e3")]
    [InlineData("'s-Hertogenbosch", "'s-Hertogenbosch")]
    [InlineData("</t>&_x0041_", "</t>&_x0041_")]
    [InlineData("a\0\e\uffff", "a\\u0000\\u001b\\uffff")]
    public void A_name_stays_text(string name, string shown)
    {
        using XLWorkbook workbook = Written(SamplePlan.Plan(name));
        IXLCell cell = Column(workbook.Worksheet("Visits"), "Stop")[2];

        Assert.Equal((shown, false), (cell.GetText(), cell.HasFormula));
    }

    [Fact]
    public void A_text_longer_than_a_cell_is_cut_visibly()
    {
        using XLWorkbook workbook = Written(SamplePlan.Plan(new string('a', 40_000)));

        Assert.EndsWith("a…", Column(workbook.Worksheet("Visits"), "Stop")[2].GetText());
    }

    [Fact]
    public void Any_plan_has_a_row_for_each_visit_stop_left_out_and_violation()
    {
        CheckedPlan empty = GeoProblems.Of().InOrder();
        foreach (CheckedPlan plan in Enumerable.Range(0, 20).Select(RandomPlans.Create).Append(empty))
        {
            using XLWorkbook workbook = Written(plan);

            Assert.Equal(plan.Routes.Sum(route => route.Visits.Count + (route.End is null ? 1 : 2)), Rows("Visits"));
            Assert.Equal((plan.Unassigned.Count, plan.Violations.Count), (Rows("Left out"), Rows("Violations")));

            int Rows(string name) => workbook.TryGetWorksheet(name, out var sheet) ? sheet.RowsUsed().Count() - 1 : 0;
        }
    }

    [Fact]
    public void Visits_print_a_route_a_page_under_their_header_and_without_coordinates()
    {
        Plan two = new([new Route("van", ["s1", "s2"]), new Route("van", ["s3"]) { Unit = 2 }]);
        using XLWorkbook workbook = Written(Checker.Check(GeoProblems.Street(3), two));
        IXLWorksheet visits = workbook.Worksheet("Visits");

        Assert.Equal([5], visits.PageSetup.RowBreaks);
        Assert.Equal((1, 1), (visits.PageSetup.FirstRowToRepeatAtTop, visits.PageSetup.PagesWide));
        Assert.Equal("km", visits.PageSetup.PrintAreas.Single().FirstRow().LastCell().GetText());
        Assert.Equal([true, false], [visits.Cell("A2").Style.Font.Bold, visits.Cell("A3").Style.Font.Bold]);
    }

    [Fact]
    public void Warnings_have_a_sheet_to_which_the_first_one_points()
    {
        ReadNote[] notes = [new("", "All is well.", isWarning: false), new("a.csv", "Too <b>heavy.", isWarning: true)];
        using XLWorkbook workbook = Written(SamplePlan.Plan(), new() { Notes = notes });

        Assert.Single(workbook.Worksheet(1).Search("1 warning about the input: see the sheet Warnings."));
        Assert.Equal("Too <b>heavy.", Assert.Single(Column(workbook.Worksheet("Warnings"), "Warning")).GetText());
    }

    [Fact]
    public void More_columns_than_Excel_has_are_refused_before_there_is_a_plan()
    {
        Amount load = Amount.Of(Enumerable.Range(0, 8200).Select(index => ($"item {index}", (Estimate)1)));
        Problem problem = GeoProblems.Of().With(stops: [new Stop("inn", Place.LatLon(10, 20)) { Delivery = load }]);
        using ScratchFolder folder = new();
        string path = folder.PathOf("plan.xlsx");

        Refused.At(path, "Excel has 16384", () => PlanFile.EnsureWritable(path, problem));
    }

    [Fact]
    public void Details_that_no_two_stops_share_do_not_each_get_a_column()
    {
        Problem problem = GeoProblems.Street(10_000);
        problem = problem.With(stops: problem.Stops.Select(
            stop => stop with { Details = new Dictionary<string, string> { [$"key {stop.Id}"] = "x" } }));

        IReadOnlyList<TableColumn<TimetableRow>> columns = TimetableColumns.Of(problem, isSimulated: false).Columns;
        TimetableRow lastVisit = TimetableRow.Along(new RouteRow(problem.InOrder().Routes[0], null)).SkipLast(1).Last();

        Assert.InRange(columns.Count, 1000, 1020);
        Assert.Equal("key s10000: x", columns[^1].Cell(lastVisit));
    }

    private static XLWorkbook Written(CheckedPlan plan, WriteOptions options = null)
    {
        using ScratchFolder folder = new();
        PlanFile.Write(plan, folder.PathOf("plan.xlsx"), options);
        using (SpreadsheetDocument package = SpreadsheetDocument.Open(folder.PathOf("plan.xlsx"), isEditable: false))
        {
            Assert.Empty(Validator.Validate(package).Select(fault => fault.Description));
        }

        return new XLWorkbook(new MemoryStream(File.ReadAllBytes(folder.PathOf("plan.xlsx"))));
    }

    private static IXLCell[] Column(IXLWorksheet sheet, string header)
    {
        int column = sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).Address.ColumnNumber;
        return [.. sheet.RowsUsed().Skip(1).Select(row => row.Cell(column))];
    }
}
