using Credence.Maps.Graph;
using Credence.Maps.Storage;

namespace Credence.Maps.Routing;

/// <summary>A graph with shortcuts, in which every best path climbs from its start and descends to its end.</summary>
/// <remarks>
/// Nodes too tangled to contract stay as a core at the top. All arcs within it count as upward, so the search from
/// the start crosses it as Dijkstra's would, and the search from the end stops at its rim.
/// </remarks>
/// <param name="Upward">The arcs from each node to those above it.</param>
/// <param name="Downward">The arcs into each node from those above it, each with its tail as its head.</param>
internal sealed record ContractionHierarchy(AdjacencyArray Upward, AdjacencyArray Downward)
    : IStorable<ContractionHierarchy>
{
    /// <summary>All core and no shortcuts: it takes no time to make, and each search is Dijkstra's.</summary>
    public static ContractionHierarchy Flat(AdjacencyArray graph) =>
        new(graph, new AdjacencyArray(new int[graph.NodeCount + 1], []));

    public static ContractionHierarchy Read(ArrayStream stream) =>
        new(AdjacencyArray.Read(stream), AdjacencyArray.Read(stream));

    public void Write(ArrayStream stream)
    {
        Upward.Write(stream);
        Downward.Write(stream);
    }

    /// <summary>Adds the nodes that an arc passes after its tail, up to and with its head.</summary>
    public void Unpack(int tail, int head, List<int> nodes)
    {
        Stack<int> ahead = new([head]);
        while (ahead.TryPeek(out int next))
        {
            if ((Find(Upward[tail], next) ?? Find(Downward[next], tail)) is { Middle: >= 0 and int middle })
            {
                ahead.Push(middle);
            }
            else
            {
                nodes.Add(tail = ahead.Pop());
            }
        }
    }

    private static Arc? Find(ReadOnlySpan<Arc> arcs, int head)
    {
        foreach (Arc arc in arcs)
        {
            if (arc.Head == head)
            {
                return arc;
            }
        }

        return null;
    }
}
