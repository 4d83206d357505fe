using static Credence.Tests.Line;

namespace Credence.Tests.Model;

public class ProblemTests
{
    private static readonly Depot Far = new("far", Place.Xy(9, 0));
    private static readonly Travel TwoPlaces =
        new() { Locations = ["home", "a"], Distance = new TravelMatrix(2, (_, _) => 1) };

    private static readonly Dictionary<string, (Func<object> Build, string Message)> Faults = new()
    {
        ["repeated id"] = (() => With(At(1, "a"), At(2, "a")), "stops[1].id: \"a\" is already used by stops[0]"),
        ["unknown depot"] =
            (() => With(Van with { End = "away" }), "vehicles[0].end: \"away\" is not a depot; use one of \"home\""),
        ["no start"] = (() => new Problem([Home, Far], [Van], []), "vehicles[0].start: \"van\" has no start"),
        ["open with an end"] = (() => With(Van with { Open = true, End = "home" }), "vehicles[0].end: an open route"),
        ["depot named any"] = (() => new Depot("any"), "id: \"any\" stands for every depot"),
        ["no depots"] = (() => new Problem([], [Van], []), "depots: there are none"),
        ["unknown dimension"] = (
            () => With(Van with { Capacity = Amount.Of(("kg", 9)) }, At(1) with { Pickup = Amount.Of(("kgs", 1)) }),
            "stops[0].pickup: \"kgs\" is in no vehicle's capacity"),
        ["plain among named"] = (
            () => With(Van with { Capacity = Amount.Of(("kg", 9)) }, At(1) with { Delivery = 3 }),
            "stops[0].delivery: 3 has no dimension"),
        ["unknown period"] = (() => With(At(1) with { Periods = ["mon"] }), "stops[0].period: \"mon\" is not a period"),
        ["maxLate alone"] = (() => With(At(1) with { MaxLate = 5 }), "stops[0].maxLate: it bounds a soft window"),
        ["no coordinates"] = (() => With(new Stop("a")), "stops[0]: \"a\" has no coordinates"),
        ["mixed coordinates"] =
            (() => With(new Stop("a", Place.LatLon(48, 11))), "stops[0]: \"a\" and depot \"home\" mix"),
        ["not in the matrix"] =
            (() => With(At(1, "b")).With(travel: TwoPlaces), "stops[0].id: \"b\" is not in travel.locations"),
        ["matrix too small"] = (
            () => With().With(travel: TwoPlaces with { Locations = ["home", "a", "b"] }),
            "travel.distance: it has 2 rows for 3"),
        ["matrix too large"] = (() => new TravelMatrix(10_001, (_, _) => 1), "a matrix holds up to 10000 places"),
        ["backward window"] =
            (() => new TimeWindow(600, 540), "it ends at 09:00 (minute 540), before it begins at 10:00"),
        ["credibility 0"] = (() => With() with { Credibility = 0 }, "credibility: 0 is out of range"),
        ["latitude 91"] = (() => Place.LatLon(91, 0), "lat: 91 is out of range"),
    };

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_fault_is_refused_with_its_place(string fault) =>
        Assert.StartsWith(Faults[fault].Message, Assert.Throws<InputException>(Faults[fault].Build).Message);

    [Fact]
    public void Changing_a_list_afterwards_leaves_the_problem_as_it_was()
    {
        List<string> skills = ["cold"];
        List<Stop> stops = [At(1) with { Requires = skills }];
        var problem = new Problem([Home], [Van], stops);

        skills.Add("crane");
        stops.Clear();

        Assert.Equal(["cold"], Assert.Single(problem.Stops).Requires);
    }

    [Fact]
    public void Replacing_a_part_keeps_the_settings()
    {
        var problem = (With(At(1)) with { Credibility = 0.6, Ranking = Ranking.Yager2 }).With(stops: [At(2), At(3)]);

        Assert.Equal((0.6, Ranking.Yager2, 2), (problem.Credibility, problem.Ranking, problem.Stops.Count));
    }

    [Fact]
    public void A_matrix_keeps_plain_cells_that_come_before_its_first_estimate()
    {
        Estimate?[] cells = [0, 7, null, new Estimate(1, 2, 4)];
        var matrix = new TravelMatrix(2, (from, to) => cells[(2 * from) + to]);

        Assert.Equal(cells, [matrix[0, 0], matrix[0, 1], matrix[1, 0], matrix[1, 1]]);
    }

    [Fact]
    public void A_degree_of_latitude_is_111_km_times_the_detour_and_is_driven_at_40_km_an_hour()
    {
        var problem =
            new Problem([new Depot("home", Place.LatLon(48, 11))], [Van], [new Stop("a", Place.LatLon(49, 11))]);

        var visit = problem.InOrder().Routes[0].Visits[0];

        Assert.Equal(111.195 * 1.3, visit.Distance, 0.001);
        Assert.Equal(visit.Distance * 1.5, visit.Begin, 1e-9);
    }

    [Theory]
    [InlineData(Rounding.Nearest, 2.5, 3)]
    [InlineData(Rounding.Nearest, 2.49, 2)]
    [InlineData(Rounding.Dimacs, 2.49, 2.4)]
    [InlineData(Rounding.Dimacs, 0.7 - 0.4, 0.3)]
    public void Distances_on_a_plane_are_rounded_as_asked(Rounding round, double x, double expected) =>
        Assert.Equal(2 * expected, With(At(x)).With(travel: new Travel { Round = round }).InOrder().Distance);
}
