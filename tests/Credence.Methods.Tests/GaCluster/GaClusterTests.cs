using Credence.Methods.Tests.Clusters;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.GaCluster;

public class GaClusterTests() : ClusterMethodTests("ga-cluster", "furniture-time-slots.json", takesWindows: true)
{
    protected override Problem PapersProblem { get; } = ProblemGenerator.Mirabi(
        Sources.Create(depots: 2, stops: 1).With(stops: Orders.Scattered(seed: 1, count: 30)));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void It_finds_the_cheapest_of_all_orders_under_soft_windows(int seed)
    {
        Problem problem = ProblemGenerator.Mirabi(OneDepot(Vans(1, 10), Orders.Scattered(seed, 7)), 0.2, seed);

        CheckedPlan plan = Solve(problem, new GaClusterMethod(), iterations: 200);

        Assert.Equal(Orders.LeastCost(problem), plan.Cost.Total, tolerance: 1e-6);
        Assert.True(plan.Cost.Total <= plan.Search.Figures["firstCost"] + 1e-6);
    }

    [Theory]
    [InlineData(false, 1000, "east", 100)]
    [InlineData(true, 1000, "west", 180)]
    [InlineData(false, 50, "west", 180)] // The east has closed before the van could be there.
    public void A_route_ends_at_the_nearest_depot_or_where_it_began(bool returns, int closes, string end, double cost)
    {
        Problem problem = new(
            [new Depot("west", Place.Xy(0, 0)), new Depot("east", Place.Xy(100, 0)) { Window = new(0, closes) }],
            [new VehicleType("van") { Start = "west", End = DepotChoice.Any }],
            [At(90), At(30)]);

        CheckedPlan plan = Solve(problem, new GaClusterMethod { ReturnToStart = returns }, iterations: 5);

        Assert.Equal((end, cost), (plan.Plan.Routes[0].End, plan.Cost.Total));
    }

    [Theory]
    [InlineData("genetic")]
    [InlineData("k-means")]
    [InlineData("fuzzy-c-means")]
    public void Each_clustering_gives_two_towns_a_van_each(string clustering)
    {
        Problem problem = OneDepot(Vans(2, 10), At(-52), At(50), At(-50), At(52));
        PublishedMethod method = (PublishedMethod)MethodCatalog.Create("ga-cluster", $"clustering={clustering}");

        CheckedPlan plan = Solve(problem, method, iterations: 1);

        Assert.Equal((2, 4 * 52), (plan.Routes.Count, plan.Cost.Total));
        Assert.Equal(4, plan.Search.Figures["clusteringMetric"], tolerance: 1e-3);
    }

    [Theory]
    [InlineData(5, null, 5)]
    [InlineData(VehicleType.Unlimited, null, 3)] // 8 loads of 3 in vans of 10.
    [InlineData(5, 4, 4)]
    [InlineData(5, 50, 5)]
    public void There_is_a_cluster_for_each_vehicle_unless_told_otherwise(int vans, int? asked, int clusters)
    {
        Problem problem = OneDepot(Vans(vans, 10), Enumerable.Range(1, 8).Select(x => At(x, delivery: 3)));

        Assert.Equal(
            clusters, Solve(problem, new GaClusterMethod { Clusters = asked }, 1).Search.Figures["clusters"]);
    }

    [Fact]
    public void It_ends_after_its_generations() =>
        Assert.Equal(4, Solve(PapersProblem, new GaClusterMethod { Generations = 4 }, 100).Search.Iterations);

    [Theory]
    [InlineData("clusters", "0")]
    [InlineData("generations", "0")]
    [InlineData("cluster-generations", "0")]
    [InlineData("population-size", "1")]
    [InlineData("crossover-rate", "1.1")]
    [InlineData("mutation-rate", "-1")]
    [InlineData("fuzziness", "1")]
    public void An_option_out_of_range_is_named(string name, string value) => Assert.Equal(
        name, Assert.Throws<InputException>(() => MethodCatalog.Create("ga-cluster", $"{name}={value}")).Place);
}
