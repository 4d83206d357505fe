using System.Buffers.Binary;
using System.IO.Compression;
using Google.Protobuf;

namespace Credence.Fixtures.Maps;

/// <summary>Tags are written "key=value".</summary>
public sealed record MapNode(long Id, double Lat, double Lon, params string[] Tags);

public sealed record MapWay(long Id, long[] Nodes, params string[] Tags);

/// <summary>A member's type is 0 for a node and 1 for a way.</summary>
public sealed record MapRelation(long Id, (int Type, long Id, string Role)[] Members, params string[] Tags);

/// <summary>Writes an .osm.pbf file a block at a time, in whatever order the caller likes.</summary>
public sealed class PbfWriter(Stream output)
{
    private OrderedDictionary<string, int> texts = [];

    /// <summary>Without compression, a changed byte reaches the decoder and is not caught by zlib.</summary>
    public bool IsCompressed { get; init; } = true;

    public bool HasDenseNodes { get; init; } = true;

    public static byte[] Number(int field, long value) => Encode(stream =>
    {
        stream.WriteTag(field, WireFormat.WireType.Varint);
        stream.WriteInt64(value);
    });

    public static byte[] Field(int field, params byte[][] parts) => Encode(stream =>
    {
        stream.WriteTag(field, WireFormat.WireType.LengthDelimited);
        stream.WriteBytes(ByteString.CopyFrom(Join(parts)));
    });

    public static byte[] Text(int field, string text) => Field(field, System.Text.Encoding.UTF8.GetBytes(text));

    public void Header(
        (double South, double West, double North, double East)? bounds = null, params string[] features) =>
        Block("OSMHeader", Join(
        [
            bounds is var (south, west, north, east)
                ? Field(1, [.. new[] { west, east, north, south }.Select(
                    (side, index) => Number(index + 1, Zigzag((long)(side * 1e9))))])
                : [],
            .. features.Prepend("DenseNodes").Prepend("OsmSchema-V0.6").Select(feature => Text(4, feature)),
        ]));

    public void Nodes(IReadOnlyList<MapNode> nodes) => Data(() => HasDenseNodes
        ? [Field(
            2,
            Deltas(1, nodes.Select(node => node.Id)),
            Deltas(8, nodes.Select(node => Units(node.Lat))),
            Deltas(9, nodes.Select(node => Units(node.Lon))),
            Packed(10, nodes.SelectMany(node => node.Tags.SelectMany(tag => tag.Split('=', 2)).Select(Index)
                .Append(0))))]
        : nodes.Select(node => Field(
            1, Number(1, Zigzag(node.Id)), Tags(node.Tags), Number(8, Zigzag(Units(node.Lat))),
            Number(9, Zigzag(Units(node.Lon))))));

    public void Ways(IEnumerable<MapWay> ways) =>
        Data(() => ways.Select(way => Field(3, Number(1, way.Id), Tags(way.Tags), Deltas(8, way.Nodes))));

    public void Relations(IEnumerable<MapRelation> relations) => Data(() => relations.Select(relation => Field(
        4,
        Number(1, relation.Id),
        Tags(relation.Tags),
        Packed(8, relation.Members.Select(member => Index(member.Role))),
        Deltas(9, relation.Members.Select(member => member.Id)),
        Packed(10, relation.Members.Select(member => (long)member.Type)))));

    /// <summary>A blob as it is given, under a header that may claim another size.</summary>
    public void Blob(string type, byte[] blob, long? claimedSize = null)
    {
        byte[] header = Join([Text(1, type), Number(3, claimedSize ?? blob.Length)]);
        byte[] length = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(length, header.Length);
        output.Write(Join([length, header, blob]));
    }

    public static byte[] Deflate(byte[] bytes)
    {
        using MemoryStream packed = new();
        using (ZLibStream zlib = new(packed, CompressionLevel.Fastest))
        {
            zlib.Write(bytes);
        }

        return packed.ToArray();
    }

    private static long Units(double degrees) => (long)Math.Round(degrees * 1e7);

    private static long Zigzag(long value) => (value << 1) ^ (value >> 63);

    private static byte[] Join(byte[][] parts) => [.. parts.SelectMany(part => part)];

    private static byte[] Encode(Action<CodedOutputStream> write)
    {
        using MemoryStream bytes = new();
        using CodedOutputStream stream = new(bytes, bufferSize: 64);
        write(stream);
        stream.Flush();
        return bytes.ToArray();
    }

    private static byte[] Packed(int field, IEnumerable<long> values) =>
        Field(field, Encode(stream => values.ToList().ForEach(stream.WriteInt64)));

    private static byte[] Deltas(int field, IEnumerable<long> values) =>
        Packed(field, values.Zip(values.Prepend(0), (value, before) => Zigzag(value - before)));

    private long Index(string text)
    {
        texts.TryAdd(text, 0, out int index);
        return index;
    }

    private byte[] Tags(string[] tags) =>
    [
        .. Packed(2, tags.Select(tag => Index(tag.Split('=', 2)[0]))),
        .. Packed(3, tags.Select(tag => Index(tag.Split('=', 2)[1]))),
    ];

    private void Data(Func<IEnumerable<byte[]>> elements)
    {
        texts = new() { [""] = 0 };
        byte[] group = Field(2, [.. elements()]);
        Block("OSMData", Join([Field(1, [.. texts.Keys.Select(text => Text(1, text))]), group]));
    }

    private void Block(string type, byte[] content) =>
        Blob(type, IsCompressed ? Join([Number(2, content.Length), Field(3, Deflate(content))]) : Field(1, content));
}
