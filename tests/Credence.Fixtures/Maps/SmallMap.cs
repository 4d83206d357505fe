namespace Credence.Fixtures.Maps;

/// <summary>A map drawn in metres east and north of one point. Ways that name the same point share its node.</summary>
public sealed class SmallMap
{
    private const double MetresPerDegree = 111_195.08;
    private const double Latitude = 47;
    private const double Longitude = 9;

    private readonly Dictionary<(double, double), int> nodeIndices = [];

    public List<MapNode> Nodes { get; } = [];

    public List<MapWay> Ways { get; } = [];

    public List<MapRelation> Relations { get; } = [];

    /// <summary>What the header says the map covers, as two corners; null for nothing.</summary>
    public ((double X, double Y) SouthWest, (double X, double Y) NorthEast)? Bounds { get; set; }

    public static (double Lat, double Lon) Degrees((double X, double Y) at) => (
        Math.Round(Latitude + (at.Y / MetresPerDegree), 7),
        Math.Round(Longitude + (at.X / MetresPerDegree / double.CosPi(Latitude / 180)), 7));

    public static Place PlaceAt((double X, double Y) at) => Place.LatLon(Degrees(at).Lat, Degrees(at).Lon);

    public static (double X, double Y) MetresOf(double latitude, double longitude) => (
        (longitude - Longitude) * MetresPerDegree * double.CosPi(Latitude / 180),
        (latitude - Latitude) * MetresPerDegree);

    /// <param name="at">Where it is.</param>
    /// <param name="tags">Such as "barrier=gate|access=no". They are added to any that it has.</param>
    public long Node((double X, double Y) at, string tags = "")
    {
        if (nodeIndices.TryAdd(at, Nodes.Count))
        {
            Nodes.Add(new MapNode(Nodes.Count + 1, Degrees(at).Lat, Degrees(at).Lon));
        }

        MapNode node = Nodes[nodeIndices[at]];
        return (Nodes[nodeIndices[at]] = node with { Tags = [.. node.Tags, .. Split(tags)] }).Id;
    }

    public long Way(string tags, params (double X, double Y)[] points)
    {
        Ways.Add(new MapWay(Ways.Count + 1, Array.ConvertAll(points, point => Node(point)), Split(tags)));
        return Ways.Count;
    }

    public void Relation(string tags, params (int Type, long Id, string Role)[] members) =>
        Relations.Add(new MapRelation(Relations.Count + 1, members, Split(tags)));

    /// <param name="isCompressed">Whether its blocks are packed.</param>
    /// <param name="shuffle">Puts the elements in any order, some twice, in small blocks of plain nodes.</param>
    public byte[] ToBytes(bool isCompressed = true, Random? shuffle = null)
    {
        using MemoryStream file = new();
        PbfWriter writer = new(file) { IsCompressed = isCompressed, HasDenseNodes = shuffle is null };
        writer.Header(Bounds is var (southWest, northEast)
            ? (Degrees(southWest).Lat, Degrees(southWest).Lon, Degrees(northEast).Lat, Degrees(northEast).Lon)
            : null);
        Action[] blocks =
            [.. Blocks(Nodes, writer.Nodes), .. Blocks(Ways, writer.Ways), .. Blocks(Relations, writer.Relations)];
        shuffle?.Shuffle(blocks);
        Array.ForEach(blocks, write => write());
        return file.ToArray();

        IEnumerable<Action> Blocks<T>(List<T> elements, Action<T[]> write)
        {
            T[] all = [.. elements, .. elements.Where(_ => shuffle?.Next(5) == 0)];
            shuffle?.Shuffle(all);
            return all.Chunk(shuffle is null ? 8000 : 7).Select(block => (Action)(() => write(block)));
        }
    }

    private static string[] Split(string tags) => tags.Split('|', StringSplitOptions.RemoveEmptyEntries);
}
