namespace Credence.Formats.Tests;

public class FleetAndDepotTests : SheetTest
{
    private const string TwoDepots = "name,lat,lon,open,close\nNorth,48.3,11.6,6:00,18:00\nSouth,48.1,11.6,,";

    [Fact]
    public void Every_key_of_a_depot_and_a_vehicle_is_read()
    {
        Problem problem = WithFleet("""
            id;count;capacity;skills;start;end;open;shift;max hours;max distance (m);fixed cost;cost/km;cost per hour
            van;3;650/700/700;cold,lift;north;any;no;7:00-16:00;8;90000;20;0,5;30
            bike;unlimited;40;;North, South;;yes;;;;;;
            """);

        VehicleType[] expected =
        [
            new("van")
            {
                Count = 3,
                Capacity = new Estimate(650, 700, 700),
                Skills = ["cold", "lift"],
                Start = "North",
                End = "any",
                Shift = new(420, 960),
                MaxDuration = 480,
                MaxDistance = 90,
                FixedCost = 20,
                DistanceCost = 0.5,
                DurationCost = 0.5,
            },
            new("bike")
            {
                Count = VehicleType.Unlimited,
                Capacity = 40,
                Start = DepotChoice.OneOf("North", "South"),
                Open = true,
            },
        ];
        Assert.Equal(Describe.Value(expected), Describe.Value(problem.Vehicles));
        Assert.Equal(new TimeWindow(360, 1080), problem.Depots[0].Window);
    }

    [Fact]
    public void A_start_and_an_end_that_hold_times_are_the_shift() =>
        Assert.Equal(new TimeWindow(420, 960), WithFleet("id,start,end\nvan,7:00,16:00").Vehicles[0].Shift);

    [Fact]
    public void Faults_of_the_fleet_name_its_file() => Assert.Collection(
        Faults(() => WithFleet("id,count,start\nvan,2.5,West")),
        fault => Assert.Contains("fleet.csv, row 2, column B \"count\": \"2.5\" is not a count", fault),
        fault => Assert.Contains("\"West\" is not a depot; use \"any\" or one of \"North\", \"South\"", fault));

    [Theory]
    [InlineData("id;name;kg", "0;Depot;0", false)]
    [InlineData("id;type;kg", "0;warehouse;", false)]
    [InlineData("id;name;kg", "0;Yard;0", true)]
    public void A_row_can_be_the_depot(string headers, string row, bool isNamed)
    {
        ReadOptions options = new() { Sheets = new() { Depot = isNamed ? "0" : null } };

        Problem problem = Parse(List(headers, row, "1;Home Depot;0"), options);

        Assert.Equal(("0", "1"), (Assert.Single(problem.Depots).Id, Assert.Single(problem.Stops).Id));
        Assert.Contains("row 2: \"0\" is taken as a depot", Notes);
    }

    [Theory]
    [InlineData("Mill Lane 4", "neither coordinates nor the id of a row")]
    [InlineData("151.2,-33.9", "swapped")]
    public void A_bad_depot_is_refused(string depot, string words) =>
        AssertFault(() => One("id", "a", new() { Sheets = new() { Depot = depot } }), "--depot: ", words);

    [Theory]
    [InlineData("kg", "", "700 kg")]
    [InlineData("kg", "t", "700000 kg")]
    [InlineData("t", "KG", "0.7 t")]
    [InlineData("demand", "kg", "700")]
    [InlineData("weight", "kg", "700 weight")]
    public void A_capacity_takes_the_unit_of_the_loads(string header, string unit, string capacity) => Assert.Equal(
        capacity, $"{Parse(List(header, "5"), Holding(unit)).Vehicles[0].Capacity}");

    [Theory]
    [InlineData("kg;m3", "5;1", "", "--capacity kg=N,m3=N")]
    [InlineData("kg", "5", "pallets", "it is in pallets, but the loads are in kg")]
    public void A_capacity_that_could_limit_the_wrong_load_is_refused(
        string headers, string cells, string unit, string words) =>
        AssertFault(() => One(headers, cells, Holding(unit)), "--capacity: ", words);

    [Fact]
    public void A_load_that_nothing_limits_is_kept_as_a_detail()
    {
        Stop stop = One("kg;m3", "5;0.5", Holding("kg"));

        Assert.Equal(("5 kg", "0.5"), ($"{stop.Delivery}", stop.Details["delivery (m3)"]));
        AssertOne(Warnings, "no limit on \"m3\"");
    }

    [Fact]
    public void Pickups_take_the_unit_of_the_deliveries() =>
        Assert.Equal("200 kg", $"{One("delivery kg;pickup t", "5;0.2").Pickup}");

    private static ReadOptions Holding(string unit) =>
        Usual with { Capacity = unit == "" ? 700 : Amount.Of((unit, 700)) };

    private Problem WithFleet(string fleet) => Parse(List("demand", "5"), new ReadOptions
    {
        Sheets = new() { DepotsPath = Save("depots.csv", TwoDepots), FleetPath = Save("fleet.csv", fleet) },
    });

    [Fact]
    public void A_depot_listed_for_each_route_is_one_depot()
    {
        string depots = Save("depots.csv", "route,id,lat,lon\n1,yard,48.2,11.6\n2,yard,48.2,11.6");

        Assert.Single(Parse(List("id", "inn"), new() { Sheets = new() { DepotsPath = depots } }).Depots);
        AssertOne(Warnings, "row 3", "a repeat");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_depot_at_both_ends_of_a_list_is_one_depot(bool isNamed)
    {
        SheetOptions sheets = new() { Depot = isNamed ? "Depot" : null };

        Problem problem = Parse(List("id", "Depot", "inn", "Depot"), new() { Sheets = sheets });

        Assert.Equal(("Depot", "inn"), (Assert.Single(problem.Depots).Id, Assert.Single(problem.Stops).Id));
    }

    [Fact]
    public void A_vehicles_own_coordinates_get_a_warning()
    {
        string fleet = Save("fleet.csv", "id,start_lat,start_lon\nvan,48.3,11.7");

        Parse(List("id", "inn"), Usual with { Sheets = Usual.Sheets with { FleetPath = fleet } });

        AssertOne(Warnings, "start_lat", "among the depots");
    }
}
