using Credence.Maps.Graph;
using Credence.Maps.Spatial;

namespace Credence.Maps.Routing;

/// <summary>Finds the shape of the best drive from one position to another. It serves one thread.</summary>
internal sealed class PathFinder(RoadGraph graph, ContractionHierarchy hierarchy)
{
    private readonly UpwardSearch forward = new(hierarchy.Upward, hierarchy.Downward);
    private readonly UpwardSearch backward = new(hierarchy.Downward, hierarchy.Upward);

    /// <returns>Null if no road leads there.</returns>
    public List<Coordinate>? Find(RoadPosition from, RoadPosition to)
    {
        (Cost direct, EdgePoint start, EdgePoint end) = from.DirectlyTo(to, graph);
        int top = Meet(from, to, direct.Weight);
        List<Coordinate> line = [from.Point];
        if (top >= 0)
        {
            List<int> nodes = Unpack([.. forward.Trace(top).Reverse(), .. backward.Trace(top).Skip(1)]);
            start = from.Departures(graph).Where(each => each.Arc.Head == nodes[0])
                .MinBy(each => each.Arc.Cost.Weight).From;
            end = to.Arrivals(graph).Where(each => each.Arc.Head == nodes[^1]).MinBy(each => each.Arc.Cost.Weight).To;
            AddPoints(line, start.Edge, start.Share, 1);
            nodes[..^1].ForEach(node => AddPoints(line, graph.EdgeOf(node), 0, 1));
            start = end with { Share = 0 };
        }
        else if (!direct.IsReachable)
        {
            return null;
        }

        AddPoints(line, end.Edge, start.Share, end.Share);
        line.Add(to.Point);
        return line;
    }

    /// <summary>The highest node of the best path; -1 if none is lighter than the bound.</summary>
    private int Meet(RoadPosition from, RoadPosition to, int bound)
    {
        backward.Start(to.Arrivals(graph).Select(each => each.Arc));
        while (backward.Next(out _, out Cost cost) && cost.Weight < bound)
        {
            // Its labels are all that is wanted.
        }

        int top = -1;
        forward.Start(from.Departures(graph).Select(each => each.Arc));
        while (forward.Next(out int node, out Cost cost) && cost.Weight < bound)
        {
            if (backward.CostOf(node) is { IsReachable: true } rest && (cost + rest).Weight < bound)
            {
                (top, bound) = (node, (cost + rest).Weight);
            }
        }

        return top;
    }

    private List<int> Unpack(int[] path)
    {
        List<int> nodes = [path[0]];
        for (int step = 1; step < path.Length; step++)
        {
            hierarchy.Unpack(path[step - 1], path[step], nodes);
        }

        return nodes;
    }

    /// <summary>Adds the points of an edge that lie after one share of its length, up to another.</summary>
    private void AddPoints(List<Coordinate> line, int edge, double from, double to)
    {
        Coordinate[] shape = [.. graph.ShapeOf(edge / 2)];
        if (edge % 2 == 1)
        {
            Array.Reverse(shape);
        }

        (double length, double driven) = (Coordinate.Length(shape), 0);
        for (int index = 1; index < shape.Length; index++)
        {
            driven += shape[index - 1].MetresTo(shape[index]);
            if (driven > from * length && (to == 1 || driven <= to * length))
            {
                line.Add(shape[index]);
            }
        }
    }
}
