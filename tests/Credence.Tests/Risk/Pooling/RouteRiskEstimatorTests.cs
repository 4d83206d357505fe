using Credence.Crisp;
using Credence.Risk;
using static Credence.Tests.Line;

namespace Credence.Tests.Risk.Pooling;

/// <summary>The search's formulas, against closed forms and against the simulation.</summary>
public class RouteRiskEstimatorTests
{
    private static readonly Estimate Skewed = new(5, 10, 25);
    private static readonly Estimate LongTailed = Estimate.FromQuantiles([(0, 0), (0.5, 10), (0.9, 30), (1, 130)]);
    private static readonly Travel Traffic = new() { Spread = new Estimate(0.75, 1, 1.5) };

    private static readonly Dictionary<string, Problem> Routes = new()
    {
        ["two skewed stops"] = With(Van with { Capacity = 37 }, Row(2, stop => stop with { Delivery = Skewed })),
        ["ten stops"] = With(Van with { Capacity = 155 }, Row(10, stop => stop with { Delivery = Skewed })),
        ["estimated capacity"] =
            With(Van with { Capacity = new Estimate(70, 90, 95) }, Row(5, stop => stop with { Delivery = Skewed })),
        ["pickups only"] = With(Van with { Capacity = 82 }, Row(5, stop => stop with { Pickup = Skewed })),
        ["exchanges"] =
            With(Van with { Capacity = 103 }, Row(6, stop => stop with { Delivery = Skewed, Pickup = Skewed })),
        ["on arrival"] = OnArrival(
            With(Van with { Capacity = 92 }, Row(3, stop => stop with { Delivery = Skewed, Pickup = Skewed }))),
        ["two dimensions"] = With(
            Van with { Capacity = Amount.Of(("kg", 84), ("m3", 84)) },
            Row(5, stop => stop with { Delivery = Amount.Of(("kg", Skewed), ("m3", Skewed)) })),
        ["deadline"] = With(Van with { Shift = new(0, 121) }, Row(3, stop => stop with { Service = Skewed }))
            .With(travel: Traffic),
        ["long tails"] = With(Van with { Capacity = 330 }, Row(10, stop => stop with { Delivery = LongTailed })),
        ["long tails on busy days"] = Tied(
            0.3, With(Van with { Capacity = 430 }, Row(10, stop => stop with { Delivery = LongTailed }))),
        ["exchanges on busy days"] = Tied(
            0.5, With(Van with { Capacity = 115 }, Row(6, stop => stop with { Delivery = Skewed, Pickup = Skewed }))),
        ["deadline on slow days"] = Tied(
            0.5,
            With(Van with { Shift = new(0, 134) }, Row(3, stop => stop with { Service = Skewed }))
                .With(travel: Traffic)),
        ["after a likely wait"] = With(
            At(40) with { Window = new(44, 90), Service = Skewed },
            At(60) with { Window = new(0, 91) }).With(travel: Traffic),
    };

    public static TheoryData<string> RouteNames => [.. Routes.Keys];

    [Theory]
    [MemberData(nameof(RouteNames))]
    public void The_formula_comes_within_a_quarter_of_the_simulated_risk(string name)
    {
        var problem = Routes[name] with { Credibility = 0.5 };
        var policy = new RiskPolicy(new SolveOptions { ServiceLevel = 0.95 }, problem.Stops.Count);
        var estimator = new RouteRiskEstimator(problem, new CrispProblem(problem), new Distributions(problem), policy);

        var (route, estimated) = estimator.Estimate(problem.InOrder().Routes[0].Indexed);

        var simulated = Simulator.Simulate(
            Checker.Check(problem, new Plan([route.Named(problem)])), new() { Runs = 100_000 }).WorstRisk();
        Assert.InRange(simulated, 0.02, 0.15);
        Assert.InRange(estimated, 0.8 * simulated, 1.25 * simulated);
    }

    [Fact]
    public void Skew_is_allowed_for_where_the_normal_law_errs_most()
    {
        // The right triangle on [0, 1] passes x with chance (1 − x)². At its mean plus 1.645 σ = 0.721 that is 7.8%,
        // not 5%.
        var triangle = Cumulants.Triangular(0, 0, 1);

        Assert.InRange(Exceedance.Of(triangle, 0.721).Probability, 0.065, 0.085);
        Assert.Equal(0, Exceedance.Of(triangle, 1).Probability);
    }

    [Fact]
    public void A_product_has_the_moments_of_its_factors_multiplied()
    {
        // For that triangle E[Xᵏ] = 2 / ((k + 1)(k + 2)): 1/3, 1/6, 1/10.
        var product = Cumulants.Triangular(0, 0, 1).Times(Cumulants.Triangular(0, 0, 1));

        Assert.Equal(1.0 / 9, product.Mean, 1e-12);
        Assert.Equal((1.0 / 36) - (1.0 / 81), product.Variance, 1e-12);
        Assert.Equal((1.0 / 100) - (3.0 / 9 / 36) + (2.0 / 729), product.Third, 1e-12);
    }

    private static Problem Tied(double correlation, Problem problem) =>
        problem with { Correlation = Correlation.Overall(correlation) };

    private static Problem OnArrival(Problem problem) => problem with { DeliveriesKnown = DeliveriesKnown.OnArrival };

    private static Stop[] Row(int count, Func<Stop, Stop> dress) =>
        [.. Enumerable.Range(1, count).Select(index => dress(At(10 * index)))];
}
