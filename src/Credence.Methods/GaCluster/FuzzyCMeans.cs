using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.GaCluster;

/// <summary>Fuzzy c-means: every point belongs to every cluster, and the more so the nearer its centre.</summary>
internal static class FuzzyCMeans
{
    private const int MostRounds = 100;

    /// <summary>It has settled when no centre moves by more than this share of the points' extent.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The centres on which it settles. A point's highest membership is that of its nearest centre.</summary>
    public static Point[] Converge(Point[] points, Point[] centres, double fuzziness, Func<bool> mustStop)
    {
        double leastMove = Tolerance * Tolerance * points.Max(point => point.SquaredDistanceTo(points[0]));
        bool isMoving = true;
        for (int round = 0; round < MostRounds && isMoving; round++)
        {
            Centroid[] sums = new Centroid[centres.Length];
            foreach (Point point in points)
            {
                if (mustStop())
                {
                    return centres;
                }

                double[] memberships = Memberships(point, centres, fuzziness);
                for (int cluster = 0; cluster < sums.Length; cluster++)
                {
                    sums[cluster].Add(point, Math.Pow(memberships[cluster], fuzziness));
                }
            }

            Point[] moved = [.. sums.Zip(centres, (sum, centre) => sum.Mean ?? centre)];
            isMoving = moved.Zip(centres).Any(pair => pair.First.SquaredDistanceTo(pair.Second) > leastMove);
            centres = moved;
        }

        return centres;
    }

    /// <summary>Shares of 1, going by distance ^ (−2 / (fuzziness − 1)). A centre on the point has all.</summary>
    public static double[] Memberships(Point point, Point[] centres, double fuzziness)
    {
        double[] squares = Array.ConvertAll(centres, centre => centre.SquaredDistanceTo(point));
        double least = squares.Min();
        double[] weights =
            Array.ConvertAll(squares, square => square == least ? 1 : Math.Pow(least / square, 1 / (fuzziness - 1)));
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
