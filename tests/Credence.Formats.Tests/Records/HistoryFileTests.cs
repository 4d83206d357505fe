using System.Text;
using ClosedXML.Excel;

namespace Credence.Formats.Tests;

public sealed class HistoryFileTests : IDisposable
{
    private static readonly Problem Shops = ProblemFile.Parse("""
        {"depots": [{"id": "yard", "x": 0, "y": 0}],
         "vehicles": [{"id": "van", "capacity": {"kg": 900}}],
         "stops": [{"id": "inn", "x": 30, "y": 0, "delivery": {"kg": 100}, "service": 5}],
         "travel": {"spread": [0.9, 1.1, 1.5]}}
        """);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("date,id,delivery,service\n2026-03-17,inn,1500,12")]
    [InlineData("Week 12\nDatum;Kunde;Geliefert (t);Standzeit (h)\n17.03.2026;inn;1,5;0,2")]
    [InlineData("Order no,Customer,Day,Actual weight,Arrived,Left\n7,inn,03/17/2026,1500 kg,8:05 AM,8:17 AM")]
    [InlineData("date,id,kg,arrival,departure\n2026-03-17T23:55:00,inn,1500,23:55,00:07")]
    [InlineData("date,id,delivery,service\n20260317,inn,1500,12\n20260318,inn,,\nTotal,,1500,12")]
    public void A_record_is_read_however_it_is_written(string text)
    {
        History history = Read(text);

        Assert.Equal(1, history.Before(new DateOnly(2026, 3, 18)).Count);
        Assert.Equal((1, 0), (history.Count, history.Before(new DateOnly(2026, 3, 17)).Count));
        Assert.Equal(
            Learned(new HistoryRecord(new(2026, 3, 17), "inn") { Delivery = 1500, Service = 12 }), Learned(history));
    }

    [Theory]
    [InlineData("date,id,delivery\n2026-02-30,inn,5", "row 2, column A \"date\"", "is not a date")]
    [InlineData("date,id,delivery\n,inn,5", "row 2, column A \"date\"", "the date is missing")]
    [InlineData("date,id,delivery\n2026-02-03,,5", "row 2, column B \"id\"", "the id is missing")]
    [InlineData("date,id,delivery\n2026-02-03,inn,-5", "row 2, column C \"delivery\"", "negative")]
    [InlineData("date,id,delivery\n2026-02-03,inn,lots", "row 2, column C \"delivery\"", "is not a number")]
    [InlineData("date,id,delivery\n2026-02-03,inn,1,5", "row 2, column C \"delivery\"", "more cells")]
    [InlineData("date,id,arrived,left\n2026-02-03,inn,09:00,08:00", "row 2, column D \"left\"", "before the time")]
    [InlineData("date,id,arrived,left\n2026-02-03,inn,850,905", "row 2, column C \"arrived\"", "is not a time")]
    [InlineData("date,drive,planned drive\n2026-02-03,5,", "row 2, column C \"planned drive\"", "is missing")]
    [InlineData("date,id,drive\n2026-02-03,inn,5", "row 1, column C \"drive\"", "\"planned drive\" beside it")]
    [InlineData("date,id,delivery (m3)\n2026-02-03,inn,5", "row 1, column C \"delivery (m3)\"", "dimensions")]
    [InlineData("date,id,load,qty\n2026-02-03,inn,5,6", "row 1, column D \"qty\"", "both look like the delivery")]
    [InlineData("date,delivery\n2026-02-03,5", "row 1", "no column names the stop")]
    public void A_fault_is_named_with_its_place(string text, string place, string words) =>
        Refused.At($"{folder.PathOf("records.csv")}, {place}", words, () => Read(text));

    [Fact]
    public void The_end_of_a_long_file_can_settle_its_dates_and_its_decimal_mark()
    {
        string rows = string.Concat(Enumerable.Repeat("03/04/2026;inn;1,500\n", 6_000));

        History history = Read($"date;id;delivery\n{rows}03/25/2026;inn;2,5\n");

        Assert.Equal((6_001, 6_000), (history.Count, history.Before(new DateOnly(2026, 3, 5)).Count));
        Assert.Equal(Learned(Read("date,id,delivery\n2026-03-04,inn,9000\n2026-03-25,inn,2.5")), Learned(history));
    }

    [Fact]
    public void A_column_can_be_named()
    {
        SheetOptions sheets = new() { Columns = new Dictionary<string, string> { ["Zug"] = "history.delivery (t)" } };

        Assert.Equal(
            Learned(Read("date,id,delivery\n2026-02-03,inn,2000")),
            Learned(Read("date,id,load,Zug\n2026-02-03,inn,5,2", new() { Sheets = sheets })));
    }

    [Fact]
    public void A_plans_workbook_is_a_history_once_it_is_filled_in()
    {
        // The plan is made on learned estimates, and must still record the planner's own order and drive.
        Problem learned = Learner.Learn(
            Shops, Read("date,id,ordered,delivery,planned drive,drive\n2026-03-16,inn,10,30,5,9")).Problem;
        string path = folder.PathOf("routes.xlsx");
        PlanFile.Write(Checker.Check(learned, new Plan([new Route("van", ["inn"])])), path);
        Refused.At(path, "no row says what really happened", () => HistoryFile.Read(path, Shops));

        using (XLWorkbook workbook = new(path))
        {
            IXLWorksheet sheet = workbook.Worksheet("Records");
            Cell(sheet, "Date", 2).Value = new DateTime(2026, 3, 17);
            Cell(sheet, "Delivered (kg)", 2).Value = 120;
            Cell(sheet, "Arrived", 2).Value = new TimeSpan(8, 5, 0);
            Cell(sheet, "Left", 2).Value = new TimeSpan(8, 17, 0);
            Cell(sheet, "Drive (min)", 2).Value = 40;
            Cell(sheet, "Drive (min)", 3).Value = 30;
            workbook.Save();
        }

        Assert.Equal(
            Learned(Read("""
                date,id,ordered,delivery,service,planned drive,drive
                2026-03-17,inn,100,120,12,33,40
                2026-03-17,yard,,,,33,30
                """)),
            Learned(HistoryFile.Read(path, Shops)));

        static IXLCell Cell(IXLWorksheet sheet, string header, int row) =>
            sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).WorksheetColumn().Cell(row);
    }

    [Fact]
    public void A_folder_is_read_as_one_history()
    {
        folder.Add("monday.csv", "date,id,delivery\n2026-03-16,inn,5"u8.ToArray());
        folder.Add("tuesday.csv", "id;day;service\ninn;17.3.2026;7"u8.ToArray());
        folder.Add("~$lock.xlsx", [1]);

        Assert.Equal(2, HistoryFile.Read(folder.PathOf(""), Shops).Count);
    }

    [Fact]
    public void A_dimension_may_still_be_called_quantiles() => Assert.Equal(
        new Estimate(1, 2, 3),
        ProblemFile.Parse(ProblemFile.ToJson(Shops).With(": 100}", ": [1, 2, 3]}").With("kg", "quantiles"))
            .Stops[0].Delivery["quantiles"]);

    private static string Learned(HistoryRecord record) => Learned(new History([record]));

    private static string Learned(History history) => ProblemFile.ToJson(Learner.Learn(Shops, history).Problem);

    private History Read(string text, ReadOptions options = null) =>
        HistoryFile.Read(folder.Add("records.csv", Encoding.UTF8.GetBytes(text)), Shops, options);
}
