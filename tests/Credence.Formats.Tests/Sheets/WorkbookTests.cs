using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;
using ClosedXML.Excel;

namespace Credence.Formats.Tests;

public class WorkbookTests : SheetTest
{
    private static readonly object[][] Orders =
        [["id", "lat", "lon", "kg"], ["a", 48.21, 11.58, 1.234], ["b", 48.19, 11.62, 8]];

    [Fact]
    public void Instructions_that_speak_of_coordinates_are_not_the_orders()
    {
        string path = Workbook(book =>
        {
            Add(book, "Read me", ["Fill in latitude and longitude"], ["Save by 16:00"]);
            Add(book, "Monday", ["id", "lat", "lon"], ["inn", 48.21, 11.58]);
        });

        Assert.Equal("inn", Assert.Single(Read(path).Stops).Id);
    }

    [Fact]
    public void One_workbook_holds_everything_behind_a_sheet_of_instructions()
    {
        Problem problem = Read(
            Workbook(book =>
            {
                Add(book, "Read me", ["Fill in these:"], ["lat", "Degrees north"], ["lon", "Degrees east"]);
                Add(book, "Fahrzeuge", ["Kennzeichen", "Nutzlast (t)"], ["van", 0.7]);
                Add(book, "Old", Orders).Hide();
                Add(book, "Monday", Orders);
                Add(book, "Depots", ["id", "lat", "lon"], ["yard", 48.2, 11.6]);
                Add(
                    book,
                    "Travel times (h)",
                    [null, "yard", "a", "b"],
                    ["yard", 0, 1, 2],
                    ["a", 1, 0, 0.5],
                    ["b", 2, 1, 0]);
            }),
            new ReadOptions());

        Assert.Equal(("yard", "700 kg"), (problem.Depots[0].Id, $"{problem.Vehicles[0].Capacity}"));
        Assert.Equal((1.234, 30), (problem.Stops[0].Delivery["kg"], problem.Travel.Duration[1, 2]));
        Assert.Contains("Sheets not read: \"Read me\", \"Old\".", Notes);
    }

    [Fact]
    public void Two_sheets_of_orders_need_a_choice()
    {
        string path = Workbook(book => _ = (Add(book, "Mon", Orders), Add(book, "Tue", Orders[..2])));

        AssertFault(() => Read(path), "\"Mon\", \"Tue\"", "--sheet");
        Assert.Single(Read(path, Usual with { Sheets = Usual.Sheets with { Sheet = "tue" } }).Stops);
    }

    [Fact]
    public void Cells_are_read_as_they_show()
    {
        Stop stop = Read(Workbook(book =>
        {
            IXLWorksheet sheet = Add(
                book,
                "Orders",
                ["id", "lat", "lon", "kg", "from", "to", "service", "Paid"],
                [7, 48.2, 11.6, null, 8.5 / 24, new DateTime(2026, 3, 17, 10, 0, 0), TimeSpan.FromSeconds(450), true]);
            sheet.Cell("A2").Style.NumberFormat.Format = "000";
            sheet.Cell("D2").FormulaA1 = "0.1+0.2";
            sheet.Cell("E2").Style.NumberFormat.Format = "h:mm AM/PM";
        })).Stops[0];

        Assert.Equal(("007", "0.3 kg", "TRUE"), (stop.Id, $"{stop.Delivery}", stop.Details["Paid"]));
        Assert.Equal((new TimeWindow(510, 600), 7.5), (stop.Window, stop.Service));
    }

    [Theory]
    [InlineData("1/0", true, "gives #DIV/0!")]
    [InlineData("2*4", false, "saved without a result")]
    public void A_formula_without_a_value_is_refused(string formula, bool calculate, string words) => AssertFault(
        () => Read(Workbook(book => Add(book, "Mon", Orders).Cell("D3").FormulaA1 = formula, calculate)),
        "book.xlsx, sheet \"Mon\", row 3, column D \"kg\": ",
        words);

    [Fact]
    public void An_estimate_that_became_a_date_is_refused() => AssertFault(
        () => Read(Workbook(book => Add(book, "Mon", Orders).Cell("D3").Value = new DateTime(2015, 8, 10))),
        "is a date");

    [Fact]
    public void A_merged_place_holds_for_each_row_but_a_merged_load_is_refused()
    {
        Assert.Equal(
            48.21, Read(Workbook(book => Add(book, "Mon", Orders).Range("B2:B3").Merge())).Stops[1].Place.Latitude);
        AssertFault(() => Read(Workbook(book => Add(book, "Mon", Orders).Range("D2:D3").Merge())), "row 3", "merged");
    }

    [Fact]
    public void A_banner_above_the_headers_is_part_of_them()
    {
        Stop stop = Read(Workbook(book =>
        {
            IXLWorksheet sheet = Add(
                book,
                "Mon",
                ["lat", "lon", "Delivery", null, "Pickup"],
                [null, null, "kg", "m3", "kg"],
                [48, 11, 5, 1, 2]);
            Array.ForEach(["A1:A2", "B1:B2", "C1:D1"], range => sheet.Range(range).Merge());
        })).Stops.Single();

        Assert.Equal(("5 kg, 1 m3", "2 kg"), ($"{stop.Delivery}", $"{stop.Pickup}"));
    }

    [Fact]
    public void Hidden_rows_are_read_with_a_warning()
    {
        Assert.Equal(2, Read(Workbook(book => Add(book, "Mon", Orders).Row(3).Hide())).Stops.Count);
        AssertOne(Warnings, "row 3: hidden");
    }

    [Fact]
    public void A_hidden_sheet_is_not_read_unless_it_is_named()
    {
        string path = Workbook(book =>
        {
            Add(book, "Huge", Orders).Hide().Cell("XFD10000").Value = 1;
            Add(book, "Old", Orders[..2]).Hide();
            Add(book, "Mon", Orders).SetTabActive();
        });

        Assert.Equal(2, Read(path).Stops.Count);
        Assert.Single(Read(path, Usual with { Sheets = Usual.Sheets with { Sheet = "Old" } }).Stops);
    }

    [Theory]
    [InlineData("h:mm", "8-12", 480)]
    [InlineData("[h]:mm", "after 9:00", 540)]
    [InlineData("[h]:mm", "09:00-12:00", 540)]
    [InlineData("yyyy-mm-dd", "10-11", 600)]
    public void Text_keeps_its_meaning_under_a_time_format(string format, string text, int from) => Assert.Equal(
        from,
        Read(Workbook(book =>
        {
            IXLCell cell = Add(book, "Mon", ["lat", "lon", "window"], [48.21, 11.58]).Cell("C2");
            cell.SetFormulaA1($"\"{text}\"").Style.NumberFormat.Format = format;
        })).Stops[0].Window.From);

    [Fact]
    public void An_error_in_a_column_that_is_not_planned_on_is_named_too()
    {
        AssertFault(() => Read(WithError("Qqa")), "row 2, column C \"Qqa\"", "#DIV/0!", "--column details=Qqa");
        Assert.Single(Read(WithError("Qqa"), Choosing("details=Qqa")).Stops);

        Read(WithError("Phone"));
        AssertOne(Warnings, "row 2, column C \"Phone\"");

        string WithError(string header) =>
            Workbook(book => Add(book, "Mon", ["lat", "lon", header], [48.21, 11.58]).Cell("C2").FormulaA1 = "1/0");
    }

    [Theory]
    [InlineData("Voertuigen", "700 kg", 0)]
    [InlineData("Sheet2", "", 1)]
    public void A_sheet_of_vehicles_is_read_or_gets_a_warning(string name, string capacity, int warnings)
    {
        Problem problem = Read(Workbook(
            book => _ = (Add(book, "Mon", Orders), Add(book, name, ["Kenteken", "Laadvermogen"], ["van", 700]))));

        Assert.Equal((capacity, warnings), ($"{problem.Vehicles[0].Capacity}", Warnings.Length));
    }

    [Fact]
    public void The_old_binary_format_is_read() => Assert.Equal(
        ["Café 12.5 480", "007 8 600"],
        Read(Repository.PathOf("tests", "Credence.Formats.Tests", "Sheets", "orders.xls")).Stops
            .Select(stop => $"{stop.Id} {stop.Delivery} {stop.Window.From}"));

    [Fact]
    public void A_workbook_past_the_limit_is_refused_before_it_is_unpacked()
    {
        // The archive's directory states each part's size, 24 bytes into its entry.
        byte[] content = File.ReadAllBytes(Workbook(book => Add(book, "Mon", Orders)));
        BitConverter.GetBytes(250_000_000).CopyTo(content, content.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);

        AssertFault(() => Read(Folder.Add("large.xlsx", content)), "251 MB, over the limit of 250 MB");
    }

    [Fact]
    public void A_stray_cell_in_the_far_corner_is_refused() => AssertFault(
        () => Read(Workbook(book => Add(book, "Mon", Orders).Cell("XFD10000").Value = 1)), "reaches to cell XFD10000");

    [Fact]
    public void Another_kind_of_archive_is_refused()
    {
        using (ZipArchive archive = ZipFile.Open(Folder.PathOf("orders.zip"), ZipArchiveMode.Create))
        {
            archive.CreateEntry("letter.txt");
        }

        AssertFault(() => Read(Folder.PathOf("orders.zip")), "save it again as .xlsx or .csv");
    }

    [Fact]
    public void The_example_workbook_and_its_CSV_agree() => Assert.Equal(
        ProblemFile.ToJson(Read(Repository.PathOf("examples", "orders.csv"))),
        ProblemFile.ToJson(Read(Repository.PathOf("examples", "orders.xlsx"))));

    [Fact]
    public void Other_formats_load_no_spreadsheet_library()
    {
        LoadWatcher watcher = new();
        MethodInfo read = watcher.LoadFromAssemblyPath(typeof(ProblemFile).Assembly.Location)
            .GetType(typeof(ProblemFile).FullName).GetMethod(nameof(ProblemFile.Read));
        string[] libraries = ["ClosedXML", "CsvHelper", "ExcelDataReader"];

        Assert.All(Samples.Problems, sample => read.Invoke(null, [Save(sample.Key, sample.Value), null]));
        Assert.Empty(watcher.Asked.Intersect(libraries));
        read.Invoke(null, [Save("orders.csv", List("id", "depot", "inn")), null]);
        Assert.Equal(["CsvHelper"], watcher.Asked.Intersect(libraries));
    }

    private sealed class LoadWatcher : AssemblyLoadContext
    {
        public List<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName name)
        {
            Asked.Add(name.Name);
            return null;
        }
    }
}
