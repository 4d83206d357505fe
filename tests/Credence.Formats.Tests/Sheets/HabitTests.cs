namespace Credence.Formats.Tests;

/// <summary>Each file in Habits shows one way in which real order lists are written.</summary>
public class HabitTests : SheetTest
{
    [Theory]
    [InlineData("fleet-cap.csv", "Van 2: 800 kg, 07:00-15:00")]
    [InlineData("fleet-hours.csv", "LKW 1: 2000 kg, 07:00-15:00")]
    [InlineData("fleet-unavailable.csv", "AAA0002: 2000 kg")]
    public void A_fleet_is_read(string file, string vehicles)
    {
        Problem problem = Read(
            Habit("orders.csv"), Usual with { Sheets = Usual.Sheets with { FleetPath = Habit(file) } });

        Assert.Equal(vehicles, Brief.Vehicles(problem));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("unit-column.csv", "A: 2000 kg | B: 300 kg | C: 0.5 kg")]
    [InlineData("nine-to-five.csv", "A: 09:00-17:00 | B: 22:00-26:00")]
    [InlineData("pickup-word.csv", "A: 100 kg | B: pickup 200 kg")]
    [InlineData("pickup-letter.csv", "A: 100 kg | B: pickup 200 kg")]
    [InlineData("van-tot.csv", "A: 08:00-12:00 | B: 09:00-11:00")]
    [InlineData("minutes-seconds.csv", "A: 5 min | B: 2.5 min")]
    [InlineData("stop-time.csv", "A: 3 parcels, 10 min | B: 2 parcels, 25 min")]
    [InlineData("weekday.csv", "A: Mon | B: Mon")]
    [InlineData("text-time.xlsx", "a: 5, 08:00-12:00 | b: 5, 09:00-12:00")]
    [InlineData("iso-time.xlsx", "a: 5, 08:00-12:00 | b: 5, 09:00-12:00")]
    [InlineData("formatted-last-row.xlsx", "a: 5, 08:00-12:00 | b: 5, 09:00-12:00")]
    public void A_clear_list_is_read_without_a_warning(string file, string stops)
    {
        Assert.Equal(stops, Brief.Stops(Read(Habit(file))));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("load-number.csv", "P1: 400 weight | P2: 350 weight | P3: 600 weight", "column B \"Carga\"")]
    [InlineData("afternoon.csv", "A: 08:00-12:00 | B: 13:00-15:00 | C: 14:00-16:00", "rows 3, 4")]
    [InlineData("bare-total.csv", "A: 10 kg | B: 20 kg", "row 4: left out as a total")]
    [InlineData("hidden-true.xlsx", "a: 5, 08:00-12:00 | b: 5, 09:00-12:00", "row 3: hidden")]
    [InlineData(
        "one-odd-cell.csv",
        "A: 09:50-10:10 | B: 10:20-10:40 | C: 11:20-11:40 | D: 13:20-13:40 | E: -15:40",
        "row 6: \"?\" in column D")]
    public void A_likely_reading_is_taken_with_a_warning(string file, string stops, string warning)
    {
        Assert.Equal(stops, Brief.Stops(Read(Habit(file))));
        AssertOne(Warnings, warning);
    }

    [Theory]
    [InlineData("ship-date.csv", "Ship date", "A: 10 kg, 2026-04-06 | B: 20 kg, 2026-04-07 | C: 30 kg, 2026-04-08")]
    [InlineData("unloading-minutes.csv", "Janela de descarga", "A: 30 min | B: 45 min")]
    [InlineData("second-window.csv", "from 2|to 2", "A: 08:00-10:00 | B: 09:00-12:00")]
    [InlineData("priority-driver-status.csv", "Status|Priority|Driver|Refrigerated", "A: 10 kg, needs refrigerated")]
    [InlineData("load-number.csv", "Carga", "P1: 400 weight | P2: 350 weight | P3: 600 weight")]
    [InlineData("afternoon.csv", "", "A: 08:00-12:00 | B: 13:00-15:00 | C: 14:00-16:00")]
    public void The_advice_gives_the_right_problem(string file, string columns, string stops) =>
        Assert.Equal(stops, Brief.Stops(Advised(options => Read(Habit(file), options), columns)));

    [Fact]
    public void A_cancelled_order_is_not_planned() =>
        Assert.Equal("A", Assert.Single(Read(Habit("priority-driver-status.csv")).Stops).Id);

    [Fact]
    public void Two_spellings_of_a_weekday_are_one_period() =>
        Assert.Equal(["Mon"], Read(Habit("weekday.csv")).Periods);

    [Fact]
    public void A_column_can_mark_the_depot()
    {
        Problem problem = Read(Habit("is-depot.csv"), new ReadOptions());

        Assert.Equal(("Yard 7", 2), (Assert.Single(problem.Depots).Id, problem.Stops.Count));
    }

    [Fact]
    public void Depots_take_the_ids_that_the_fleet_uses()
    {
        SheetOptions sheets = new() { DepotsPath = Habit("origin-depots.csv"), FleetPath = Habit("origin-fleet.csv") };

        Problem problem = Read(Habit("orders.csv"), new() { Sheets = sheets });

        Assert.Equal(["N1", "S1"], problem.Depots.Select(depot => depot.Id));
        Assert.Equal(["N1"], Assert.Single(problem.Vehicles).Start.Ids);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_sheet_of_orders_goes_with_the_fleet_of_the_same_name()
    {
        Problem problem = Read(
            Habit("two-fleets.xlsx"),
            new() { Sheets = Usual.Sheets with { Sheet = "North orders" }, Vehicles = 2, Capacity = 800 });

        Assert.Equal(("A: 600 kg | B: 700 kg", "2 × Van: 800 kg"), (Brief.Stops(problem), Brief.Vehicles(problem)));
        Assert.Contains("Sheets not read: \"South orders\", \"South vehicles\"", Notes);
    }

    [Fact]
    public void A_place_at_zero_is_refused() => AssertFault(() => Read(Habit("zero-zero.csv")), "row 3", "0, 0");

    [Fact]
    public void Every_error_is_refused_by_its_cell() => Assert.Collection(
        Faults(() => Read(Habit("spill-error.xlsx"))),
        fault => Assert.Contains("row 3, column D \"delivery\": its formula gives #SPILL!", fault),
        fault => Assert.Contains("row 3, column F \"to\": its formula gives #SPILL!", fault));

    private static string Habit(string file) => Sample("Habits", file);
}
