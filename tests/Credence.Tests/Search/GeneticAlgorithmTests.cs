using Credence.Search.Genetic;
using Credence.Search.Solutions;

namespace Credence.Tests.Search;

public class GeneticAlgorithmTests
{
    private const int Stops = 12;

    [Fact]
    public void The_genetic_algorithm_keeps_every_rule_and_ends_no_worse_than_it_began() =>
        Assert.All(Enumerable.Range(0, 12), seed =>
        {
            // Three threads of 20,000 steps are enough for a population.
            var problem = RandomProblems.Create(seed, mostStops: 15);

            var plan = Solver.Solve(problem, new SolveOptions { Iterations = 20_000, Threads = 3 });

            Assert.True(plan.IsValid && plan.Rank.CompareTo(problem.Solve(iterations: 0).Rank) <= 0);
        });

    [Fact]
    public void A_counted_genetic_algorithm_repeats_exactly()
    {
        var (problem, options) = (Scatter.Of(60), new SolveOptions { Iterations = 30_000, Threads = 2 });

        Assert.Equal(Solver.Solve(problem, options).Outline(), Solver.Solve(problem, options).Outline());
    }

    [Fact]
    public void A_route_exchange_has_every_stop_once_and_no_vehicle_twice()
    {
        var problem = Scatter.Of(100);
        Individual Solved(int steps) =>
            new(new([.. problem.Solve(steps).Routes.Select(route => route.Indexed)], [], default), 100);
        var (first, second) = (Solved(0), Solved(2_000));

        Assert.All(Enumerable.Range(0, 30), seed =>
        {
            var exchange = SelectiveRouteExchange.Of(first, second, new(seed, 1));

            Assert.Equal(
                Enumerable.Range(0, 100),
                exchange.Routes.SelectMany(route => route.Stops).Concat(exchange.Unassigned).Order());
            Assert.Distinct(exchange.Routes.Select(route => route.Unit));
            Assert.Subset(exchange.Unmatched.ToHashSet(), exchange.Unassigned.ToHashSet());
        });
    }

    [Fact]
    public void A_route_exchange_swaps_a_whole_area_where_both_parents_have_one()
    {
        var first = new Individual(Of(0, [0, 1, 2], [3, 4, 5], [6, 7, 8], [9, 10, 11]), Stops);
        var second = new Individual(Of(0, [0, 1, 3], [2, 4, 5], [6, 7, 9], [8, 10, 11]), Stops);

        var offspring = Enumerable.Range(0, 30)
            .Select(seed => SelectiveRouteExchange.Of(first, second, new(seed, 1)).Routes)
            .Select(routes => string.Join(" | ", routes.Select(route => string.Join(' ', route.Stops)).Order()));

        Assert.Equal(
            ["0 1 2 | 3 4 5 | 6 7 9 | 8 10 11", "0 1 3 | 2 4 5 | 6 7 8 | 9 10 11"], offspring.Distinct().Order());
    }

    [Fact]
    public void A_full_population_drops_its_worst()
    {
        var population = new Population(size: 2, Stops);

        population.Add(Of(30, [0, 1, 2, 3]), 0);
        population.Add(Of(10, [0, 2, 1, 3]), 0);
        population.Add(Of(20, [1, 0, 3, 2]), 0);
        population.Add(Of(40, [2, 0, 3, 1]), 0);

        Assert.Equal([10, 20], population.Individuals.Select(individual => individual.Score.Cost));
    }

    [Theory]
    [InlineData(9, 9)]
    [InlineData(11, 10)]
    public void Of_two_that_drive_the_same_legs_either_way_only_the_better_stays(double newcomer, double kept)
    {
        var population = new Population(size: 5, Stops);

        population.Add(Of(10, [0, 1, 2, 3]), 0);
        population.Add(Of(newcomer, [3, 2, 1, 0]), 0);

        Assert.Equal(kept, Assert.Single(population.Individuals).Score.Cost);
    }

    private static Solution Of(double cost, params int[][] routes) =>
        new([.. routes.Select((stops, unit) => new IndexedRoute(0, unit + 1, 0, 0, 0, stops))], [], new(0, 0, cost));
}
