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
    /// The arcs that witness searches may look at, for each node of the graph. That is enough for ordinary roads. On a
    /// large grid of equal streets the last nodes would cost far more than they save, so they stay as a core.
    /// </summary>
    public const int UsualWorkPerNode = 2000;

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
        AdjacencyArray graph, CancellationToken cancellation, int workPerNode = UsualWorkPerNode)
    {
        Contractor contractor = new(graph);
        contractor.Run((long)workPerNode * graph.NodeCount, cancellation);
        return new ContractionHierarchy(contractor.outgoing.Freeze(), contractor.incoming.Freeze());
    }

    /// <summary>Priorities are brought up to date only when a node's turn comes, which saves most searches.</summary>
    [MethodImpl(HotPath.Options)]
    private void Run(long mostWork, CancellationToken cancellation)
    {
        MinHeap queue = new();
        for (int node = 0; node < depths.Length; node++)
        {
            queue.Push(Priority(node, Pairs(node)), node);
        }

        while (queue.Count > 0 && witnesses.Work < mostWork)
        {
            cancellation.ThrowIfCancellationRequested();
            int node = queue.Pop().Node;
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

        while (queue.Count > 0)
        {
            incoming.Clear(queue.Pop().Node);
        }
    }

    private int Pairs(int node) => int.CreateSaturating((long)incoming[node].Length * outgoing[node].Length);

    /// <summary>Low for a node that adds few arcs for those it removes, and has few contracted ones below it.</summary>
    private int Priority(int node, int added) =>
        depths[node] + (int)(32L * added / Math.Max(1, incoming[node].Length + outgoing[node].Length));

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
