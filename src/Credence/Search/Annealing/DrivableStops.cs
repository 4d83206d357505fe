using Credence.Crisp;

namespace Credence.Search.Annealing;

/// <summary>Mends a route that takes missing roads, by leaving out as few of its stops as it can.</summary>
internal static class DrivableStops
{
    /// <summary>How many stops in a row may be left out, which bounds the time on a very long route.</summary>
    private const int LongestJump = 100;

    /// <summary>The longest subsequence of the stops that has a road for every leg.</summary>
    public static int[] Of(CrispTravel travel, int start, int[] stops, int end)
    {
        int[] nodes = [start, .. stops, end];
        if (!nodes.Zip(nodes.Skip(1), travel.Between).Any(leg => leg.IsMissing))
        {
            return stops;
        }

        // By index: the most nodes on a path to it, or 0 with no path, and the index before it on that path.
        (int Count, int Before)[] paths = new (int, int)[nodes.Length];
        paths[0] = (1, 0);
        for (int to = 1; to < nodes.Length; to++)
        {
            for (int from = to == nodes.Length - 1 ? 0 : Math.Max(0, to - LongestJump); from < to; from++)
            {
                if (paths[from].Count > 0 && paths[from].Count >= paths[to].Count
                    && !travel.Between(nodes[from], nodes[to]).IsMissing)
                {
                    paths[to] = (paths[from].Count + 1, from);
                }
            }
        }

        Stack<int> kept = [];
        for (int index = paths[^1].Before; index > 0; index = paths[index].Before)
        {
            kept.Push(nodes[index]);
        }

        return [.. kept];
    }
}
