using Credence.Formats;
using Credence.Maps.Common;
using Credence.Maps.Drawing;
using Credence.Maps.Pbf;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;

namespace Credence.Maps.Areas;

/// <summary>Puts one problem or plan on a map's roads, and reads no more of the map than it must.</summary>
internal sealed class MapRouter(
    PbfFile file, AreaStore areas, RoadProfile profile, double snapMetres, CancellationToken cancellation)
{
    private const double LeastMarginMetres = 10_000;
    private const double MarginShareOfDiagonal = 0.5;

    /// <summary>Each triples the margin. An island with no ferry must not make us read a continent.</summary>
    private const int MostWidenings = 2;

    private readonly Coverage coverage = new(file, profile, snapMetres);

    /// <summary>Widens the area while a way round a lake or a mountain could lie beyond it.</summary>
    public Problem WithRoads(Problem problem, Action<string>? warn, IProgress<double>? progress)
    {
        MatrixLocations locations = new(problem, "--map");
        IReadOnlyList<NamedPoint> places = locations.All;
        coverage.Require(places.Where(coverage.IsBeyond).Select(place => coverage.Fault(place, null)));
        for (int widenings = 0; ; widenings++)
        {
            PreparedArea area = AreaAround(places, widenings);
            bool isLast = widenings == MostWidenings || area.Box == BoundingBox.World;
            RoadPosition?[] positions = [.. places.Select(place => area.Snapper.Snap(Coordinate.Of(place.Point)))];
            coverage.Require(places.Zip(positions, coverage.Fault));
            if (!isLast && positions.Any(position => position!.IsSevered))
            {
                continue;
            }

            RoadTable table = new(area, [.. positions.OfType<RoadPosition>()], progress, cancellation);
            if (isLast || !table.MayGainFromWiderArea)
            {
                if (coverage.Warning(places.Zip(positions)) is { } warning)
                {
                    warn?.Invoke(warning);
                }

                return locations.WithMatrices(table.Kilometres(), table.Minutes());
            }
        }
    }

    public RoadShapes Shapes(CheckedPlan plan)
    {
        NamedPoint[] places = [.. NamedPoint.AllOf(plan.Problem).DistinctBy(place => place.Point)];
        NamedPoint[] covered = Array.FindAll(places, place => !coverage.IsBeyond(place));
        coverage.Require(covered.Length > 0 ? [] : places.Select(place => coverage.Fault(place, null)));
        PreparedArea area = AreaAround(covered, 0);
        Coordinate[] points = Array.ConvertAll(covered, place => Coordinate.Of(place.Point));
        Leg[] legs = FindLegs(plan, area, points);
        Coordinate[] drawn = [.. points, .. legs.SelectMany(leg => leg.Road)];
        return new RoadShapes(legs.Select(leg =>
            (leg.From.Point, leg.To.Point, (IReadOnlyList<GeoPoint>)[.. leg.Road.Select(point => point.Degrees)])))
        {
            Gaps = [.. legs.Select(leg => leg.Gap).OfType<string>().Distinct()],
            Backdrop = BackdropBuilder.Build(
                areas.FeaturesOf(area, cancellation), area.Box.Intersection(file.Bounds ?? BoundingBox.World), drawn),
        };
    }

    private PreparedArea AreaAround(IEnumerable<NamedPoint> places, int widenings)
    {
        BoundingBox box = BoundingBox.Around([.. places.Select(place => Coordinate.Of(place.Point))]);
        double margin = (LeastMarginMetres + (MarginShareOfDiagonal * box.DiagonalMetres)) * Math.Pow(3, widenings);
        return areas.Covering(box.Widened(margin), profile, cancellation);
    }

    private Leg[] FindLegs(CheckedPlan plan, PreparedArea area, Coordinate[] places)
    {
        Leg[] legs =
        [
            .. plan.Routes.Select(NamedPoint.Along)
                .SelectMany(route => route.Zip(route.Skip(1), (from, to) => new Leg(from, to, [], null)))
                .Where(leg => leg.From.Point != leg.To.Point)
                .DistinctBy(leg => (leg.From.Point, leg.To.Point)),
        ];
        ContractionHierarchy hierarchy = area.HierarchyFor(places, cancellation);
        Workers.Run(legs.Length, NewWorker, cancellation);
        return legs;

        Action<int> NewWorker()
        {
            PathFinder finder = new(area.Graph, hierarchy);
            return index => legs[index] = Follow(legs[index], area.Snapper, finder);
        }
    }

    private Leg Follow(Leg leg, Snapper snapper, PathFinder finder)
    {
        RoadPosition? from = snapper.Snap(Coordinate.Of(leg.From.Point));
        RoadPosition? to = snapper.Snap(Coordinate.Of(leg.To.Point));
        return (coverage.Fault(leg.From, from) ?? coverage.Fault(leg.To, to)) is { } fault ? leg with { Gap = fault }
            : finder.Find(from!, to!) is { } road ? leg with { Road = Polyline.Simplify([.. road], 0.5) }
            : leg with { Gap = $"the map has no way from {leg.From} to {leg.To}" };
    }

    /// <summary>The road from one place to the next, or why there is none.</summary>
    private sealed record Leg(NamedPoint From, NamedPoint To, Coordinate[] Road, string? Gap);
}
