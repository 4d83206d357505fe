using Credence.Formats;
using Credence.Maps.Drawing;
using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Maps.Tests.Drawing;

public sealed class BackdropTests : MapTest
{
    public BackdropTests() => Map.Way(Street + "|name=Quay", (0, 0), (100, 0), (200, 0));

    [Fact]
    public void Streets_and_places_around_the_routes_come_with_their_names_and_distant_ones_do_not()
    {
        Map.Way("highway=primary|ref=A1", (0, 500), (900, 500));
        Map.Way("highway=footway", (0, 50), (900, 50));
        Map.Node((300, 300), "place=town|name=Ashby");
        Map.Node((9000, 0), "place=town|name=Farley");

        Assert.Equal(
            [(BackdropKind.Street, "Quay", 2), (BackdropKind.MainRoad, "A1", 2), (BackdropKind.Town, "Ashby", 1)],
            Shapes().Select(shape => (shape.Kind, shape.Name, shape.Points.Length)));
    }

    [Fact]
    public void The_sea_lies_to_the_right_of_a_coast_that_is_given_in_pieces()
    {
        Map.Way("natural=coastline", (0, -200), (1000, -200), (8000, -900));
        Map.Way("natural=coastline", (-8000, -200), (-1000, -200), (0, -200));
        Map.Way("natural=coastline", (0, -1000), (300, -1000), (300, -700), (0, -1000));

        Assert.Equal([false, true, true, false], Wet((100, 300), (100, -300), (-2000, -2000), (250, -900)));
    }

    [Fact]
    public void An_island_is_surrounded_by_sea()
    {
        Map.Way("natural=coastline", (-300, -300), (500, -300), (500, 300), (-300, 300), (-300, -300));

        Assert.Equal([false, true], Wet((100, 100), (1500, 0)));
    }

    [Fact]
    public void A_lake_of_several_ways_is_filled_and_its_island_is_dry()
    {
        Map.Relation(
            "type=multipolygon|natural=water",
            (1, Map.Way("", (0, 100), (900, 100), (900, 900)), "outer"),
            (1, Map.Way("", (0, 100), (0, 900), (900, 900)), "outer"),
            (1, Map.Way("", (400, 400), (600, 400), (600, 600), (400, 400)), "inner"));

        Assert.Equal([true, false, false], Wet((200, 200), (550, 450), (1000, 500)));
    }

    [Fact]
    public void A_lake_that_lacks_a_shore_floods_nothing()
    {
        Map.Relation("natural=water", (1, Map.Way("", (0, 100), (900, 100), (900, 900)), "outer"), (1, 999, "outer"));

        Assert.Equal([false], Wet((800, 200)));
    }

    [Fact]
    public void When_not_all_fits_the_small_and_distant_streets_go_first()
    {
        Map.Way("highway=primary|name=Far", (0, 2000), (900, 2000));
        Enumerable.Range(1, 100).ToList()
            .ForEach(row => Map.Way($"{Street}|name={row}", (0, 20 * row), (90, 20 * row)));
        Open().Dispose();
        using PbfFile file = new(MapPath);
        FeatureSet set = FeatureCollector.Collect(AreaExtract.Read(file, BoundingBox.World, default));

        Backdrop backdrop = BackdropBuilder.Build(set, BoundingBox.World, [set.Points[0]], budget: 1000);

        Assert.InRange(backdrop.Shapes.Sum(shape => shape.Bytes), 900, 1000);
        Assert.Equal(["1", "Far"], backdrop.Shapes.Select(shape => shape.Name).Intersect(["1", "Far", "99"]));
    }

    private IReadOnlyList<BackdropShape> Shapes()
    {
        using StreetMap map = Open();
        return map.Shapes(RoundTrip(ProblemAt((0, 0), (200, 0)))).Backdrop.Shapes;
    }

    /// <summary>By the nonzero winding rule, as a browser fills.</summary>
    private IEnumerable<bool> Wet(params (double X, double Y)[] points)
    {
        Coordinate[][] rings =
        [
            .. Shapes().Where(shape => shape.Kind <= BackdropKind.Lake)
                .Select(shape => Array.ConvertAll(shape.Points, Coordinate.Of)),
        ];
        return points.Select(point => Coordinate.Of(GeoPoint.Of(SmallMap.PlaceAt(point)).Value)).Select(point =>
            rings.Where(ring => Polyline.Encloses(ring, point)).Sum(ring => Math.Sign(Polyline.SignedArea(ring))) != 0);
    }
}
