using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Graph;

namespace Credence.Maps.Routing;

/// <summary>One direction of the graph during contraction: lists of arcs that can grow and shrink.</summary>
internal sealed class ShrinkingGraph(int nodes)
{
    private readonly Arc[]?[] lists = new Arc[nodes][];
    private readonly int[] counts = new int[nodes];

    public Span<Arc> this[int node] => lists[node].AsSpan(0, counts[node]);

    /// <summary>Of two arcs between the same nodes, only the lighter is kept.</summary>
    [MethodImpl(HotPath.Options)]
    public void Add(int node, Arc arc)
    {
        foreach (ref Arc other in this[node])
        {
            if (other.Head == arc.Head)
            {
                other = arc.Cost.Weight < other.Cost.Weight ? arc : other;
                return;
            }
        }

        if (counts[node] == (lists[node]?.Length ?? 0))
        {
            Array.Resize(ref lists[node], Math.Max(3, 2 * counts[node]));
        }

        lists[node]![counts[node]++] = arc;
    }

    [MethodImpl(HotPath.Options)]
    public void Remove(int node, int head)
    {
        Span<Arc> arcs = this[node];
        int index = 0;
        while (arcs[index].Head != head)
        {
            index++;
        }

        arcs[index] = arcs[--counts[node]];
    }

    public void Clear(int node) => counts[node] = 0;

    public AdjacencyArray Freeze() => AdjacencyArray.Build(nodes, (node, arcs) => arcs.AddRange(this[node]));
}
