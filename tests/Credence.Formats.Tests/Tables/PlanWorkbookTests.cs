using ClosedXML.Excel;

namespace Credence.Formats.Tests;

public sealed class PlanWorkbookTests
{
    [Fact]
    public void Visits_have_real_times_ranges_loads_and_the_users_columns()
    {
        CheckedPlan plan = SamplePlan.Plan();
        using XLWorkbook workbook = Written(plan, new() { Simulation = Simulator.Simulate(plan, new() { Runs = 9 }) });
        IXLWorksheet visits = workbook.Worksheet("Visits");

        Assert.Equal(["Summary", "Visits", "Left out"], workbook.Worksheets.Select(sheet => sheet.Name));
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

    private static XLWorkbook Written(CheckedPlan plan, WriteOptions options = null)
    {
        using ScratchFolder folder = new();
        PlanFile.Write(plan, folder.PathOf("plan.xlsx"), options);
        return new XLWorkbook(new MemoryStream(File.ReadAllBytes(folder.PathOf("plan.xlsx"))));
    }

    private static IXLCell[] Column(IXLWorksheet sheet, string header)
    {
        int column = sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).Address.ColumnNumber;
        return [.. sheet.RowsUsed().Skip(1).Select(row => row.Cell(column))];
    }
}
