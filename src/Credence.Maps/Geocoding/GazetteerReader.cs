using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Geocoding;

/// <summary>
/// Gathers the gazetteer of a whole file, since nobody knows where the stops are until they are found.
/// </summary>
/// <remarks>
/// Relations name ways, and ways name nodes, so the passes go in that order and keep only what is named.
/// </remarks>
internal sealed class GazetteerReader
{
    private readonly Lock gathering = new();
    private readonly TextPool texts = new();
    private readonly List<AddressPoint> points = [];
    private readonly HashSet<Alias> aliases = [];
    private readonly List<OsmNode> places = [];

    /// <summary>Addresses of ways, which wait for the nodes whose mean is their place.</summary>
    private readonly List<(AddressPoint Address, long[] Nodes)> pending = [];

    /// <summary>
    /// The street of each house that has it from a relation or an interpolation line, and not from a tag.
    /// </summary>
    private readonly Dictionary<(ElementKinds, long), string> streetsOfHouses = [];

    private readonly Dictionary<long, long[]> outlines = [];

    public static Gazetteer Read(PbfFile file, CancellationToken cancellation) =>
        new GazetteerReader().ReadAll(file, cancellation);

    private static bool IsHouse(Tags tags) => NumberOf(tags) is not null;

    private static string? NumberOf(Tags tags) => tags["addr:housenumber"] ?? tags["addr:housename"];

    private Gazetteer ReadAll(PbfFile file, CancellationToken cancellation)
    {
        OsmRelation[] relations = ReadRelations(file, cancellation);
        HashSet<long> members = [.. relations.SelectMany(relation => relation.Outline())];
        Gather(file, ElementKinds.Way, block => block.Ways.ForEach(way => AddWay(way, members)), cancellation);
        foreach (OsmRelation building in relations.Where(relation => IsHouse(relation.Tags)))
        {
            pending.Add((
                AddressOf(building.Tags, ElementKinds.Relation, building.Id),
                [.. building.Ids(ElementKinds.Way, "outer", "")
                    .SelectMany(way => outlines.GetValueOrDefault(way, []))]));
        }

        long[] wanted =
            NodeTable.Sorted(pending.Select(each => each.Nodes).Concat(outlines.Values).SelectMany(ids => ids));
        NodeTable nodes = new(file.Scan(ElementKinds.Node, block => ReadNodes(block, wanted), cancellation));
        foreach ((AddressPoint address, long[] ids) in pending)
        {
            if (address.Street != 0 && nodes.PointsOf(ids) is { Length: > 0 } corners)
            {
                points.Add(address with { Point = Coordinate.Mean(corners) });
            }
        }

        TownList towns = new(texts);
        places.OrderBy(place => place.Id).ToList().ForEach(towns.AddPlace);
        foreach (OsmRelation district in relations.Where(relation => TownList.IsDistrict(relation.Tags)))
        {
            towns.AddDistrict(district, outlines, nodes);
        }

        // Threads deliver blocks in any order, and a lookup must not depend on that.
        points.Sort((one, other) => (one.Street, one.Point.Lat, one.Point.Lon)
            .CompareTo((other.Street, other.Point.Lat, other.Point.Lon)));
        return new Gazetteer(
            texts.ToArray(), [.. points], [.. aliases], [.. towns.Towns], [.. towns.Names], [.. towns.Rings],
            [.. towns.RingPoints]);
    }

    private void Gather(
        PbfFile file, ElementKinds kinds, Action<PrimitiveBlock> take, CancellationToken cancellation) =>
        file.Scan(kinds, block => Locked(() => take(block)), cancellation);

    private bool Locked(Action action)
    {
        lock (gathering)
        {
            action();
            return true;
        }
    }

    private OsmRelation[] ReadRelations(PbfFile file, CancellationToken cancellation)
    {
        List<OsmRelation> kept = [];
        Gather(file, ElementKinds.Relation, block => block.Relations.ForEach(Add), cancellation);
        return [.. kept.DistinctBy(relation => relation.Id).OrderBy(relation => relation.Id)];

        void Add(OsmRelation relation)
        {
            if (relation.Tags["type"] is "associatedStreet" or "street" && relation.Tags["name"] is { } street)
            {
                foreach (OsmMember house in relation.Members.Where(member => member.Role is "house" or "address"))
                {
                    streetsOfHouses[(house.Kind, house.Id)] = street;
                }
            }
            else if (IsHouse(relation.Tags) || TownList.IsDistrict(relation.Tags))
            {
                kept.Add(relation);
            }
        }
    }

    private void AddWay(OsmWay way, HashSet<long> members)
    {
        long[] nodes = way.Nodes;
        if (members.Contains(way.Id))
        {
            outlines[way.Id] = nodes;
        }

        if (nodes.Length < 2)
        {
            return;
        }

        if (IsHouse(way.Tags))
        {
            // Two opposite corners give the middle of a plain house.
            long[] corners = nodes[0] != nodes[^1] ? nodes : nodes.Length == 5 ? [nodes[0], nodes[2]] : nodes[1..];
            pending.Add((AddressOf(way.Tags, ElementKinds.Way, way.Id), corners));
        }
        else if (way.Tags["addr:interpolation"] is not null && way.Tags["addr:street"] is { } street)
        {
            Array.ForEach(nodes, node => streetsOfHouses[(ElementKinds.Node, node)] = street);
        }

        if ((way.Tags["highway"] is not (null or "proposed" or "platform" or "bus_stop")
            || way.Tags["place"] == "square")
            && way.Tags["name"] is { } name)
        {
            AddressPoint point = new(default, texts.Add(name));
            pending.AddRange(nodes.Length == 2
                ? [(point, nodes), (point, [nodes[0]]), (point, [nodes[1]])]
                : [(point, [nodes[nodes.Length / 2]]), (point, [nodes[0]]), (point, [nodes[^1]])]);
            aliases.UnionWith(
                TownList.NamesOf(way.Tags).Skip(1).Select(alias => new Alias(texts.Add(alias), point.Street)));
        }
    }

    private NodeTable.Part ReadNodes(PrimitiveBlock block, long[] wanted)
    {
        Locked(() =>
        {
            places.AddRange(block.TaggedNodes.Where(node => node.Tags["place"] is not null));
            points.AddRange(block.TaggedNodes.Where(node => IsHouse(node.Tags))
                .Select(node => AddressOf(node.Tags, ElementKinds.Node, node.Id) with { Point = node.Point })
                .Where(address => address.Street != 0));
        });
        return NodeTable.Select(block, (id, _) => Array.BinarySearch(wanted, id) >= 0);
    }

    private AddressPoint AddressOf(Tags tags, ElementKinds kind, long id)
    {
        string? street = tags["addr:street"] ?? streetsOfHouses.GetValueOrDefault((kind, id));
        string? quarter =
            tags["addr:place"] ?? tags["addr:neighbourhood"] ?? tags["addr:hamlet"] ?? tags["addr:quarter"];
        string? block = street is null ? tags["addr:block_number"] : null;
        return new AddressPoint(
            default,
            texts.Add(street ?? quarter),
            texts.Add(block is null ? NumberOf(tags) : $"{block}/{NumberOf(tags)}"),
            texts.Add(tags["addr:postcode"]),
            texts.Add(tags["addr:city"] ?? tags["addr:town"] ?? tags["addr:village"]),
            texts.Add(tags["addr:suburb"] ?? (street is null ? null : quarter) ?? tags["addr:district"]),
            tags["addr:streetnumber"] is not null);
    }
}
