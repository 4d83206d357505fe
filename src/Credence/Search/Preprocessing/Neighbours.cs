using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>For each stop, a list of others that are near it, nearest first.</summary>
/// <param name="lists">The lists, one after another.</param>
/// <param name="each">The length of each.</param>
/// <param name="spatialOrder">The stops in an order that keeps near ones together, where there are coordinates.</param>
internal sealed class Neighbours(int[] lists, int each, int[] spatialOrder)
{
    public int[] SpatialOrder => spatialOrder;

    /// <summary>Each stop's nearest other stops.</summary>
    public static Neighbours Find(CrispProblem problem, int threads) =>
        Among(problem, [.. Enumerable.Range(0, problem.StopCount)], threads);

    /// <summary>The same among some of the stops, each of which goes by its index in that list.</summary>
    public static Neighbours Among(CrispProblem problem, int[] stops, int threads)
    {
        (CrispTravel travel, int count) = (problem.Travel[0], stops.Length);
        KdTree? tree = travel.Matrix is null ? new KdTree(Array.ConvertAll(stops, stop => travel.Points[stop])) : null;
        int each = Math.Clamp(count - 1, 0, problem.StopCount <= 5_000 ? 96 : 24);
        int[] lists = new int[count * each];
        int[] order = tree?.Order ?? [.. Enumerable.Range(0, count)];
        int parts = Math.Clamp(count / 2_000, 1, threads);
        ParallelJobs.Run(parts, part =>
        {
            NearestList nearest = new(each);
            foreach (int own in order.AsSpan()[(count * part / parts)..(count * (part + 1) / parts)])
            {
                nearest.Clear();
                tree?.Search(own, nearest);
                for (int other = 0; tree is null && other < count; other++)
                {
                    nearest.Offer(
                        other, other == own ? double.PositiveInfinity : Apart(travel, stops[own], stops[other]));
                }

                nearest.Stops.CopyTo(lists.AsSpan(own * each));
            }
        });
        return new Neighbours(lists, each, order);
    }

    /// <summary>The shorter way between two stops; the largest number if there is no road either way.</summary>
    public static double Apart(CrispTravel travel, int a, int b)
    {
        (CrispLeg there, CrispLeg back) = (travel.Between(a, b), travel.Between(b, a));
        return Math.Min(
            there.IsMissing ? double.MaxValue : there.Distance, back.IsMissing ? double.MaxValue : back.Distance);
    }

    public ReadOnlySpan<int> Of(int stop) => lists.AsSpan(stop * each, each);

    public ReadOnlySpan<int> Of(int stop, int most) => lists.AsSpan(stop * each, Math.Min(each, most));
}
