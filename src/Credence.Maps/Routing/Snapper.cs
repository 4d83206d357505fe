using Credence.Maps.Graph;
using Credence.Maps.Profiles;
using Credence.Maps.Spatial;

namespace Credence.Maps.Routing;

/// <summary>Moves a place to the nearest point of a street that a vehicle can reach and leave.</summary>
internal sealed class Snapper(RoadGraph graph)
{
    /// <summary>A motorway or a tunnel is taken only if it is this much nearer than any other street.</summary>
    private const double UnlikelyStopMetres = 200;

    /// <summary>A point this near to a junction is at the junction. Six decimals of a degree are no finer.</summary>
    private const double JunctionMetres = 0.25;

    private readonly RTree index = new(
        Enumerable.Range(0, graph.Segments.Length).Where(segment =>
            graph.Segments[segment] is { Connection: not Connection.Island, Stopping: not Stopping.Impossible }),
        segment => BoundingBox.Around(graph.ShapeOf(segment)));

    /// <returns>Null if the graph has no street.</returns>
    public RoadPosition? Snap(Coordinate place)
    {
        (int nearest, double least) = (-1, double.PositiveInfinity);
        index.Search(place, least, segment =>
        {
            double metres = Project(place, segment).Metres
                + (graph.Segments[segment].Stopping == Stopping.Unlikely ? UnlikelyStopMetres : 0);
            (nearest, least) = metres < least ? (segment, metres) : (nearest, least);
            return least;
        });
        if (nearest < 0)
        {
            return null;
        }

        ReadOnlySpan<Coordinate> shape = graph.ShapeOf(nearest);
        (int step, double share, double away) = Project(place, nearest);
        Coordinate point = shape[step].Towards(shape[step + 1], share);
        double before = Coordinate.Length(shape[..(step + 1)]) + (share * shape[step].MetresTo(shape[step + 1]));
        double length = Coordinate.Length(shape);
        IEnumerable<EdgePoint> edges = before < JunctionMetres ? AtJunction(shape[0])
            : length - before < JunctionMetres ? AtJunction(shape[^1])
            : Along(nearest, before / length);
        return new RoadPosition(
            point,
            away,
            [.. edges.Where(each => graph.CostOf(each.Edge).IsReachable)],
            graph.Segments[nearest].Connection == Connection.Severed);
    }

    private static EdgePoint[] Along(int segment, double share) =>
        [new EdgePoint(2 * segment, share), new EdgePoint((2 * segment) + 1, 1 - share)];

    private List<EdgePoint> AtJunction(Coordinate junction)
    {
        List<EdgePoint> edges = [];
        index.Search(junction, 0, segment =>
        {
            edges.AddRange(graph.ShapeOf(segment)[0] == junction ? Along(segment, 0) : []);
            edges.AddRange(graph.ShapeOf(segment)[^1] == junction ? Along(segment, 1) : []);
            return 0;
        });
        return edges;
    }

    private (int Step, double Share, double Metres) Project(Coordinate place, int segment)
    {
        ReadOnlySpan<Coordinate> shape = graph.ShapeOf(segment);
        (int, double, double Metres) best = (0, 0, double.PositiveInfinity);
        for (int step = 0; step < shape.Length - 1; step++)
        {
            (double share, double metres) = place.ProjectOnto(shape[step], shape[step + 1]);
            best = metres < best.Metres ? (step, share, metres) : best;
        }

        return best;
    }
}
