using System.Globalization;
using Credence.Formats;

namespace Credence.Tests.Search;

public class OptimumTests
{
    public static TheoryData<string> KnownAnswers =>
        [.. File.ReadLines(Repository.PathOf("tests", "cases", "expected.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(KnownAnswers))]
    public void Each_known_answer_is_reached(string row)
    {
        var cells = row.Split(',');
        var problem = ProblemFile.Read(Repository.PathOf("tests", "cases", cells[0] + ".json"));
        problem = cells[1].Split(' ') switch
        {
            ["--credibility", var level] => problem with { Credibility = Number(level) },
            ["--ranking", var ranking] => problem with { Ranking = Enum.Parse<Ranking>(ranking, ignoreCase: true) },
            _ => problem,
        };

        var plan = problem.Solve(iterations: 20_000);

        Assert.Equal(Number(cells[3]), plan.RequiredLeftOut);
        Assert.Equal(Number(cells[4]), plan.Cost.Total, 1e-4);
    }

    [SharedDataFact]
    public void The_ceramics_case_reaches_its_best_known_cost()
    {
        var plan = ProblemFile.Read(SharedData.PathOf("cases", "ceramics.json")).Solve(iterations: 200_000);

        Assert.Equal((0, 20_378), (plan.RequiredLeftOut, plan.Cost.Total));
    }

    [Fact]
    public void Tiny_problems_that_mix_every_rule_reach_the_optimum_found_by_enumeration() =>
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var problem = RandomProblems.Create(seed, mostStops: 5);
            var optimum = Enumeration.Optimum(problem);

            var found = problem.Solve(iterations: 10_000).Rank;

            Assert.Equal((optimum.LeftOut, optimum.Routes), (found.LeftOut, found.Routes));
            Assert.Equal(optimum.Cost, found.Cost, 1e-6 * (1 + optimum.Cost));
        });

    [Fact]
    public void A_one_way_ring_is_found_although_no_stop_of_it_can_be_served_alone()
    {
        string[] places = [.. Enumerable.Range(0, 16).Select(place => $"p{place}")];
        var ring = new TravelMatrix(16, (from, to) => to == (from + 1) % 16 ? 1 : null);
        var problem = new Problem(
            [new Depot("p0")],
            [Line.Van],
            places[1..].Select(id => new Stop(id)),
            new Travel { Locations = places, Distance = ring });

        Assert.Equal((0, 0, 16), problem.Solve().Rank);
    }

    [Fact]
    public void Far_optional_stops_are_served_when_only_the_group_pays()
    {
        // The trip costs 218. One penalty is 30, and all ten are 300.
        var problem = Line.With([.. Enumerable.Range(100, 10).Select(x => Line.At(x) with { SkipPenalty = 30 })]);

        Assert.Equal(218, problem.Solve().Cost.Total);
    }

    [Fact]
    public void One_large_vehicle_replaces_many_small_ones_that_each_cost_less()
    {
        var truck = new VehicleType("truck") { Capacity = 40, FixedCost = 300 };
        var bike = new VehicleType("bike") { Capacity = 2, FixedCost = 50, Count = VehicleType.Unlimited };
        var problem = new Problem(
            [Line.Home], [bike, truck], Enumerable.Range(1, 40).Select(x => Line.At(x) with { Delivery = 1 }));

        Assert.Equal(300 + 80, problem.Solve(iterations: 10_000).Cost.Total);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
