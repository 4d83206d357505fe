using Credence.Maps.Spatial;

namespace Credence.Maps.Pbf;

/// <summary>The elements of one block of a file, of the kinds that were asked for.</summary>
internal sealed class PrimitiveBlock
{
    /// <summary>All the kinds that it holds, whether asked for or not.</summary>
    public ElementKinds Kinds { get; set; }

    public List<long> NodeIds { get; } = [];

    /// <summary>In the order of <see cref="NodeIds"/>.</summary>
    public List<Coordinate> NodePoints { get; } = [];

    public List<OsmNode> TaggedNodes { get; } = [];

    public List<OsmWay> Ways { get; } = [];

    public List<OsmRelation> Relations { get; } = [];

    public void Clear()
    {
        Kinds = ElementKinds.None;
        NodeIds.Clear();
        NodePoints.Clear();
        TaggedNodes.Clear();
        Ways.Clear();
        Relations.Clear();
    }
}
