namespace Credence.Methods.Tests;

public class CoevolutionMethodTests : EvolvingMethodTests
{
    protected override PublishedMethod Quick { get; } =
        new CoevolutionMethod { DiversifyingSize = 6, IntensifyingSize = 6 };

    protected override Problem PapersKind { get; } = Scattered(customers: 25);

    /// <summary>The paper's kind of problem, with its customers and their windows at random.</summary>
    internal static Problem Scattered(int customers)
    {
        Random random = new(customers);
        Problem source = Sources.Create(depots: 1, customers, capacity: 100);
        return ProblemGenerator.ChenWang(source.With(stops: source.Stops.Select(stop => stop with
        {
            Place = Place.Xy(random.Next(-40, 40), random.Next(-40, 40)),
            Delivery = random.Next(5, 45),
            Window = new(random.Next(0, 90), random.Next(100, 200)),
        })));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    public void It_reaches_the_exact_optimum_of_a_small_problem(double credibility)
    {
        Problem problem = Scattered(customers: 4) with { Credibility = credibility };

        Solving.AssertAsGood(Solving.Exactly(problem), Solve(problem, generations: 50));
    }

    [Fact]
    public void It_calls_twice_at_some_hotels_to_need_one_van()
    {
        Problem problem = Example("hotel-linen");

        Solving.AssertAsGood(Solving.ByEngine(problem), Solve(problem, generations: 100));
    }

    [Fact]
    public void It_gains_on_its_start_and_ends_when_its_patience_does()
    {
        CoevolutionMethod method = new() { DiversifyingSize = 6, IntensifyingSize = 6, Patience = 7 };

        SearchReport report = Solve(PapersKind, generations: 10_000, method: method).Search;

        Assert.True(report.Figures["intensifyingCost"] < report.Figures["insertionCost"]);
        Assert.Equal(report.Figures["bestGeneration"] + 7, report.Iterations);
    }

    [Fact]
    public void It_refuses_periods_by_name() => Assert.Contains(
        "periods", Assert.Throws<InputException>(() => Solve(Solving.Case("two-periods"), 1)).Message);

    [Theory]
    [InlineData("diversifying-size")]
    [InlineData("intensifying-size")]
    [InlineData("patience")]
    public void An_option_of_0_is_refused_by_name(string name) => Assert.StartsWith(
        name, Assert.Throws<InputException>(() => MethodCatalog.Create("coevolution", $"{name}=0")).Message);

    protected override Problem Accepted(Problem problem) => problem.With(
        vehicles: problem.Vehicles.Select((type, index) => type with
        {
            Start = problem.Depots[index % problem.Depots.Count].Id,
            End = type.End is null ? null : (DepotChoice)problem.Depots[0].Id,
        }),
        stops: problem.Stops.Select(stop => stop with { Periods = [] }),
        travel: problem.Travel with { Periods = new Dictionary<string, Travel>() },
        periods: []);
}
