using Credence.Common;
using Credence.Crisp;
using Credence.Methods.GaCluster;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests.GaCluster;

public class CentreTests
{
    [Theory]
    [InlineData(0, 2, 1)]
    [InlineData(1, 2, 0.9)] // Distances of 1 and 3 pull as 1 to 1/9.
    [InlineData(1, 3, 0.75)] // And now as 1 to 1/3.
    public void A_membership_falls_with_distance(double x, double fuzziness, double share)
    {
        double[] shares = FuzzyCMeans.Memberships(new(x, 0, 0), [new(0, 0, 0), new(4, 0, 0)], fuzziness);

        Assert.Equal(share, shares[0], tolerance: 1e-12);
        Assert.Equal(1 - share, shares[1], tolerance: 1e-12);
    }

    [Fact]
    public void Fuzzy_c_means_finds_two_distant_pairs()
    {
        Point[] points = [new(0, 0, 0), new(2, 0, 0), new(100, 0, 0), new(102, 0, 0)];

        Point[] centres = FuzzyCMeans.Converge(points, points[..2], fuzziness: 2, () => false);

        Assert.Equal([1, 101], centres.Select(centre => Math.Round(centre.X, 2)).Order());
    }

    [Fact]
    public void Genetic_clustering_escapes_a_start_that_traps_k_means()
    {
        // Ten pairs, each 2 high and 100 from the next. At best every point is 1 from its pair's middle.
        Point[] points = [.. Enumerable.Range(0, 20).Select(index => new Point(index / 2 * 100, index % 2 * 2, 0))];
        Point[] start = points[..10];

        Clustering trapped = KMeans.Converge(start, centres => Clustering.ByNearest(points, centres), () => false);
        Point[] bred = new CentrePopulation(points, new(), new RandomNumberGenerator(1, 0), () => false).Evolve(start);

        Assert.True(CentrePopulation.Metric(trapped) > 100);
        Assert.Equal(20, CentrePopulation.Metric(Clustering.ByNearest(points, bred)));
    }
}
