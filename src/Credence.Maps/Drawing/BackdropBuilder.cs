using Credence.Formats;
using Credence.Maps.Spatial;

namespace Credence.Maps.Drawing;

/// <summary>Chooses what a report draws around its routes, and keeps that within a size.</summary>
internal static class BackdropBuilder
{
    /// <summary>About so many bytes of the report, which leaves room for a large plan in 5 MB.</summary>
    public const int UsualBudget = 2_500_000;

    private const double LeastMarginMetres = 2500;
    private const double ToleranceMetres = 1.5;

    /// <param name="set">What could be drawn.</param>
    /// <param name="known">Where the set is complete.</param>
    /// <param name="routes">The points of the routes, and of the stops that are on none.</param>
    /// <param name="budget">About how many bytes it may take.</param>
    public static Backdrop Build(FeatureSet set, BoundingBox known, Coordinate[] routes, int budget = UsualBudget)
    {
        // A screen is rarely of the routes' shape, so it shows much to either side of them.
        BoundingBox around = BoundingBox.Around(routes);
        BoundingBox frame = around.Widened(LeastMarginMetres + (0.6 * around.DiagonalMetres)).Intersection(known)
            .Union(around.Widened(50));
        ILookup<bool, Feature> coast =
            set.Features.Where(feature => feature.Box.Overlaps(frame))
                .ToLookup(feature => feature.Kind == BackdropKind.Sea);
        List<BackdropShape> shapes = [];

        // The sea cannot be drawn in part, so it is made coarser until it takes no more than its share.
        List<Coordinate[]> sea = Coastline.Sea(coast[true].Select(set.PointsOf), frame);
        for (double tolerance = ToleranceMetres; shapes.Count == 0 && sea.Count > 0; tolerance *= 3)
        {
            sea = [.. sea.Select(ring => Polyline.Simplify(ring, tolerance)).Where(ring => ring.Length > 3)];
            shapes = [.. sea.Select(ring => Shape(BackdropKind.Sea, "", ring))];
            shapes = shapes.Sum(shape => shape.Bytes) <= budget / 4 ? shapes : [];
        }

        budget -= shapes.Sum(shape => shape.Bytes);
        RTree index = new(Enumerable.Range(0, routes.Length), point => BoundingBox.Around([routes[point]]));
        IEnumerable<Feature> features = coast[false];
        if (features.Sum(feature => BackdropShape.BytesOf(set.Texts[feature.Name], feature.PointCount)) > budget)
        {
            features = features.OrderBy(feature => (Distance(feature) + 100) / Reach(feature));
        }

        foreach (Feature feature in features)
        {
            BackdropShape shape =
                Shape(feature.Kind, set.Texts[feature.Name], Polyline.Simplify(set.PointsOf(feature), ToleranceMetres));
            if ((budget -= shape.Bytes) < 0)
            {
                break;
            }

            shapes.Add(shape);
        }

        return new Backdrop(
            new Coordinate(frame.South, frame.West).Degrees, new Coordinate(frame.North, frame.East).Degrees, shapes);

        double Distance(Feature feature) =>
            feature.Box.MetresTo(
                routes[index.Nearest(feature.Box.Centre, double.PositiveInfinity, point => routes[point])]);
    }

    /// <summary>When not all fits, a kind with ten times the reach is kept ten times as far from the routes.</summary>
    private static double Reach(Feature feature) => feature.Kind switch
    {
        BackdropKind.City or BackdropKind.Town => 1000,
        BackdropKind.Motorway or BackdropKind.Village or BackdropKind.River or BackdropKind.Ferry => 100,
        BackdropKind.Lake => 1 + (feature.Box.DiagonalMetres / 30),
        BackdropKind.MainRoad => 40,
        BackdropKind.MinorRoad or BackdropKind.Railway or BackdropKind.Hamlet => 10,
        BackdropKind.Street => 4,
        _ => 1,
    };

    private static BackdropShape Shape(BackdropKind kind, string name, Coordinate[] points) =>
        new(kind, name, Array.ConvertAll(points, point => point.Degrees));
}
