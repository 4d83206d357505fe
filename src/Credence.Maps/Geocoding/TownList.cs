using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Geocoding;

/// <summary>Gathers the places and districts of a gazetteer.</summary>
internal sealed class TownList(TextPool texts)
{
    public List<Town> Towns { get; } = [];

    public List<Alias> Names { get; } = [];

    public List<Ring> Rings { get; } = [];

    public List<Coordinate> RingPoints { get; } = [];

    public static bool IsDistrict(Tags tags) =>
        tags["boundary"] == "administrative" && tags["name"] is not null && LevelOf(tags) > 0;

    /// <summary>The usual name first, and then those in other languages, and each half of a bilingual one.</summary>
    public static IEnumerable<string> NamesOf(Tags tags) => tags.All
        .Where(tag => tag.Key is "name" or "alt_name" or "official_name" or "short_name" or "loc_name" or "int_name"
            || tag.Key.Split(':') is ["name" or "alt_name" or "official_name", { Length: 2 or 3 } or [_, _, '-', ..]])
        .SelectMany(tag => tag.Value.Split([";", " / ", " - "], StringSplitOptions.TrimEntries))
        .Prepend(tags["name"] ?? "")
        .Distinct();

    public void AddPlace(OsmNode place)
    {
        (int metres, int level) = place.Tags["place"] switch
        {
            "country" or "state" or "province" or "region" or "county" or "island" => (0, 2),
            "city" => (Town.CityMetres, 0),
            "town" or "municipality" or "borough" => (7_000, 0),
            "village" or "suburb" => (4_000, 0),
            "hamlet" or "quarter" or "neighbourhood" => (2_000, 0),
            _ => (0, 0),
        };
        if (metres + level > 0 && place.Tags["name"] is not null)
        {
            Add(place.Tags, new Town(0, place.Point, metres, level));
        }
    }

    public void AddDistrict(OsmRelation district, Dictionary<long, long[]> ways, NodeTable nodes)
    {
        List<Coordinate[]> rings = Polyline.Join(
            district.Outline().SelectMany(way => nodes.LinesOf(ways.GetValueOrDefault(way, []))), mayReverse: true);
        Town town = new(0, default, 0, LevelOf(district.Tags), Rings.Count);
        if (!town.IsRegion && district.Outline().All(ways.ContainsKey)
            && rings.TrueForAll(ring => Polyline.IsClosed(ring)))
        {
            foreach (Coordinate[] ring in rings)
            {
                Rings.Add(new Ring(RingPoints.Count, ring.Length, BoundingBox.Around(ring)));
                RingPoints.AddRange(ring);
            }
        }

        Add(district.Tags, town with { RingCount = Rings.Count - town.FirstRing });
    }

    private static int LevelOf(Tags tags) => int.TryParse(tags["admin_level"], out int level) ? level : 0;

    private void Add(Tags tags, Town town)
    {
        Names.AddRange(NamesOf(tags).Select(name => new Alias(texts.Add(name), Towns.Count)));
        Towns.Add(town with { Name = texts.Add(tags["name"]) });
    }
}
