using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Graph;

namespace Credence.Maps.Routing;

/// <summary>Dijkstra's search up one side of a hierarchy. It serves one thread, for any number of searches.</summary>
/// <param name="arcs">The arcs to follow.</param>
/// <param name="opposite">Those of the other side, which can show that a node was reached by a detour.</param>
internal sealed class UpwardSearch(AdjacencyArray arcs, AdjacencyArray opposite)
{
    private readonly Label[] labels = new Label[arcs.NodeCount];
    private readonly MinHeap heap = new();
    private int round;

    /// <param name="seeds">The nodes to begin at, each with what it has cost already.</param>
    public void Start(IEnumerable<Arc> seeds)
    {
        round++;
        heap.Clear();
        foreach (Arc seed in seeds)
        {
            Reach(seed.Head, seed.Cost, -1);
        }
    }

    /// <summary>Settles the nearest node that is left; false if none is.</summary>
    [MethodImpl(HotPath.Options)]
    public bool Next(out int node, out Cost cost)
    {
        while (heap.Count > 0)
        {
            (int weight, node) = heap.Pop();
            cost = labels[node].Cost;
            if (weight == cost.Weight && !IsStalled(node, weight))
            {
                foreach (ref readonly Arc arc in arcs[node])
                {
                    Reach(arc.Head, cost + arc.Cost, node);
                }

                return true;
            }
        }

        (node, cost) = (-1, Cost.Unreachable);
        return false;
    }

    public Cost CostOf(int node) => labels[node].Round == round ? labels[node].Cost : Cost.Unreachable;

    /// <summary>The nodes from this one back to a seed.</summary>
    public IEnumerable<int> Trace(int node)
    {
        for (; node >= 0; node = labels[node].Parent)
        {
            yield return node;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, Cost cost, int parent)
    {
        ref Label label = ref labels[node];
        if (label.Round != round || cost.Weight < label.Cost.Weight)
        {
            label = new Label(round, cost, parent);
            heap.Push(cost.Weight, node);
        }
    }

    /// <summary>Stall-on-demand: no best path climbs through a node that is nearer by coming down to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStalled(int node, int weight)
    {
        foreach (ref readonly Arc arc in opposite[node])
        {
            if (labels[arc.Head].Round == round && labels[arc.Head].Cost.Weight + arc.Cost.Weight < weight)
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Label(int Round, Cost Cost, int Parent);
}
