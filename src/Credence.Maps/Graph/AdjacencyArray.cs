using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Storage;

namespace Credence.Maps.Graph;

/// <summary>A link between two nodes of a search graph.</summary>
/// <param name="Head">The node at its other end.</param>
/// <param name="Cost">What it takes.</param>
/// <param name="Middle">The node that a shortcut skips; -1 if it is no shortcut.</param>
internal readonly record struct Arc(int Head, Cost Cost, int Middle = -1);

/// <summary>The arcs of each node of a graph, one node's after another's.</summary>
/// <param name="first">Where each node's arcs begin, and at last where they all end.</param>
/// <param name="arcs">The arcs.</param>
internal sealed class AdjacencyArray(int[] first, Arc[] arcs) : IStorable<AdjacencyArray>
{
    public int NodeCount => first.Length - 1;

    public int ArcCount => arcs.Length;

    public ReadOnlySpan<Arc> this[int node] => arcs.AsSpan(first[node], first[node + 1] - first[node]);

    /// <summary>Asks twice for each node's arcs, first only to count them, so that no array need grow.</summary>
    public static AdjacencyArray Build(int nodes, Action<int, List<Arc>> addArcs)
    {
        (int[] first, List<Arc> own) = (new int[nodes + 1], []);
        for (int node = 0; node < nodes; node++, own.Clear())
        {
            addArcs(node, own);
            first[node + 1] = first[node] + own.Count;
        }

        Arc[] arcs = new Arc[first[nodes]];
        for (int node = 0; node < nodes; node++, own.Clear())
        {
            addArcs(node, own);
            own.CopyTo(arcs, first[node]);
        }

        return new AdjacencyArray(first, arcs);
    }

    /// <summary>Turns arcs round: those from each tail become the arcs of their heads.</summary>
    [MethodImpl(HotPath.Options)]
    public static AdjacencyArray Transpose(Arc[][] arcsByTail, int nodes)
    {
        int[] first = new int[nodes + 1];
        foreach (Arc[] own in arcsByTail)
        {
            foreach (Arc arc in own)
            {
                first[arc.Head]++;
            }
        }

        for (int node = 0; node < nodes; node++)
        {
            first[node + 1] += first[node];
        }

        Arc[] arcs = new Arc[first[nodes]];
        for (int tail = arcsByTail.Length - 1; tail >= 0; tail--)
        {
            foreach (Arc arc in arcsByTail[tail])
            {
                arcs[--first[arc.Head]] = arc with { Head = tail };
            }
        }

        return new AdjacencyArray(first, arcs);
    }

    public static AdjacencyArray Read(ArrayStream stream) => new(stream.Read<int>(), stream.Read<Arc>());

    public void Write(ArrayStream stream)
    {
        stream.Write(first);
        stream.Write(arcs);
    }
}
