using Credence.Maps.Graph;
using Credence.Maps.Spatial;

namespace Credence.Maps.Routing;

/// <summary>A point along a directed edge, as a share of its length.</summary>
internal readonly record struct EdgePoint(int Edge, double Share);

/// <summary>Where a place meets the road. A vehicle may arrive and leave in any direction that is open there.</summary>
/// <param name="Point">On the road.</param>
/// <param name="Metres">From the place to that point.</param>
/// <param name="Edges">Both directions of a street, or all those of a junction.</param>
/// <param name="IsSevered">Whether the street may join the rest only beyond the area that was read.</param>
internal sealed record RoadPosition(Coordinate Point, double Metres, EdgePoint[] Edges, bool IsSevered)
{
    /// <summary>
    /// The nodes that a vehicle comes to first, with the rest of its edge and the turn as their cost.
    /// </summary>
    public IEnumerable<(EdgePoint From, Arc Arc)> Departures(RoadGraph graph) =>
        from start in Edges
        from turn in graph.Turns[start.Edge].ToArray()
        select (start, turn with { Cost = turn.Cost - (graph.CostOf(start.Edge) * start.Share) });

    /// <summary>The nodes from which a vehicle arrives, with the drive along their edge as their cost.</summary>
    public IEnumerable<(EdgePoint To, Arc Arc)> Arrivals(RoadGraph graph) =>
        from end in Edges
        from node in graph.NodesOf(end.Edge)
        select (end, new Arc(node, graph.CostOf(end.Edge) * end.Share));

    /// <summary>The best drive to a position further along the same edge; unreachable if there is none.</summary>
    public (Cost Cost, EdgePoint From, EdgePoint To) DirectlyTo(RoadPosition other, RoadGraph graph)
    {
        (Cost Cost, EdgePoint, EdgePoint) best = (Cost.Unreachable, default, default);
        foreach (EdgePoint from in Edges)
        {
            foreach (EdgePoint to in other.Edges)
            {
                if (from.Edge == to.Edge && from.Share <= to.Share
                    && graph.CostOf(to.Edge) * (to.Share - from.Share) is var cost && cost.Weight < best.Cost.Weight)
                {
                    best = (cost, from, to);
                }
            }
        }

        return best;
    }
}
