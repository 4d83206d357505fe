using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>Each stop's nearest other stops, nearest first.</summary>
internal sealed class Neighbours
{
    private readonly int[] lists;
    private readonly int each;

    public Neighbours(CrispProblem problem, int threads)
    {
        int stops = problem.StopCount;
        CrispTravel travel = problem.Travel[0];
        KdTree? tree = travel.Matrix is null ? new KdTree(travel.Points, stops) : null;
        each = Math.Clamp(stops - 1, 0, stops <= 5_000 ? 96 : 24);
        lists = new int[stops * each];
        SpatialOrder = tree?.Order ?? [.. Enumerable.Range(0, stops)];

        int parts = Math.Clamp(stops / 2_000, 1, threads);
        ParallelJobs.Run(parts, part =>
        {
            NearestList nearest = new(each);
            foreach (int stop in SpatialOrder.AsSpan()[(stops * part / parts)..(stops * (part + 1) / parts)])
            {
                nearest.Clear();
                tree?.Search(stop, nearest);
                for (int other = 0; tree is null && other < stops; other++)
                {
                    nearest.Offer(other, other == stop ? double.PositiveInfinity : Apart(travel, stop, other));
                }

                nearest.Stops.CopyTo(lists.AsSpan(stop * each));
            }
        });
    }

    /// <summary>The stops in an order that keeps near ones together, where there are coordinates.</summary>
    public int[] SpatialOrder { get; }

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
