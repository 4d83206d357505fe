using Credence.Formats;

namespace Credence.Maps.Tests.Roads;

public sealed class SnappingTests : MapTest
{
    [Fact]
    public void A_place_goes_onto_the_nearest_point_of_a_street_and_not_to_a_junction()
    {
        Map.Way(Street, (0, 0), (1000, 0));
        Map.Way(Street, (1000, 0), (1000, 80), (300, 80));

        Assert.Equal((420, 420), (Metres((300, 20), (720, -30)), Metres((720, -30), (300, 20))));
    }

    [Fact]
    public void A_door_behind_one_on_a_one_way_street_takes_a_drive_round_the_block()
    {
        Map.Way(Street + "|oneway=yes", (0, 0), (300, 0), (300, 100), (0, 100), (0, 0));

        Assert.Equal((50, 750), (Metres((100, -5), (150, -5)), Metres((150, -5), (100, -5))));
    }

    [Fact]
    public void A_place_at_a_junction_may_leave_by_any_of_its_streets()
    {
        Map.Way(Street + "|oneway=yes", (0, 0), (500, 0), (500, 500), (0, 0));
        Map.Way(Street + "|oneway=yes", (0, 0), (-500, 0), (-500, -500), (0, 0));

        Assert.Equal((100, 100), (Metres((0, 0), (100, 0)), Metres((0, 0), (-100, 0))));
    }

    [Theory]
    [InlineData(Street, false)]
    [InlineData(Street + "|oneway=yes", true)]
    [InlineData("highway=footway", true)]
    [InlineData("highway=primary|tunnel=yes", true)]
    [InlineData("route=ferry", true)]
    public void A_nearer_way_is_passed_over_if_it_is_an_island_or_a_trap_or_has_no_doors(string tags, bool isJoined)
    {
        Map.Way(Street, (0, 0), (500, 0), (1000, 0));
        Map.Way(Street, (500, 0), (500, -100));
        Map.Way(tags, (1000, isJoined ? 0 : 50), (1000, 100), (600, 100));

        Assert.Equal((700, 700), (Metres((0, 0), (700, 95)), Metres((700, 95), (0, 0))));
    }

    [Fact]
    public void Places_too_far_from_a_street_are_all_named_and_the_limit_can_be_raised()
    {
        Map.Way(Street, (0, 0), (1000, 0));
        using StreetMap map = Open();
        using StreetMap lenient = new(MapPath) { SnapMetres = 2500 };
        Problem problem = ProblemAt((0, 0), (500, 1500), (500, 10), (700, -2000));

        InputException error = Assert.Throws<InputException>(() => map.WithRoads(problem));

        Assert.Matches("\"1\".*lies 1,500 m from the nearest street.*\"3\".*2,000 m.*raise --snap", error.Message);
        Assert.Equal(0.7, lenient.WithRoads(problem).Travel.Distance[0, 3].Value.Likely, 0.001);
    }

    [Fact]
    public void A_place_outside_the_extract_is_told_so()
    {
        Map.Way(Street, (0, 0), (1000, 0));
        Map.Bounds = ((-100, -100), (1100, 100));

        InputException error = Assert.Throws<InputException>(() => Metres((0, 0), (0, 50_100)));

        Assert.Matches(
            "\"1\".*lies 50 km outside the extract.*not swapped.*covers lat 46.999 to 47.001", error.Message);
    }

    [Fact]
    public void A_map_with_no_street_for_the_vehicle_says_so()
    {
        Map.Way("highway=footway", (0, 0), (1000, 0));

        Assert.Contains("no street for a car", Assert.Throws<InputException>(() => Metres((0, 0), (9, 0))).Message);
    }

    [Fact]
    public void A_shape_runs_from_door_to_door_along_the_streets()
    {
        Map.Way(Street + "|oneway=yes", (0, 0), (300, 0), (300, 100), (0, 100), (0, 0));
        using StreetMap map = Open();
        CheckedPlan plan = RoundTrip(map.WithRoads(ProblemAt((100, -10), (200, -10))));

        IReadOnlyList<IReadOnlyList<GeoPoint>> legs = map.Shapes(plan).LegsOf(plan.Routes[0]);

        Assert.Equal([(100, -10), (100, 0), (200, 0), (200, -10)], legs[0].Select(Rounded));
        Assert.Equal(
            [(200, -10), (200, 0), (300, 0), (300, 100), (0, 100), (0, 0), (100, 0), (100, -10)],
            legs[1].Select(Rounded));
    }

    [Fact]
    public void A_leg_with_no_road_is_named_among_the_gaps()
    {
        Map.Way(Street, (0, 0), (1000, 0));
        using StreetMap map = Open();

        RoadShapes shapes = map.Shapes(RoundTrip(ProblemAt((0, 0), (500, 0), (500, 3000))));

        Assert.Matches("\"2\".*3,000 m from the nearest street", Assert.Single(shapes.Gaps));
    }
}
