using Credence.Formats;
using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Drawing;

/// <summary>
/// Picks from an extract what a map shows. Water is kept with the land on its left, as coastlines are.
/// </summary>
internal sealed class FeatureCollector(NodeTable nodes)
{
    private readonly List<Feature> features = [];
    private readonly List<Coordinate[]> lines = [];
    private readonly TextPool texts = new();
    private int pointCount;

    public static FeatureSet Collect(AreaExtract extract) => new FeatureCollector(extract.Nodes).AddAll(extract);

    private static BackdropKind? KindOfLine(Tags way) => way["highway"] switch
    {
        _ when way.Has("area") => null,
        "motorway" or "trunk" or "motorway_link" or "trunk_link" => BackdropKind.Motorway,
        "primary" or "secondary" or "primary_link" or "secondary_link" => BackdropKind.MainRoad,
        "tertiary" or "tertiary_link" or "unclassified" => BackdropKind.MinorRoad,
        "residential" or "living_street" or "road" or "pedestrian" => BackdropKind.Street,
        "service" or "track" or "cycleway" => BackdropKind.Lane,
        _ when way["route"] == "ferry" => BackdropKind.Ferry,
        _ when way.Has("tunnel") => null,
        _ when way["railway"] == "rail" && way["service"] is null => BackdropKind.Railway,
        _ => way["waterway"] switch
        {
            "river" or "canal" => BackdropKind.River,
            "stream" => BackdropKind.Stream,
            _ => null,
        },
    };

    private static BackdropKind? KindOfPlace(Tags node) => node["place"] switch
    {
        "city" => BackdropKind.City,
        "town" => BackdropKind.Town,
        "village" or "suburb" or "borough" => BackdropKind.Village,
        "hamlet" or "quarter" or "neighbourhood" => BackdropKind.Hamlet,
        _ => null,
    };

    private FeatureSet AddAll(AreaExtract extract)
    {
        foreach (OsmWay way in extract.Ways)
        {
            if (AreaExtract.IsWater(way.Tags))
            {
                AddLake([way]);
            }
            else if (KindOfLine(way.Tags) is { } kind)
            {
                foreach (Coordinate[] line in nodes.LinesOf(way.Nodes))
                {
                    Add(kind, way.Tags["name"] ?? way.Tags["ref"], line);
                }
            }
        }

        Array.ForEach(extract.Lakes, AddLake);
        IEnumerable<OsmWay> coast = extract.Ways.Where(way => way.Tags["natural"] == "coastline");
        Polyline.Join(coast.SelectMany(way => nodes.LinesOf(way.Nodes)), mayReverse: false)
            .ForEach(line => Add(BackdropKind.Sea, null, line));
        foreach (OsmNode node in extract.TaggedNodes.DistinctBy(node => node.Id).OrderBy(node => node.Id))
        {
            if (KindOfPlace(node.Tags) is { } kind && node.Tags["name"] is { } name)
            {
                Add(kind, name, [node.Point]);
            }
        }

        Coordinate[] points = new Coordinate[pointCount];
        foreach ((Feature feature, Coordinate[] line) in features.Zip(lines))
        {
            line.CopyTo(points, feature.FirstPoint);
        }

        return new FeatureSet([.. features], points, texts.ToArray());
    }

    /// <summary>
    /// Islands wind the other way than their lake, so that one fill of all the rings leaves them dry.
    /// </summary>
    private void AddLake(OsmWay[] ways)
    {
        // A way that the edge of the extract cuts is closed by a straight line there. One that is missing leaves
        // no telling which side is wet, so only the shore is drawn.
        List<Coordinate[]> rings = Polyline.Join(ways.Select(way => nodes.PointsOf(way.Nodes)), mayReverse: true);
        bool isWhole = ways.SelectMany(way => way.Nodes.Take(1).Concat(way.Nodes.TakeLast(1)))
            .CountBy(node => node).All(count => count.Value % 2 == 0);
        Coordinate[][] closed =
            [.. rings.Where(ring => Polyline.IsClosed(ring) || (isWhole && rings.Count == 1))
                .Select(ring => ring.Append(ring[0]).ToArray())];
        BoundingBox[] boxes = Array.ConvertAll(closed, ring => BoundingBox.Around(ring));
        if (closed.Length < rings.Count)
        {
            rings.ForEach(shore => Add(BackdropKind.Stream, null, shore));
            return;
        }

        foreach (Coordinate[] ring in closed)
        {
            int around = closed.Where((other, index) =>
                other != ring && boxes[index].Contains(ring[1]) && Polyline.Encloses(other, ring[1])).Count();
            (bool isIsland, bool isAnticlockwise) = (around % 2 == 1, Polyline.SignedArea(ring) > 0);
            Add(BackdropKind.Lake, null, isIsland == isAnticlockwise ? ring : [.. Enumerable.Reverse(ring)]);
        }
    }

    private void Add(BackdropKind kind, string? name, Coordinate[] line)
    {
        features.Add(new Feature(kind, texts.Add(name), pointCount, line.Length, BoundingBox.Around(line)));
        lines.Add(line);
        pointCount += line.Length;
    }
}
