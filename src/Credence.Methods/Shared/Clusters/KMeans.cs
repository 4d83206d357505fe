using Credence.Common;
using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>K-means: points go to centres and centres to the mean of their points, until nothing moves.</summary>
internal static class KMeans
{
    /// <summary>Clusters of limited room can trade the same points for ever.</summary>
    private const int MostRounds = 50;

    /// <summary>So many of the points, none taken twice.</summary>
    public static Point[] RandomCentres(Point[] points, int count, RandomNumberGenerator random)
    {
        Point[] shuffled = [.. points];
        random.Shuffle<Point>(shuffled);
        return shuffled[..count];
    }

    /// <summary>The clusters on which it settles. It makes one round at least.</summary>
    /// <param name="centres">Where it begins.</param>
    /// <param name="assign">Shares the points out among centres.</param>
    /// <param name="mustStop">Asked between rounds.</param>
    public static Clustering Converge(Point[] centres, Func<Point[], Clustering> assign, Func<bool> mustStop)
    {
        for (int round = 1; ; round++)
        {
            Clustering clustering = assign(centres).Recentred();
            if (clustering.Centres.AsSpan().SequenceEqual(centres) || round == MostRounds || mustStop())
            {
                return clustering;
            }

            centres = clustering.Centres;
        }
    }
}
