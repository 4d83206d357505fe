using Credence.Common;
using Credence.Crisp;
using Credence.Search.Annealing;
using Credence.Search.Insertion;
using Credence.Search.Operators;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Tests.Search;

public class SwapTailsTests
{
    /// <summary>Two rows of four stops, 1 apart, that lead away from the depot. Stops 0 to 3 are one row.</summary>
    private static readonly Problem Rows = new(
        [new Depot("home", Place.Xy(0, 0.5))],
        [new VehicleType("van") { Count = 2, Capacity = 4 }],
        Enumerable.Range(0, 8).Select(at => new Stop($"s{at}", Place.Xy(1 + (at % 4), at / 4)) { Delivery = 1 }));

    [Fact]
    public void Two_routes_that_cross_are_uncrossed()
    {
        // Both change rows between x = 2 and x = 3, on legs of √2 where 1 would do.
        int[][] crossed = [[0, 1, 6, 7], [4, 5, 2, 3]];

        Assert.Contains("0 1 2 3 | 4 5 6 7", Enumerable.Range(0, 20).Select(seed => Swapped(crossed, seed).Outline));
    }

    [Fact]
    public void No_swap_loses_or_repeats_a_stop() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var stops = Enumerable.Range(0, 8).ToArray();
        new Random(seed).Shuffle(stops);

        var (_, solution) = Swapped([stops[..4], stops[4..]], seed);

        Assert.Equal(Enumerable.Range(0, 8), RoutesOf(solution).SelectMany(route => route).Order());
        Assert.All(stops, stop => Assert.True(solution.RouteOf(stop).Stops.Contains(stop)));
    });

    private static (string Outline, WorkingSolution Solution) Swapped(int[][] routes, int seed)
    {
        var context = new SearchContext(new CrispProblem(Rows), 1);
        var random = new RandomNumberGenerator(seed, 1);
        var inserter = InserterFactory.Create(context, random);
        var solution = inserter.Solution;
        IndexedRoute[] given = [.. routes.Select((stops, unit) => new IndexedRoute(0, unit + 1, 0, 0, 0, stops))];
        new Construction(context, solution, new RuinAndRecreate(context, inserter, random, null))
            .Load(Subproblem.Whole(context.Problem, given, []));

        new SwapTails(context, solution, random).Try(solution.RouteOf(0), 0);

        return (string.Join(" | ", RoutesOf(solution).Select(route => string.Join(' ', route)).Order()), solution);
    }

    private static IEnumerable<int[]> RoutesOf(WorkingSolution solution) =>
        solution.UsedRoutes.Ids.ToArray().Select(id => solution.Fleet[id].Stops.ToArray());
}
