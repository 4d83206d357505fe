using Credence.Maps.Spatial;

namespace Credence.Maps.Pbf;

/// <summary>OpenStreetMap's three kinds of element.</summary>
[Flags]
internal enum ElementKinds
{
    None = 0,
    Node = 1,
    Way = 2,
    Relation = 4,
}

internal sealed record OsmNode(long Id, Coordinate Point, Tags Tags);

internal sealed record OsmWay(long Id, long[] Nodes, Tags Tags);

internal readonly record struct OsmMember(ElementKinds Kind, long Id, string Role);

internal sealed record OsmRelation(long Id, OsmMember[] Members, Tags Tags)
{
    public IEnumerable<long> Ids(ElementKinds kind, params string[] roles) =>
        Members.Where(member => member.Kind == kind && roles.Contains(member.Role)).Select(member => member.Id);

    /// <summary>The ways that make up the rings of a multipolygon or a boundary.</summary>
    public IEnumerable<long> Outline() => Ids(ElementKinds.Way, "outer", "inner", "").Distinct();
}
