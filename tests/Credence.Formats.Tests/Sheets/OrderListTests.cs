using System.Text;

namespace Credence.Formats.Tests;

public class OrderListTests : SheetTest
{
    private const string Plain = "id,lat,lon,kg\n007,48.21,11.58,12.5\nCafé,48.19,11.62,8\n";

    [Theory]
    [InlineData("id;lat;lon;kg\r\n007;48,21;11,58;12,5\r\nCafé;48,19;11,62;8")]
    [InlineData("id\tlat\tlon\tkg\r007\t48.21\t11.58\t12.5\rCafé\t48.19\t11.62\t8")]
    [InlineData("sep=|\nid|lat|lon|kg\n=\"007\"|48.21|11.58|12.5\nCafé|48.19|11.62|8")]
    [InlineData("Route: 7\n\n,id,lat,lon,kg,,\n,007,48.21,11.58,12.5,,\n,,,,,,\n,Café,48.19,11.62,8,,\n")]
    [InlineData("\"id\", \"lat\", \"lon\", \"kg\"\n\"007\", 48.21, 11.58, \"12.5\"\n\"Café\", 48.19, 11.62, 8")]
    [InlineData("id,lat,lon,weight\n,,,(kg)\n007,48.21,11.58,12.5\nCafé,48.19,11.62,8")]
    [InlineData(Plain + "Total,,,20.5")]
    [InlineData(Plain + "Yhteensä,,,20.5")]
    [InlineData(Plain + "Summe,96.4,23.2,20.5")]
    [InlineData(Plain + "id,lat,lon,kg\n# end of list")]
    public void The_same_list_is_read_however_it_is_laid_out(string list) =>
        Assert.Equal(ProblemFile.ToJson(Parse(Plain)), ProblemFile.ToJson(Parse(list)));

    [Theory]
    [InlineData("utf-8", 0)]
    [InlineData("utf-16", 0)]
    [InlineData("utf-16BE", 0)]
    [InlineData("latin1", 1)]
    public void Encodings_are_told_from_the_content(string name, int warnings)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        Problem problem = Read(Folder.Add("orders.txt", [.. encoding.Preamble, .. encoding.GetBytes(Plain)]));

        Assert.Equal(["007", "Café"], problem.Stops.Select(stop => stop.Id));
        Assert.Equal(warnings, Warnings.Length);
    }

    [Fact]
    public void A_stray_byte_does_not_turn_UTF8_into_a_code_page() => AssertFault(
        () => Read(Folder.Add("orders.csv", [.. Encoding.UTF8.GetBytes(Plain), 0xE9])), "line 4", "not UTF-8");

    [Fact]
    public void Another_code_page_can_be_named()
    {
        Encoding polish = CodePagesEncodingProvider.Instance.GetEncoding(1250);
        string path = Folder.Add("orders.csv", polish.GetBytes(List("id", "Łódź")));

        Assert.Equal(
            "Łódź", Read(path, Usual with { Sheets = Usual.Sheets with { Encoding = polish } }).Stops[0].Id);
    }

    [Fact]
    public void All_faults_come_in_one_go_with_their_rows()
    {
        string list = "id,lat,lon,kg,to,note\na,48.2,11.6,x,10:60,\"two\nlines\"\n\nb,,11.6,4,,\nc,48,2,11,6,4,9:00,";

        InputException error = Assert.Throws<InputException>(() => Parse(list, new ReadOptions()));

        Assert.Equal(
            ["row 5, column G", "row 2, column D \"kg\"", "row 2, column E \"to\"", "row 4, column B \"lat\"", ""],
            ((AggregateException)error.InnerException).InnerExceptions.Select(fault => ((InputException)fault).Place));
        Assert.Contains("there is no depot", error.Message.Split('\n')[4]);
    }

    [Fact]
    public void Past_twenty_faults_in_a_column_only_the_rows_are_named()
    {
        string[] faults = Faults(() => Parse(List("kg", [.. Enumerable.Repeat("-1", 23)])));

        Assert.Equal(21, faults.Length);
        Assert.Contains("rows 22, 23, 24", faults[^1]);
    }

    [Fact]
    public void A_quotation_mark_never_swallows_rows()
    {
        Problem problem = Parse(List("note", "12\" pipe", "\"Inn\" at the back", "6\" pipe"));

        Assert.Equal((3, "12\" pipe"), (problem.Stops.Count, problem.Stops[0].Details["note"]));
        AssertFault(() => Parse(List("note", "\"open", "next")), "row 2", "quotation mark");
    }

    [Fact]
    public void Every_row_gets_an_id_of_its_own()
    {
        Problem problem = Parse(List("Customer", "Inn", "Inn", "Inn (2)", "", "Total"));

        Assert.Equal(["Inn", "Inn (3)", "Inn (2)", "row 5", "Total"], problem.Stops.Select(stop => stop.Id));
        Assert.Equal(2, Warnings.Length);
    }

    [Fact]
    public void Every_key_of_a_stop_is_read()
    {
        Stop stop = One(
            "id;pickup;access;window;earlyPenalty;late penalty per hour;maxLate;skipPenalty;requires;period",
            "a;3;2;8:00-9:00;0.5;120;15;€40;cold, lift;mon");

        Stop expected = new("a", Place.LatLon(48.21, 11.58))
        {
            Pickup = 3,
            Access = 2,
            Window = new(480, 540),
            EarlyPenalty = 0.5,
            LatePenalty = 2,
            MaxLate = 15,
            SkipPenalty = 40,
            Requires = ["cold", "lift"],
            Periods = ["mon"],
        };
        Assert.Equal(Describe.Value(expected), Describe.Value(stop));
    }

    [Fact]
    public void A_type_column_tells_pickups_from_deliveries() => Assert.Equal(
        ["4|", "|5"],
        Parse(List("Type;Qty", "Delivery;4", "Pick-up;5")).Stops.Select(stop => $"{stop.Delivery}|{stop.Pickup}"));

    [Theory]
    [InlineData("Pickup & Delivery")]
    [InlineData("delivery and pick-up")]
    public void A_row_of_both_types_needs_two_loads(string type) =>
        AssertFault(() => Parse(List("Type;Qty", "Pickup;4", $"{type};5")), "row 3", "only one load");

    [Theory]
    [InlineData("day", "Wed|mon|Mon, Tue", "mon Tue Wed")]
    [InlineData("day", "Do|Mo-Mi|Montag", "Mo Di Mi Do")]
    [InlineData("day", "di|lu|ma", "lu ma di")]
    [InlineData("day", "B|any|A", "B A")]
    [InlineData("day", "46119|46118", "2026-04-06 2026-04-07")]
    [InlineData("day", "20260407|2026-04-07", "2026-04-07")]
    [InlineData("day", "10|9", "9 10")]
    [InlineData("day", "late|early", "late early")]
    [InlineData("delivery date", "04/04/2026|03/04/2026", "2026-04-03 2026-04-04")]
    [InlineData("from", "2026-03-18 08:00|2026-03-17 08:00", "2026-03-17 2026-03-18")]
    [InlineData("from", "2026-03-17 09:00|2026-03-17 08:00", "")]
    public void Periods_are_put_in_order(string header, string cells, string periods) =>
        Assert.Equal(periods, string.Join(' ', Parse(List(header, cells.Split('|'))).Periods));

    // A degree of arc is 111.2 km, and these lie 47.6 and 48.2 degrees from the depot.
    [Theory]
    [InlineData("48.2,11.6\n48.3,11.5\n11.6,48.2", "row 4: 5294 km", "swapped.")]
    [InlineData("48.2,11.6\n48.3,11.5\n0,11.6", "row 4: 5359 km", "check the coordinates")]
    [InlineData("11.5,48.3\n11.6,48.2", "rows 2, 3: at least", "either here or at the depot")]
    public void Far_stops_get_a_warning(string places, string rows, string remedy)
    {
        Parse($"lat,lon\n{places}");

        AssertOne(Warnings, rows, remedy);
    }

    [Fact]
    public void Damage_is_refused_or_read_and_never_crashes()
    {
        string list =
            "id;lat;lon;kg low;kg;service;window;day\na;48,2;11,6;1;2;5/6/7;8:00-9:00;1\nb;48;11;;3;1 h;-9am;2";
        Random random = new(1);
        for (int trial = 0; trial < 300; trial++)
        {
            char[] damaged = [.. list];
            foreach (char letter in random.GetItems<char>("\";,.:/-\n 09eh(#", 3))
            {
                damaged[random.Next(damaged.Length)] = letter;
            }

            Exception error = Record.Exception(() => ProblemFile.Parse(new(damaged), Usual with { Capacity = 9 }));
            Assert.True(error is null or InputException, $"{new string(damaged)}\n{error}");
        }
    }
}
