using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>Sends each point to the nearest target that takes it: stops to clusters, and clusters to depots.</summary>
internal static class NearestWithRoom
{
    public const int None = -1;

    /// <summary>Each point's target, or <see cref="None"/>.</summary>
    /// <remarks>Those that would lose most by their second choice go first.</remarks>
    /// <param name="points">What is sent.</param>
    /// <param name="targets">One at least.</param>
    /// <param name="tryTake">Given a point and a target, takes up room there if there is any.</param>
    public static int[] Assign(Point[] points, Point[] targets, Func<int, int, bool> tryTake)
    {
        (int Nearest, double Regret)[] choices = Array.ConvertAll(points, point => FirstChoice(point, targets));
        int[] taken = new int[points.Length];
        foreach (int point in Enumerable.Range(0, points.Length).OrderByDescending(point => choices[point].Regret))
        {
            taken[point] = tryTake(point, choices[point].Nearest) ? choices[point].Nearest : NextChoice(point);
        }

        return taken;

        int NextChoice(int point) => Enumerable.Range(0, targets.Length)
            .OrderBy(target => points[point].SquaredDistanceTo(targets[target]))
            .Where(target => tryTake(point, target))
            .FirstOrDefault(None);
    }

    private static (int Nearest, double Regret) FirstChoice(Point point, Point[] targets)
    {
        (int nearest, double first, double second) = (0, double.MaxValue, double.MaxValue);
        for (int target = 0; target < targets.Length; target++)
        {
            double square = point.SquaredDistanceTo(targets[target]);
            if (square < second)
            {
                (nearest, first, second) = square < first ? (target, square, first) : (nearest, first, square);
            }
        }

        return (nearest, Math.Sqrt(second) - Math.Sqrt(first));
    }
}
