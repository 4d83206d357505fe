using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>Points shared out among centres.</summary>
/// <param name="Points">The points.</param>
/// <param name="Centres">One for each cluster, which may be empty.</param>
/// <param name="ClusterOf">By point; <see cref="NearestWithRoom.None"/> for one that found no room.</param>
internal sealed record Clustering(Point[] Points, Point[] Centres, int[] ClusterOf)
{
    /// <summary>Each point with its nearest centre.</summary>
    public static Clustering ByNearest(Point[] points, Point[] centres)
    {
        int[] clusterOf = new int[points.Length];
        for (int point = 0; point < points.Length; point++)
        {
            double least = double.PositiveInfinity;
            for (int cluster = 0; cluster < centres.Length; cluster++)
            {
                double square = points[point].SquaredDistanceTo(centres[cluster]);
                if (square < least)
                {
                    (least, clusterOf[point]) = (square, cluster);
                }
            }
        }

        return new Clustering(points, centres, clusterOf);
    }

    /// <summary>The same clusters with each centre at its members' mean. An empty one keeps its centre.</summary>
    public Clustering Recentred()
    {
        Centroid[] sums = new Centroid[Centres.Length];
        for (int point = 0; point < Points.Length; point++)
        {
            if (ClusterOf[point] != NearestWithRoom.None)
            {
                sums[ClusterOf[point]].Add(Points[point], weight: 1);
            }
        }

        return this with { Centres = [.. sums.Select((sum, cluster) => sum.Mean ?? Centres[cluster])] };
    }

    /// <summary>For each point in a cluster, the square of its distance from the centre.</summary>
    public IEnumerable<double> SquaredErrors() => Enumerable.Range(0, Points.Length)
        .Where(point => ClusterOf[point] != NearestWithRoom.None)
        .Select(point => Points[point].SquaredDistanceTo(Centres[ClusterOf[point]]));
}
