namespace Credence.Formats.Tests;

/// <summary>Headers such as "Qqa" stand for a language that the glossary lacks.</summary>
public class ColumnReviewTests : SheetTest
{
    [Theory]
    [InlineData("Qqa", "12|7|31", "Qqa", "12 | 7 | 31")]
    [InlineData("Qqa", "12 kg|7 kg", "Qqa", "12 kg | 7 kg")]
    [InlineData("kg;Qqa", "1;10|2;25", "Qqa", "1 kg, 10 min | 2 kg, 25 min")]
    [InlineData("kg;Package count", "1;3|2;4", "Package count", "1 kg, 3 parcels | 2 kg, 4 parcels")]
    [InlineData("Qqa;Qqb", "12;t|7;kg", "Qqa", "12000 kg | 7 kg")]
    [InlineData("Qqa", "0:15|0:05", "Qqa", "15 min | 5 min")]
    [InlineData("Qqa", "8-12|9:30-11|any", "Qqa", "08:00-12:00 | 09:30-11:00 | ")]
    [InlineData("Qqa;Qqb", "12:00;8:00|11:00;9:00", "Qqa|Qqb", "08:00-12:00 | 09:00-11:00")]
    [InlineData("Qqa;Qqb", "800;1200|930;1100", "Qqa|Qqb", "08:00-12:00 | 09:30-11:00")]
    [InlineData("from;Qqa", "8:00;12:00|9:00;11:00", "Qqa", "08:00-12:00 | 09:00-11:00")]
    [InlineData("Time;Time", "8:00;12:00|9:00;11:00", "Time|Time", "08:00-12:00 | 09:00-11:00")]
    [InlineData("Qqa", "06.04.2026|07.04.2026", "Qqa", "2026-04-06 | 2026-04-07")]
    [InlineData("Ship date", "46118|46119", "Ship date", "2026-04-06 | 2026-04-07")]
    [InlineData("Leverdatum", "46118|46119", "", "2026-04-06 | 2026-04-07")]
    [InlineData("Qqa", "AM|Afternoon", "Qqa", "-12:00 | 12:00-")]
    [InlineData("Qqa.", "1287|1234|1256", "Qqa.", "1287 | 1234 | 1256")]
    [InlineData("Vehicle type", "Van|Truck", "Vehicle type", "needs Van | needs Truck")]
    [InlineData("Qqa", "Di|Mo", "Qqa", "Di | Mo")]
    [InlineData("Art;kg", "L;1|A;2|L;3", "Art", "1 kg | pickup 2 kg | 3 kg")]
    [InlineData("Qqa;kg", "Delivery;1|Qqx;2|Delivery;3", "Qqa", "1 kg | pickup 2 kg | 3 kg")]
    [InlineData("Type;kg", "Delivery;1|Pickup;2|Qqx;3", "Type", "1 kg | pickup 2 kg | pickup 3 kg")]
    [InlineData("kg;Pickup", "1;0|2;1", "Pickup", "1 kg | pickup 2 kg")]
    [InlineData("kg;Qqa", "1;neu|2;storniert", "Qqa", "1 kg")]
    [InlineData("kg;Do not deliver", "1;no|2;yes", "Do not deliver", "1 kg")]
    [InlineData("requires;Crane", "cold;yes|;no", "Crane", "needs cold+crane | ")]
    [InlineData("Goods", "frozen|ambient", "Goods", "needs frozen | ")]
    [InlineData("service", "0.25|0.5", "service", "15 min | 30 min")]
    [InlineData("service", "5:00|2:30", "service", "5 min | 2.5 min")]
    [InlineData("Qqa $x kg!", "12|7", "Qqa $x kg!", "12 kg | 7 kg")]
    [InlineData("Größe 5 $x", "8:00|9:30", "Größe 5 $x", "-08:00 | -09:30")]
    [InlineData("Invoice Qqa", "8:00|9:30", "Invoice Qqa", "-08:00 | -09:30")]
    [InlineData("Site access", "7:00-9:00|8:00-9:30", "Site access", "07:00-09:00 | 08:00-09:30")]
    [InlineData("Info", "200 kg|35 kg", "Info", "200 kg | 35 kg")]
    [InlineData("Menge;ME", "1,5;to|250;kg", "", "1500 kg | 250 kg")]
    [InlineData("kg;Empties", "4;3|6;8", "Empties", "4 kg, pickup 3 kg | 6 kg, pickup 8 kg")]
    [InlineData("kg;Qqa", "1;|2;2026-04-09|3;", "Qqa", "1 kg | 3 kg")]
    [InlineData("kg;Mon;Tue;Wed", "1;x;;x|2;;x;|3;x;x;", "Mon|Tue|Wed", "1 kg | 3 kg")]
    [InlineData("kg;Mo;Di", "1;1;0|2;0;1", "Mo|Di", "1 kg")]
    public void Following_the_advice_gives_the_right_orders(string headers, string rows, string columns, string orders)
    {
        string list = List(headers, rows.Split('|'));

        Assert.Equal(orders, Brief.Orders(Advised(options => Parse(list, options), columns)));
    }

    [Theory]
    [InlineData("Qqa", "yes|no")]
    [InlineData("Qqa", "1|0|0")]
    [InlineData("Qqa", "Qqx|Qqy|Qqx|Qqx")]
    [InlineData("Qqa", "qqx|qqy")]
    [InlineData("Qqa", "|Qqx||Qqx")]
    [InlineData("Qqa", "3 bags|1 bag|12 bags")]
    [InlineData("Qqa", "8:00-12:00, 14:00-18:00|9:00-12:00, 15:00-18:00")]
    [InlineData("Qqa", "8:00|9:00|call first|10:30")]
    [InlineData("Qqa", "6-Apr|7-Apr")]
    [InlineData("Qqa", "Evening|Night")]
    [InlineData("Qqa", "15|15")]
    [InlineData("Qqa", "Hoch|Niedrig")]
    [InlineData("Notes", "08:00-12:00|09:00-11:00")]
    [InlineData("Status code", "10|10|90")]
    [InlineData("Actual weight", "12|30")]
    [InlineData("Nombre de sacs", "3|11")]
    [InlineData("Vehicle", "Van 1|Van 2")]
    [InlineData("Sequence", "1|2|3")]
    [InlineData("Ruhetag", "Mo|Mi")]
    [InlineData("Payment hold", "no|yes")]
    [InlineData("Order size", "40|15|22")]
    [InlineData("Floor spaces", "2|1|4")]
    [InlineData("Product code qty", "7|2|4")]
    [InlineData("Booking ref", "9am|2pm")]
    [InlineData("Waiting from", "8:00|9:30")]
    public void A_column_that_could_change_the_plan_gets_a_warning_that_details_silences(string header, string cells)
    {
        string list = string.Join(
            '\n', cells.Split('|').Select((cell, row) => $"48.2{row};11.58;{cell}").Prepend($"lat;lon;{header}"));

        Parse(list, Choosing($"details={header}"));
        Assert.Empty(Warnings);

        Parse(list);
        AssertOne(Warnings, $"column C \"{header}\"", "--column");
    }

    [Theory]
    [InlineData("Qqa", "Mill Lane 4|Quay Road 18|High Street 2")]
    [InlineData("Qqa", "+44 113 496 0000|0113 4960001|600 111 222")]
    [InlineData("Qqa", "4500123|4500188|4500190")]
    [InlineData("Qqa", "778|779|790")]
    [InlineData("Qqa", "SO-1001|SO-1002")]
    [InlineData("Qqa", "00-950|01-100")]
    [InlineData("Qqa", "ann@example.org|bo@example.org")]
    [InlineData("Qqa", "Ann Lee|Bo Ray|Cy Dunn")]
    [InlineData("Qqa", "12,50 €|8,00 €")]
    [InlineData("Qqa", "DE|DE|DE")]
    [InlineData("Qqa", "2026-04-06|2026-04-06")]
    [InlineData(
        "Qqa;Qqb;Qqc", "Mill Lane 4;1051;Pest|Quay Road 1;2040;Buda|High Street 2;2040;Buda|Tor u. 9;1052;Pest")]
    [InlineData("Notes", "after 14:00||")]
    [InlineData("Driver notes", "ring twice|ring twice|back door")]
    [InlineData("House no.", "12-14|3|7")]
    [InlineData("City;State;Zip", "Salem;MO;65560|Salem;MO;65560|Bend;OR;97701")]
    [InlineData("Paid;Order time;ETA", "2026-04-01 09:12;9:10;11:00|2026-04-02 10:40;10:35;12:00")]
    [InlineData("Unit number;Floor", "4;2|12;0")]
    [InlineData("Order date;Created at", "2026-04-01;2026-04-01 09:12|2026-04-02;2026-04-02 10:40")]
    [InlineData("Price per kg;Total;Paid", "1.2;41.50;yes|0.9;12.00;no")]
    public void A_column_that_only_describes_is_kept_in_silence(string headers, string rows)
    {
        Stop stop = Parse(List(headers, rows.Split('|'))).Stops[0];

        Assert.Equal(rows.Split('|')[0].Split(';'), stop.Details.Values);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Any_mix_of_headers_and_cells_is_read_or_refused_and_so_is_the_advice_for_it()
    {
        string[] headers = ("Qqa|Qqb||Weight|Unit|Type|Status|Van|Tot|Day|Time|service (min)|Pickup|Note|Nr|Zip|Aktiv|"
            + "requires|window|Capacity|Start|Cost|Ilość|Load|is depot|Max").Split('|');
        string[][] cells = Array.ConvertAll(
            ("1 0|12 7,5|8:00 14:30|1-3 9-5|kg t|box ?|yes no|P D|Mon Mo-Fr|2026-04-06 46118|cancelled open|"
                + "80331 00100|#N/A -|€5 5%|8/10/15 2kg|a,b (c)|48.2,11.6 AM|1e999 -5").Split('|'),
            values => values.Split(' ').Append("").ToArray());
        Random random = new(1);
        for (int trial = 0; trial < 200; trial++)
        {
            string[][] columns = random.GetItems(cells, 3);
            IEnumerable<string> rows =
                Enumerable.Range(0, 3).Select(_ => string.Join(';', columns.Select(each => each[random.Next(3)])));
            string list = List(string.Join(';', random.GetItems(headers, 3)), [.. rows]);
            ReadOptions options = trial % 4 > 0
                ? Usual
                : Usual with { Sheets = Usual.Sheets with { FleetPath = Save("fleet.csv", list) } };

            Exception error = Record.Exception(() => Follow(each => Parse(list, each), options));

            Assert.True(error is null or InputException, $"{list}\n{error}");
        }
    }

    [Fact]
    public void A_header_that_was_not_known_before_leaves_a_plain_list_its_row_numbers() =>
        Assert.Equal("row 2", One("Klient;kg", "Inn;5").Id);

    [Fact]
    public void Coordinates_under_unknown_headers_are_named_in_the_refusal() => AssertFault(
        () => Parse("id;Qqa;Qqb\na;139.7671;35.6812"), "--column lat=Qqb --column lon=Qqa");

    [Fact]
    public void A_row_without_its_unit_is_refused() =>
        AssertFault(() => Parse(List("Weight;Unit", "2;t", "300;kg", "5;")), "row 4, column D", "unit is missing");

    [Fact]
    public void A_column_of_the_fleet_that_names_depots_is_offered_as_the_start()
    {
        SheetOptions sheets = new()
        {
            DepotsPath = Save("depots.csv", "id,lat,lon\nNorth,48.3,11.6\nSouth,48.1,11.6"),
            FleetPath = Save("fleet.csv", "id,Qqa\nvan,South"),
        };

        Problem problem = Advised(options => Parse(List("id", "inn"), options), null, new() { Sheets = sheets });

        Assert.Equal("van: from South", Brief.Vehicles(problem));
    }

    [Theory]
    [InlineData("id,kg,Qqa\na,700,Qqx\nb,800,Qqy", "Qqa", "a: 700 kg")]
    [InlineData("id,kg,Max drops\na,700,4\nb,800,5", "Max drops", "a: 700 kg | b: 800 kg")]
    [InlineData("Unit,kg\nU1,700\nU2,800", "Unit", "U1: 700 kg | U2: 800 kg")]
    [InlineData("id,kg,Back from garage\na,700,2026-04-09\nb,800,", "Back from garage", "b: 800 kg")]
    public void Following_the_advice_gives_the_right_fleet(string fleet, string columns, string vehicles)
    {
        SheetOptions sheets = Usual.Sheets with { FleetPath = Save("fleet.csv", fleet) };

        Problem problem = Advised(options => Parse(List("kg", "5"), options), columns, new() { Sheets = sheets });

        Assert.Equal(vehicles, Brief.Vehicles(problem));
    }

    [Fact]
    public void An_empty_capacity_is_named_in_whichever_column_it_is()
    {
        string fleet = Save("fleet.csv", "id,capacity (kg),capacity (m3)\na,700,4\nb,800,");

        Parse(List("kg;m3", "5;1"), Usual with { Sheets = Usual.Sheets with { FleetPath = fleet } });

        AssertOne(Warnings, "row 3", "\"capacity (m3)\" is empty");
    }

    [Fact]
    public void A_fleet_with_no_active_vehicle_is_refused() => AssertFault(
        () => Parse(
            List("id", "inn"),
            Usual with { Sheets = Usual.Sheets with { FleetPath = Save("fleet.csv", "id,active\nvan,no") } }),
        "every row");
}
