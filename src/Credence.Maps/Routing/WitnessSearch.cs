using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Graph;

namespace Credence.Maps.Routing;

/// <summary>
/// Looks for paths that make shortcuts needless. Giving up early costs a shortcut, never a wrong answer.
/// </summary>
internal sealed class WitnessSearch(ShrinkingGraph graph, int nodes)
{
    private const int MostSettled = 100;

    private readonly Label[] labels = new Label[nodes];
    private readonly MinHeap heap = new();
    private int round;

    /// <summary>How many arcs all searches so far have looked at.</summary>
    public long Work { get; private set; }

    /// <summary>Adds the shortcuts from one neighbour that contracting a node would need.</summary>
    /// <param name="node">The node to go round.</param>
    /// <param name="entry">An arc into it, with its tail as its head.</param>
    /// <param name="shortcuts">Gets each shortcut with its tail.</param>
    [MethodImpl(HotPath.Options)]
    public void AddShortcuts(int node, Arc entry, List<(int Tail, Arc Arc)> shortcuts)
    {
        // Each target begins just above its weight by way of the node, so that only a witness can lower it.
        round++;
        Span<Arc> exits = graph[node];
        foreach (Arc exit in exits)
        {
            labels[exit.Head] = new Label(round, (entry.Cost + exit.Cost).Weight + 1, IsOpenTarget: true);
        }

        labels[node] = new Label(round, -1, false);
        labels[entry.Head] = new Label(round, 0, false);
        Search(entry.Head, exits);
        foreach (Arc exit in exits)
        {
            if (labels[exit.Head].IsOpenTarget)
            {
                shortcuts.Add((entry.Head, new Arc(exit.Head, entry.Cost + exit.Cost, node)));
            }
        }
    }

    [MethodImpl(HotPath.Options)]
    private void Search(int start, Span<Arc> exits)
    {
        heap.Clear();
        heap.Push(0, start);
        int bound = Bound(exits);
        for (int settled = 0; settled < MostSettled && heap.Count > 0 && heap.LeastKey < bound;)
        {
            (int weight, int node) = heap.Pop();
            if (weight > labels[node].Weight)
            {
                continue;
            }

            settled++;
            Work += graph[node].Length;
            foreach (ref Arc arc in graph[node])
            {
                int sum = weight + arc.Cost.Weight;
                ref Label label = ref labels[arc.Head];
                if (sum < bound && (label.Round != round || sum < label.Weight))
                {
                    bool isWitness = label.Round == round && label.IsOpenTarget;
                    label = new Label(round, sum, false);
                    heap.Push(sum, arc.Head);
                    bound = isWitness ? Bound(exits) : bound;
                }
            }
        }
    }

    /// <summary>No path of this weight or more can be a witness for a target that still lacks one.</summary>
    [MethodImpl(HotPath.Options)]
    private int Bound(Span<Arc> exits)
    {
        int bound = 0;
        foreach (ref Arc exit in exits)
        {
            bound = labels[exit.Head].IsOpenTarget ? Math.Max(bound, labels[exit.Head].Weight) : bound;
        }

        return bound;
    }

    private readonly record struct Label(int Round, int Weight, bool IsOpenTarget);
}
