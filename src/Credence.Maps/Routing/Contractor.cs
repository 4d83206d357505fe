using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Graph;

namespace Credence.Maps.Routing;

/// <summary>
/// Builds a contraction hierarchy: takes out the least important node, and bridges it with shortcuts.
/// </summary>
internal sealed class Contractor
{
    /// <summary>
    /// A node with more pairs of arcs in and out would cost more to contract than searches could gain.
    /// </summary>
    public const int UsualMostPairs = 900;

    private readonly ShrinkingGraph outgoing;
    private readonly ShrinkingGraph incoming;
    private readonly WitnessSearch witnesses;
    private readonly List<(int Tail, Arc Arc)> shortcuts = [];
    private readonly int[] depths;

    private Contractor(AdjacencyArray graph)
    {
        (outgoing, incoming) = (new ShrinkingGraph(graph.NodeCount), new ShrinkingGraph(graph.NodeCount));
        (witnesses, depths) = (new WitnessSearch(outgoing, graph.NodeCount), new int[graph.NodeCount]);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (Arc arc in graph[node])
            {
                Link(node, arc);
            }
        }
    }

    public static ContractionHierarchy Contract(
        AdjacencyArray graph, CancellationToken cancellation, int mostPairs = UsualMostPairs)
    {
        Contractor contractor = new(graph);
        contractor.Run(mostPairs, cancellation);
        return new ContractionHierarchy(contractor.outgoing.Freeze(), contractor.incoming.Freeze());
    }

    /// <summary>Priorities are brought up to date only when a node's turn comes, which saves most searches.</summary>
    [MethodImpl(HotPath.Options)]
    private void Run(int mostPairs, CancellationToken cancellation)
    {
        MinHeap queue = new();
        for (int node = 0; node < depths.Length; node++)
        {
            queue.Push(Priority(node, Pairs(node)), node);
        }

        List<int> core = [];
        while (queue.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int node = queue.Pop().Node;
            if (Pairs(node) > mostPairs)
            {
                core.Add(node);
                continue;
            }

            shortcuts.Clear();
            foreach (Arc entry in incoming[node])
            {
                witnesses.AddShortcuts(node, entry, shortcuts);
            }

            if (Priority(node, shortcuts.Count) is var priority && queue.Count > 0 && priority > queue.LeastKey)
            {
                queue.Push(priority, node);
            }
            else
            {
                Remove(node);
            }
        }

        core.ForEach(incoming.Clear);
    }

    private int Pairs(int node) => int.CreateSaturating((long)incoming[node].Length * outgoing[node].Length);

    /// <summary>Low for a node that adds few arcs for those it removes, and has few contracted ones below it.</summary>
    private int Priority(int node, int added) =>
        depths[node] + (int)(8L * added / Math.Max(1, incoming[node].Length + outgoing[node].Length));

    /// <summary>The node keeps its own lists, which now lead only to nodes above it.</summary>
    [MethodImpl(HotPath.Options)]
    private void Remove(int node)
    {
        foreach (Arc arc in outgoing[node])
        {
            incoming.Remove(arc.Head, node);
            depths[arc.Head] = Math.Max(depths[arc.Head], depths[node] + 1);
        }

        foreach (Arc arc in incoming[node])
        {
            outgoing.Remove(arc.Head, node);
            depths[arc.Head] = Math.Max(depths[arc.Head], depths[node] + 1);
        }

        foreach ((int tail, Arc arc) in shortcuts)
        {
            Link(tail, arc);
        }
    }

    private void Link(int tail, Arc arc)
    {
        if (arc.Head != tail)
        {
            outgoing.Add(tail, arc);
            incoming.Add(arc.Head, arc with { Head = tail });
        }
    }
}
