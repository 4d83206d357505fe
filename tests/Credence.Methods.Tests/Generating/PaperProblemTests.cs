namespace Credence.Methods.Tests;

public class PaperProblemTests
{
    [Theory]
    [InlineData(NadizadehSize.Small, 2, 30, 3, 600)]
    [InlineData(NadizadehSize.Medium, 4, 50, 3, 500)]
    [InlineData(NadizadehSize.Large, 10, 100, 4, 400)]
    public void Nadizadeh_has_the_papers_sizes_and_ranges(
        NadizadehSize size, int depots, int stops, int vans, double capacity)
    {
        Problem problem = ProblemGenerator.Nadizadeh(size);

        Assert.Equal((depots, depots, stops), (problem.Depots.Count, problem.Vehicles.Count, problem.Stops.Count));
        Assert.All(problem.Vehicles, van =>
            Assert.Equal((vans, (Amount)capacity, 20.0), (van.Count, van.Capacity, van.FixedCost)));
        Assert.All(problem.Stops, stop => Assert.True(stop.Place is { X: >= 0 and <= 50, Y: >= 0 and <= 50 }));
        Assert.All(
            problem.Stops.SelectMany(stop => new[] { stop.Delivery[""], stop.Pickup[""] }),
            demand => Assert.True(demand is { Low: >= 10 and <= 25, Likely: >= 26 and <= 50, High: >= 51 and <= 80 }));
    }

    [Fact]
    public void ChenWang_splits_a_customer_into_two_stops_that_together_take_its_time()
    {
        Problem source = Sources.Create(depots: 1, stops: 5).WithWindows();
        source = source.With(stops: source.Stops.Select(stop => stop with { Pickup = 20 }));

        Problem problem = ProblemGenerator.ChenWang(source, customers: 2);

        // The source's service of 8 becomes 4 for access and 2 for each stop, and the windows move by what
        // precedes them.
        Assert.Equal(["1-delivery", "1-pickup", "2-delivery", "2-pickup"], problem.Stops.Select(stop => stop.Id));
        Stop either = source.Stops[0] with { Access = 4, Service = new(1.5, 2, 2.5) };
        Assert.Equal(either with { Id = "1-delivery", Pickup = Amount.None, Window = new(104, 134) }, problem.Stops[0]);
        Estimate pickup = new(15, 20, 25);
        Assert.Equal(
            either with { Id = "1-pickup", Delivery = Amount.None, Pickup = pickup, Window = new(106, 136) },
            problem.Stops[1]);
        Assert.Equal((Objective.Vehicles, new Estimate(0.75, 1, 1.25)), (problem.Objective, problem.Travel.Spread));
    }

    [Fact]
    public void ChenWang_draws_missing_pickups_from_the_deliveries_and_keeps_them_when_cut_short()
    {
        Problem source = Sources.Create(depots: 1, stops: 5);

        Problem problem = ProblemGenerator.ChenWang(source);

        Assert.All(
            problem.Stops.Where((_, index) => index % 2 == 1),
            stop => Assert.Contains(stop.Pickup[""].Value.Likely, new double[] { 10, 20, 30, 40, 50 }));
        Assert.Equal(problem.Stops.Take(6), ProblemGenerator.ChenWang(source, customers: 3).Stops);
    }

    [Fact]
    public void ChenWang_keeps_the_rows_of_a_matrix() =>
        Assert.Equal(8e9, Solving.ByEngine(ProblemGenerator.ChenWang(Solving.Case("huge-legs"))).Distance);

    [Fact]
    public void Mirabi_prices_both_edges_of_a_window_and_frees_the_end()
    {
        Problem problem = ProblemGenerator.Mirabi(Sources.Create(depots: 2, stops: 3).WithWindows(), penalty: 2);

        Assert.All(problem.Stops, stop =>
            Assert.True(stop is { Window: { From: 100, To: 130 }, EarlyPenalty: 2, LatePenalty: 2 }));
        Assert.All(problem.Vehicles, van => Assert.True(van is { End.Ids.Count: 0, MaxDuration: null, Count: 2 }));
        Assert.All(problem.Depots, depot => Assert.Equal(default, depot.Window));
    }

    [Fact]
    public void Mirabi_draws_windows_where_the_source_has_none() => Assert.All(
        ProblemGenerator.Mirabi(Sources.Create(depots: 2, stops: 20)).Stops,
        stop => Assert.True(
            stop.Window is { From: >= 60 and < 480 } && stop.Window.To - stop.Window.From is >= 90 and < 180));

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        Problem source = Sources.Create(depots: 1, stops: 5);

        Assert.Equal("size", Refusal(() => ProblemGenerator.Nadizadeh((NadizadehSize)9)));
        Assert.Equal("customers", Refusal(() => ProblemGenerator.ChenWang(source, customers: 6)));
        Assert.Equal("penalty", Refusal(() => ProblemGenerator.Mirabi(source, penalty: -1)));
        Assert.Equal("stops", Refusal(() => ProblemGenerator.Lifelike(0)));
        Assert.Equal("stops", Refusal(() => ProblemGenerator.Lifelike(Limits.Stops + 1)));
        Assert.Equal("sources", Refusal(() => ProblemGenerator.Saffarian([])));
        Assert.Equal("sources[1]", Refusal(() => ProblemGenerator.Saffarian([source, Solving.Case("overnight")])));

        static string Refusal(Func<Problem> generate) => Assert.Throws<InputException>(generate).Place;
    }
}
