using Credence.Methods.Tests.Clusters;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.KMeansAco;

public class KMeansAcoTests() : ClusterMethodTests("kmeans-aco", "returnable-bottles.json", takesWindows: false)
{
    protected override Problem PapersProblem { get; } = ProblemGenerator.Nadizadeh(NadizadehSize.Medium);

    [Theory]
    [InlineData(false, 4)] // The highs: deliveries are 6 × 4 = 24 and pickups 6 × 6 = 36, in vans of 10.
    [InlineData(true, 2)] // The likely values: 6 × 3 = 18 and 6 × 2 = 12.
    public void Equation_18_counts_the_clusters(bool atCredibility, int clusters)
    {
        IEnumerable<Stop> stops = Enumerable.Range(1, 6)
            .Select(x => At(x) with { Delivery = new Estimate(1, 3, 4), Pickup = new Estimate(1, 2, 6) });
        Problem problem = OneDepot(Vans(9, 10), stops) with { Credibility = 0.5 };

        CheckedPlan plan = Solve(problem, new KMeansAcoMethod { CountAtCredibility = atCredibility }, 1);

        Assert.Equal(clusters, plan.Search.Figures["firstClusterCount"]);
    }

    [Fact]
    public void The_objective_adds_the_simulated_cost_of_failures()
    {
        // Half of all days want more than the van's 10, and the extra trip is 2 × 30.
        Problem problem = OneDepot(Vans(1, 10), At(30) with { Delivery = new Estimate(5, 10, 15) });

        IReadOnlyDictionary<string, double> figures =
            Solve(problem with { Credibility = 0.5 }, new KMeansAcoMethod(), 1).Search.Figures;

        Assert.Equal(30, figures["failureCost"], tolerance: 3);
        Assert.Equal(60 + figures["failureCost"], figures["totalCost"], tolerance: 1e-9);
    }

    [Fact]
    public void A_longer_plan_wins_if_it_fails_less()
    {
        // Only the stops at (100, ±1) are in doubt, and they pass 10 together on half of all days: 200 more each time.
        // Paired with a sure 2 instead, each fits even at its high. That is under 30 longer.
        Estimate doubtful = new(2, 5, 8);
        Problem problem = OneDepot(
            Vans(2, 10),
            At(100, 1) with { Delivery = doubtful },
            At(100, -1) with { Delivery = doubtful },
            At(110, 1, delivery: 2),
            At(110, -1, delivery: 2));

        CheckedPlan plan = Solve(problem with { Credibility = 0.5 }, new KMeansAcoMethod(), iterations: 30);

        Assert.Equal(0, plan.Search.Figures["failureCost"]);
        Assert.True(plan.Cost.Total > 202.1 + 222.1);
    }

    [Fact]
    public void It_ends_after_its_restarts() =>
        Assert.Equal(4, Solve(PapersProblem, new KMeansAcoMethod { Restarts = 4 }, 100).Search.Iterations);

    [Fact]
    public void It_refuses_windows()
    {
        Problem problem = OneDepot(Vans(1, 10), At(1) with { Window = new(0, 10) });

        InputException error = Assert.Throws<InputException>(() => Solve(problem, new KMeansAcoMethod(), 1));

        Assert.Contains("hard windows", error.Message);
    }

    [Theory]
    [InlineData("restarts", "0")]
    [InlineData("ants", "0")]
    [InlineData("ant-rounds", "0")]
    [InlineData("visibility", "11")]
    [InlineData("evaporation", "-0.1")]
    [InlineData("greed", "NaN")]
    [InlineData("simulation-runs", "0")]
    public void An_option_out_of_range_is_named(string name, string value) => Assert.Equal(
        name, Assert.Throws<InputException>(() => MethodCatalog.Create("kmeans-aco", $"{name}={value}")).Place);
}
