using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>Looks for missing roads, and for legs that are longer than a way round by another stop.</summary>
internal static class TriangleInequality
{
    /// <summary>Up to this size every shortcut counts. Beyond it, small ones are not worth the slower search.</summary>
    private const int MostStopsToTestAll = 24;
    private const int Samples = 4_000;

    public static bool IsViolated(CrispProblem problem, Neighbours neighbours) =>
        problem.Travel.Distinct().Any(travel => problem.StopCount <= MostStopsToTestAll
            ? AnyAtAll(problem, travel)
            : ManyLarge(problem, travel, neighbours));

    private static bool AnyAtAll(CrispProblem problem, CrispTravel travel)
    {
        int nodes = problem.StopCount + Math.Min(problem.DepotCount, MostStopsToTestAll);
        for (int via = 0; via < problem.StopCount; via++)
        {
            for (int pair = 0; pair < nodes * nodes; pair++)
            {
                (int from, int to) = Math.DivRem(pair, nodes);
                if (from != to && Math.Min(from, to) < problem.StopCount && Saves(problem, travel, from, via, to, 1e-9))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool ManyLarge(CrispProblem problem, CrispTravel travel, Neighbours neighbours)
    {
        if (travel.Matrix is null)
        {
            return false;
        }

        int firstDepot = problem.StopCount;
        for (int stop = 0; stop < problem.StopCount; stop++)
        {
            int via = neighbours.Of(stop)[0];
            if (Saves(problem, travel, firstDepot, via, stop, 0.5)
                || Saves(problem, travel, stop, via, firstDepot, 0.5))
            {
                return true;
            }
        }

        RandomNumberGenerator random = new(0, 0);
        int found = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            int via = random.NextInt(problem.StopCount);
            (int from, int to) = (random.Pick(neighbours.Of(via)), random.Pick(neighbours.Of(via)));
            found += Saves(problem, travel, from, via, to, 0.2) ? 1 : 0;
        }

        return found > Samples / 100;
    }

    /// <summary>Whether there is no direct road, or going by way of a stop saves more than a share of it.</summary>
    private static bool Saves(CrispProblem problem, CrispTravel travel, int from, int via, int to, double share)
    {
        (CrispLeg direct, CrispLeg first, CrispLeg second) =
            (travel.Between(from, to), travel.Between(from, via), travel.Between(via, to));
        double kept = 1 - share;
        double minutes = first.Minutes + problem.Visits[via].Busy + second.Minutes;
        bool isShorter = first.Distance + second.Distance < kept * direct.Distance
            || first.Length + second.Length < kept * direct.Length
            || (problem.IsTimed && minutes < kept * direct.Minutes);
        return direct.IsMissing || (isShorter && !first.IsMissing && !second.IsMissing);
    }
}
