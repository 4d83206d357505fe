namespace Credence.Maps.Tests.Roads;

/// <summary>
/// Between West and East lie a direct street of 400 m, on which a rule is tried, and a detour of 1,000 m.
/// </summary>
public sealed class RoadRuleTests : MapTest
{
    private const double Direct = 600;
    private const double Detour = 1200;

    private static readonly (double, double) West = (-100, 0);
    private static readonly (double, double) East = (500, 0);

    [Theory]
    [InlineData("", Direct, Direct)]
    [InlineData("oneway=yes", Direct, Detour)]
    [InlineData("oneway=-1", Detour, Direct)]
    [InlineData("oneway=reversible", Detour, Detour)]
    [InlineData("junction=roundabout", Direct, Detour)]
    [InlineData("junction=roundabout|oneway=no", Direct, Direct)]
    [InlineData("motor_vehicle:backward=no", Direct, Detour)]
    [InlineData("oneway:hgv=yes", Direct, Direct)]
    public void A_one_way_street_is_driven_one_way(string tags, double east, double west)
    {
        Draw($"{Street}|{tags}");

        Assert.Equal((east, west), (Metres(West, East), Metres(East, West)));
    }

    [Theory]
    [InlineData("highway=motorway", Direct, Direct, Detour)]
    [InlineData("highway=trunk|motorroad=yes", Direct, Direct, Detour)]
    [InlineData("highway=cycleway", Detour, Detour, Direct)]
    [InlineData("highway=path|access=yes", Detour, Detour, Direct)]
    [InlineData("highway=steps", Detour, Detour, Detour)]
    [InlineData("highway=construction", Detour, Detour, Detour)]
    [InlineData("highway=track", Detour, Detour, Direct)]
    [InlineData("highway=track|motor_vehicle=yes|maxspeed=30", Direct, Direct, Direct)]
    [InlineData(Street + "|access=no", Detour, Detour, Detour)]
    [InlineData(Street + "|access=private", Detour, Detour, Detour)]
    [InlineData(Street + "|access=no|motorcar=yes", Direct, Direct, Detour)]
    [InlineData(Street + "|access=no|bicycle=yes", Detour, Detour, Direct)]
    [InlineData(Street + "|vehicle=no|hgv=designated", Detour, Direct, Detour)]
    [InlineData(Street + "|motor_vehicle=destination", Detour, Detour, Direct)]
    [InlineData(Street + "|motor_vehicle=agricultural;forestry", Detour, Detour, Direct)]
    [InlineData(Street + "|hgv=no", Direct, Detour, Direct)]
    [InlineData(Street + "|bicycle=no", Direct, Direct, Detour)]
    [InlineData(Street + "|maxheight=3.5", Direct, Detour, Direct)]
    [InlineData(Street + "|maxheight=12'6\"", Direct, Detour, Direct)]
    [InlineData(Street + "|maxheight=13'6\"", Direct, Direct, Direct)]
    [InlineData(Street + "|maxheight=1,9 m", Detour, Detour, Direct)]
    [InlineData(Street + "|maxheight=default", Direct, Direct, Direct)]
    [InlineData(Street + "|maxweight=7.5", Direct, Detour, Direct)]
    [InlineData(Street + "|maxweight=3500 kg", Direct, Detour, Direct)]
    [InlineData(Street + "|maxweight=18", Direct, Direct, Direct)]
    [InlineData(Street + "|maxwidth=2.2", Direct, Detour, Direct)]
    public void Each_vehicle_keeps_to_the_ways_that_admit_it(string tags, double car, double truck, double bike)
    {
        Draw(tags);

        Assert.Equal([car, truck, bike], RoadProfile.All.Select(profile => Metres(West, East, profile)));
    }

    [Theory]
    [InlineData("barrier=bollard", Detour, Detour, Direct)]
    [InlineData("barrier=bollard|access=yes", Detour, Detour, Direct)]
    [InlineData("barrier=bollard|motor_vehicle=yes", Direct, Direct, Direct)]
    [InlineData("barrier=wall", Detour, Detour, Detour)]
    [InlineData("barrier=gate", Direct, Direct, Direct)]
    [InlineData("barrier=gate|access=no", Detour, Detour, Detour)]
    [InlineData("barrier=gate|locked=yes", Detour, Detour, Detour)]
    [InlineData("barrier=lift_gate|access=private|bicycle=yes", Detour, Detour, Direct)]
    [InlineData("barrier=toll_booth", Direct, Direct, Direct)]
    [InlineData("barrier=height_restrictor|maxheight=2.2", Direct, Detour, Direct)]
    public void A_barrier_stops_those_who_cannot_pass_it(string tags, double car, double truck, double bike)
    {
        Draw(Street);
        Map.Node((200, 0), tags);

        Assert.Equal([car, truck, bike], RoadProfile.All.Select(profile => Metres(West, East, profile)));
    }

    [Fact]
    public void A_smaller_truck_passes_where_the_usual_one_cannot()
    {
        Draw(Street + "|maxheight=3.5|maxweight=7.5");

        Assert.Equal(Detour, Metres(West, East, RoadProfile.Truck with { HeightMetres = 3.2 }));
        Assert.Equal(Direct, Metres(West, East, RoadProfile.Truck with { HeightMetres = 3.2, WeightTonnes = 7.5 }));
    }

    [Theory]
    [InlineData("oneway:bicycle=no", Direct)]
    [InlineData("cycleway=opposite_lane", Direct)]
    [InlineData("cycleway=lane", Detour)]
    public void A_bike_goes_against_a_one_way_street_only_where_it_may(string tags, double metres)
    {
        Draw($"{Street}|oneway=yes|{tags}");

        Assert.Equal(metres, Metres(East, West, RoadProfile.Bike));
    }

    [Theory]
    [InlineData("access=destination")]
    [InlineData("maxweight=7.5|maxweight:conditional=none @ delivery")]
    public void A_street_closed_to_through_traffic_serves_its_own_doors_at_no_extra_time(string tags)
    {
        Draw($"{Street}|{tags}");

        // A truck makes 22.5 km/h, so 300 m take 48 s.
        Assert.Equal(
            (300, 48), (Metres(West, (200, 10), RoadProfile.Truck), Seconds(West, (200, 10), RoadProfile.Truck)));
    }

    [Theory]
    [InlineData("", 144)]
    [InlineData("maxspeed=50", 90)]
    [InlineData("maxspeed=30 mph", 93)]
    [InlineData("maxspeed=DE:urban", 90)]
    [InlineData("maxspeed=DE:zone30", 150)]
    [InlineData("maxspeed=signals", 144)]
    [InlineData("maxspeed=0", 144)]
    [InlineData("maxspeed=30|maxspeed:forward=100", 45)]
    [InlineData("maxspeed=100|surface=gravel", 120)]
    public void A_kilometre_is_driven_at_four_fifths_of_its_limit(string tags, double seconds)
    {
        Map.Way($"{Street}|{tags}", (0, 0), (1000, 0));

        Assert.Equal(seconds, Seconds((0, 0), (1000, 0)));
    }

    [Fact]
    public void A_truck_is_no_faster_than_80_and_a_bike_than_16()
    {
        Map.Way("highway=primary|maxspeed=130", (0, 0), (1000, 0));

        Assert.Equal([35, 45, 225], RoadProfile.All.Select(profile => Seconds((0, 0), (1000, 0), profile)));
    }

    [Fact]
    public void The_quicker_way_is_taken_although_it_is_longer()
    {
        Draw(Street + "|maxspeed=5");

        Assert.Equal(Detour, Metres(West, East));
    }

    [Theory]
    [InlineData("", 72, 76)]
    [InlineData("highway=traffic_signals", 77, 81)]
    [InlineData("highway=traffic_signals|traffic_signals:direction=backward", 72, 76)]
    public void Signals_cost_five_seconds_and_a_right_angle_four(string junction, double straight, double turning)
    {
        Map.Way(Street, (0, 0), (250, 0), (500, 0));
        Map.Way(Street, (250, 0), (250, 250));
        Map.Node((250, 0), junction);

        Assert.Equal((straight, turning), (Seconds((0, 0), (500, 0)), Seconds((0, 0), (250, 250))));
    }

    [Fact]
    public void A_roundabout_is_driven_all_the_way_round()
    {
        Map.Way("highway=primary|junction=roundabout", (0, 0), (50, 0), (50, 50), (0, 50), (0, 0));
        Map.Way(Street, (-100, 0), (0, 0));
        Map.Way(Street, (50, 0), (150, 0));

        Assert.Equal((250, 350), (Metres((-100, 0), (150, 0)), Metres((150, 0), (-100, 0))));
    }

    [Theory]
    [InlineData("duration=00:25", 1500)]
    [InlineData("duration=25", 1500)]
    [InlineData("duration=PT1H5M|motor_vehicle=yes|foot=yes", 3900)]
    [InlineData("duration=soon", 2160)]
    public void A_ferry_takes_the_time_that_it_states(string tags, double seconds)
    {
        DrawCrossing(tags);

        // And 250 m at 25 km/h on either side.
        Assert.Equal(seconds + 72, Seconds((-250, 0), (3250, 0)));
    }

    [Theory]
    [InlineData("motorcar=no")]
    [InlineData("foot=yes|bicycle=yes")]
    public void A_passenger_ferry_takes_bikes_and_no_cars(string tags)
    {
        DrawCrossing(tags);

        Assert.Equal((null, 3500), (Metres((-250, 0), (3250, 0)), Metres((-250, 0), (3250, 0), RoadProfile.Bike)));
    }

    private void DrawCrossing(string tags)
    {
        Map.Way(Street, (-250, 0), (0, 0));
        Map.Way($"route=ferry|{tags}", (0, 0), (1000, 0), (3000, 0));
        Map.Way(Street, (3000, 0), (3250, 0));
    }

    private void Draw(string direct)
    {
        Map.Way(Street, West, (0, 0));
        Map.Way(direct, (0, 0), (200, 0), (400, 0));
        Map.Way(Street, (0, 0), (0, 300), (400, 300), (400, 0));
        Map.Way(Street, (400, 0), East);
    }
}
