using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Maps.Extracts;

/// <summary>The roads, water and place names in one area of a file. Nothing else is kept while it is read.</summary>
internal sealed class AreaExtract
{
    private AreaExtract(BoundingBox area, NodeTable nodes) => (Area, Nodes) = (area, nodes);

    /// <summary>What was asked for; or the world, if the file has no road outside that.</summary>
    public BoundingBox Area { get; private set; }

    /// <summary>Those in the area, and the rest of the nodes of each way that enters it.</summary>
    public NodeTable Nodes { get; private set; }

    /// <summary>Barriers, traffic signals and named places.</summary>
    public List<OsmNode> TaggedNodes { get; } = [];

    /// <summary>Roads, ferries, railways and water that enter the area, in the order of their ids.</summary>
    public OsmWay[] Ways { get; private set; } = [];

    public OsmRelation[] Restrictions { get; private set; } = [];

    /// <summary>For each lake or river that is a multipolygon, the ways of its shores that the file has.</summary>
    public OsmWay[][] Lakes { get; private set; } = [];

    public static AreaExtract Read(PbfFile file, BoundingBox area, CancellationToken cancellation)
    {
        List<OsmNode> tagged = [];
        List<OsmRelation> relations = [];
        AreaExtract extract = new(
            area, new NodeTable(ReadNodes(file, (_, point) => area.Contains(point), tagged, relations, cancellation)));
        extract.TaggedNodes.AddRange(tagged);
        extract.ReadWays(file, [.. relations.DistinctBy(each => each.Id).OrderBy(each => each.Id)], cancellation);
        extract.CompleteWays(file, cancellation);
        return extract;
    }

    public static bool IsRoad(Tags tags) => tags["highway"] is not null || tags["route"] is "ferry" or "shuttle_train";

    public static bool IsWater(Tags tags) => tags["natural"] == "water" || tags["waterway"] is "riverbank" or "dock"
        || tags["landuse"] == "reservoir";

    private static bool IsRestriction(OsmRelation relation) =>
        relation.Tags["type"]?.StartsWith("restriction", StringComparison.Ordinal) == true;

    private static bool IsWanted(OsmWay way) => IsRoad(way.Tags) || IsWater(way.Tags)
        || way.Tags["natural"] == "coastline" || way.Tags["waterway"] is not null || way.Tags["railway"] == "rail";

    private static bool IsWanted(OsmNode node) =>
        node.Tags["barrier"] is not null || node.Tags["highway"] == "traffic_signals" || node.Tags["place"] is not null;

    private static List<NodeTable.Part> ReadNodes(
        PbfFile file,
        Func<long, Coordinate, bool> keep,
        List<OsmNode> tagged,
        List<OsmRelation>? relations,
        CancellationToken cancellation)
    {
        var blocks = file.Scan(
            ElementKinds.Node | (relations is null ? ElementKinds.None : ElementKinds.Relation),
            block => (
                Nodes: NodeTable.Select(block, keep),
                Tagged: block.TaggedNodes.FindAll(node => keep(node.Id, node.Point) && IsWanted(node)),
                Relations: block.Relations.FindAll(relation => IsRestriction(relation) || IsWater(relation.Tags))),
            cancellation);
        tagged.AddRange(blocks.SelectMany(block => block.Tagged));
        relations?.AddRange(blocks.SelectMany(block => block.Relations));
        return [.. blocks.Select(block => block.Nodes)];
    }

    private bool Enters(OsmWay way) => Array.Exists(way.Nodes, node => Nodes.IndexOf(node) >= 0);

    private void ReadWays(PbfFile file, OsmRelation[] relations, CancellationToken cancellation)
    {
        OsmRelation[] lakes = Array.FindAll(relations, relation => IsWater(relation.Tags));
        HashSet<long> shoreIds = [.. lakes.SelectMany(lake => lake.Outline())];
        var blocks = file.Scan(
            ElementKinds.Way,
            block =>
            {
                ILookup<bool, OsmWay> ways = block.Ways.Where(IsWanted).ToLookup(Enters);
                return (
                    Ways: ways[true].ToArray(),
                    Shores: block.Ways.FindAll(way => shoreIds.Contains(way.Id)),
                    OmitsRoads: ways[false].Any(way => IsRoad(way.Tags)));
            },
            cancellation);

        // Extracts that were merged repeat the ways along their seam.
        Ways = [.. blocks.SelectMany(block => block.Ways).DistinctBy(way => way.Id).OrderBy(way => way.Id)];
        Area = blocks.Any(block => block.OmitsRoads) ? Area : BoundingBox.World;
        Restrictions = Array.FindAll(relations, IsRestriction);
        ILookup<long, OsmWay> shores = blocks.SelectMany(block => block.Shores).ToLookup(way => way.Id);
        Lakes =
        [
            .. lakes.Select(lake => lake.Outline().SelectMany(id => shores[id].Take(1)).ToArray())
                .Where(ways => ways.Any(Enters)),
        ];
    }

    private void CompleteWays(PbfFile file, CancellationToken cancellation)
    {
        HashSet<long> missing = [];
        foreach (OsmWay way in Ways.Concat(Lakes.SelectMany(ways => ways)))
        {
            int[] indices = Nodes.IndicesOf(way.Nodes);
            if (Array.Exists(indices, index => index < 0))
            {
                missing.UnionWith(way.Nodes.Where((_, node) => indices[node] < 0));
            }
        }

        if (missing.Count > 0)
        {
            Nodes = new NodeTable(
                [Nodes.All, .. ReadNodes(file, (id, _) => missing.Contains(id), TaggedNodes, null, cancellation)]);
        }
    }
}
