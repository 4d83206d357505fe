using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Common;
using Credence.Maps.Graph;

namespace Credence.Maps.Routing;

/// <summary>Finds the best drives between all pairs of positions.</summary>
/// <remarks>
/// A search back from each destination leaves its cost in a bucket at each node that it settles. A search from each
/// origin then reads the buckets that it meets. So n places take 2n small searches, and not n².
/// </remarks>
internal sealed class ManyToMany
{
    private readonly RoadGraph graph;
    private readonly ContractionHierarchy hierarchy;
    private readonly RoadPosition[] positions;
    private readonly ILookup<int, int> positionsByEdge;

    /// <summary>For each node, arcs whose heads are destinations.</summary>
    private readonly AdjacencyArray buckets;

    public ManyToMany(
        RoadGraph graph, ContractionHierarchy hierarchy, RoadPosition[] positions, CancellationToken cancellation)
    {
        (this.graph, this.hierarchy, this.positions) = (graph, hierarchy, positions);
        positionsByEdge = positions.Index()
            .SelectMany(each => each.Item.Edges, (each, point) => (point.Edge, each.Index))
            .ToLookup(each => each.Edge, each => each.Index);
        buckets = FillBuckets(cancellation);
    }

    /// <param name="take">Gets each origin and its row, on any thread. The row is good only during the call.</param>
    /// <param name="cancellation">Is heeded between rows.</param>
    public void ForEachRow(Action<int, Cost[]> take, CancellationToken cancellation) => Workers.Run(
        positions.Length,
        () =>
        {
            (UpwardSearch search, Cost[] row) = (new(hierarchy.Upward, hierarchy.Downward), new Cost[positions.Length]);
            return origin =>
            {
                Array.Fill(row, Cost.Unreachable);
                foreach (int other in positions[origin].Edges.SelectMany(point => positionsByEdge[point.Edge]))
                {
                    row[other] = positions[origin].DirectlyTo(positions[other], graph).Cost;
                }

                search.Start(positions[origin].Departures(graph).Select(each => each.Arc));
                ReadBuckets(search, row);
                take(origin, row);
            };
        },
        cancellation);

    [MethodImpl(HotPath.Options)]
    private void ReadBuckets(UpwardSearch search, Cost[] row)
    {
        // The search ends once it is beyond every destination. Those before this one it has passed.
        int pending = 0;
        while (pending < row.Length && search.Next(out int node, out Cost cost))
        {
            foreach (ref readonly Arc entry in buckets[node])
            {
                if (cost.Weight + entry.Cost.Weight < row[entry.Head].Weight)
                {
                    row[entry.Head] = cost + entry.Cost;
                }
            }

            while (pending < row.Length && row[pending].Weight <= cost.Weight)
            {
                pending++;
            }
        }
    }

    private AdjacencyArray FillBuckets(CancellationToken cancellation)
    {
        Arc[][] settled = new Arc[positions.Length][];
        Workers.Run(positions.Length, NewWorker, cancellation);
        return AdjacencyArray.Transpose(settled, graph.Turns.NodeCount);

        Action<int> NewWorker()
        {
            (UpwardSearch search, List<Arc> found) = (new(hierarchy.Downward, hierarchy.Upward), []);
            return destination =>
            {
                search.Start(positions[destination].Arrivals(graph).Select(each => each.Arc));
                for (found.Clear(); search.Next(out int node, out Cost cost);)
                {
                    found.Add(new Arc(node, cost));
                }

                settled[destination] = [.. found];
            };
        }
    }
}
