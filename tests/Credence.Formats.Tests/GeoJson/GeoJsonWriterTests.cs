using System.Text.Json;

namespace Credence.Formats.Tests;

public sealed class GeoJsonWriterTests
{
    [Fact]
    public void Routes_are_lines_and_places_are_points_with_the_longitude_first()
    {
        Problem problem = GeoProblems.Of(("\"a\"", 11, 21), ("b", 12, 22));
        RoadShapes roads = new([(new GeoPoint(10, 20), new GeoPoint(11, 21), [new GeoPoint(10, 21)])]);

        JsonElement[] features = Features(Checker.Check(problem, new Plan([new Route("van", ["\"a\""])])), roads);

        Assert.Equal(["route", "depot", "visit", "left out"], features.Select(each => Property(each, "Type")));
        Assert.Equal(
            [
                """{"type": "LineString", "coordinates": [[20, 10], [21, 10], [21, 11], [20, 10]]}""",
                """{"type": "Point", "coordinates": [20, 10]}""",
                """{"type": "Point", "coordinates": [21, 11]}""",
                """{"type": "Point", "coordinates": [22, 12]}""",
            ],
            features.Select(each => each.GetProperty("geometry").GetRawText()));
        Assert.Equal(("\"a\"", "van 1"), (Property(features[2], "Stop"), Property(features[2], "Vehicle")));
        Assert.Equal("00:00", Property(features[0], "Leave"));
    }

    [Fact]
    public void A_line_is_cut_at_the_antimeridian()
    {
        // From 179° east to 177° west is 4°, so the edge comes after a quarter of the 4° southward.
        Problem problem = GeoProblems.Of(("a", -20, -177)).With(depots: [new Depot("yard", Place.LatLon(-16, 179))]);

        Assert.Equal(
            """{"type": "MultiLineString", "coordinates": [[[179, -16], [180, -17]], """
            + "[[-180, -17], [-177, -20], [-180, -17]], [[180, -17], [179, -16]]]}",
            Features(problem.InOrder())[0].GetProperty("geometry").GetRawText());
    }

    [Fact]
    public void A_problem_on_a_plane_is_refused_and_leaves_no_file()
    {
        using ScratchFolder folder = new();
        string path = folder.PathOf("plan.GeoJSON");

        Refused.At(path, "\"yard\" lacks", () => PlanFile.Write(SamplePlan.Plan(), path));
        Assert.Empty(folder.Names);
    }

    private static string Property(JsonElement feature, string name) =>
        feature.GetProperty("properties").GetProperty(name).GetString();

    private static JsonElement[] Features(CheckedPlan plan, RoadShapes roads = null)
    {
        using ScratchFolder folder = new();
        PlanFile.Write(plan, folder.PathOf("plan.geojson"), new WriteOptions { Roads = roads });
        JsonElement root = JsonElement.Parse(File.ReadAllBytes(folder.PathOf("plan.geojson")));
        Assert.Equal("FeatureCollection", root.GetProperty("type").GetString());
        return [.. root.GetProperty("features").EnumerateArray()];
    }
}
