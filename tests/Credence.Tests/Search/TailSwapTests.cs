using Credence.Crisp;
using Credence.Search;
using Credence.Search.Moves;
using Credence.Search.Phases;
using Credence.Search.Tours;

namespace Credence.Tests.Search;

public class TailSwapTests
{
    /// <summary>Two rows of four stops, 1 apart, that lead away from the depot. Stops 0 to 3 are one row.</summary>
    private static readonly Problem Rows = new(
        [new Depot("home", Place.Xy(0, 0.5))],
        [new VehicleType("van") { Count = 2, Capacity = 4 }],
        Enumerable.Range(0, 8).Select(at => new Stop($"s{at}", Place.Xy(1 + (at % 4), at / 4)) { Delivery = 1 }));

    [Fact]
    public void Two_tours_that_cross_are_uncrossed()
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

        Assert.Equal(Enumerable.Range(0, 8), ToursOf(solution).SelectMany(tour => tour).Order());
        Assert.All(stops, stop => Assert.True(solution.TourOf(stop).Stops.Contains(stop)));
    });

    private static (string Outline, Solution Solution) Swapped(int[][] tours, int seed)
    {
        var landscape = new Landscape(new CrispProblem(Rows), 1);
        var dice = new Credence.Search.Dice(seed, 1);
        var inserter = landscape.HotCode.NewInserter(landscape, dice);
        var solution = inserter.Solution;
        ResolvedRoute[] routes = [.. tours.Select((stops, unit) => new ResolvedRoute(0, unit + 1, 0, 0, 0, stops))];
        new Construction(landscape, solution, new RuinAndRecreate(landscape, inserter, dice, null))
            .Load(Region.Whole(landscape.Problem, routes, []));

        new TailSwap(landscape, solution, dice).Try(solution.TourOf(0), 0);

        return (string.Join(" | ", ToursOf(solution).Select(tour => string.Join(' ', tour)).Order()), solution);
    }

    private static IEnumerable<int[]> ToursOf(Solution solution) =>
        solution.Driven.Ids.ToArray().Select(id => solution.Fleet[id].Stops.ToArray());
}
