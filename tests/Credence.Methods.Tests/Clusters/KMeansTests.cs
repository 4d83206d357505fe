using Credence.Crisp;
using Credence.Methods.Shared;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.Clusters;

public class KMeansTests
{
    [Fact]
    public void It_settles_on_the_means_of_two_groups_from_a_start_within_one()
    {
        Point[] points = OnLine(0, 2, 4, 10, 14);

        Clustering found = KMeans.Converge(OnLine(0, 2), centres => Clustering.ByNearest(points, centres), () => false);

        // The centres go from (0, 2) by (0, 7.5) and (1, 9.33) to (2, 12). Four points then lie 2 away.
        Assert.Equal(OnLine(2, 12), found.Centres);
        Assert.Equal([0, 0, 0, 1, 1], found.ClusterOf);
        Assert.Equal(4 * 2 * 2, found.SquaredErrors().Sum());
    }

    [Fact]
    public void An_empty_cluster_keeps_its_centre() =>
        Assert.Equal(OnLine(2, 50), Clustering.ByNearest(OnLine(1, 3), OnLine(0, 50)).Recentred().Centres);

    [Fact]
    public void A_full_cluster_passes_on_the_stop_that_loses_least()
    {
        Problem problem = OneDepot(Vans(2, 10), new[] { 4.0, 1, 2 }.Select(x => At(x, delivery: 5)));

        Assert.Equal([1, 0, 0], new ClusterLoads(RunOn(problem)).Around(OnLine(0, 10)).ClusterOf);
    }

    [Theory]
    [InlineData(4, 4, true)]
    [InlineData(0, 5, false)] // Pickups: 6 + 5.
    [InlineData(5, 0, false)] // Deliveries are only 3 + 5, but the pickups so far and the new delivery are 6 + 5.
    public void A_stop_joins_a_cluster_on_the_papers_conditions(double delivery, double pickup, bool joins)
    {
        Problem problem = OneDepot(Vans(2, 10), At(1, 0, 3, 6), At(2, 0, delivery, pickup));

        Assert.Equal([0, joins ? 0 : 1], new ClusterLoads(RunOn(problem)).Around(OnLine(0, 10)).ClusterOf);
    }

    private static Point[] OnLine(params double[] xs) => Array.ConvertAll(xs, x => new Point(x, 0, 0));
}
