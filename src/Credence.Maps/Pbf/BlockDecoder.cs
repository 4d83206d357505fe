using System.Runtime.CompilerServices;
using System.Text;
using Credence.Common;
using Credence.Maps.Spatial;

namespace Credence.Maps.Pbf;

/// <summary>Decodes data blocks on one thread. The field numbers are those of osmformat.proto.</summary>
internal sealed class BlockDecoder
{
    private const int Keys = 2;
    private const int Values = 3;

    private readonly PrimitiveBlock block = new();
    private readonly List<ArraySegment<byte>> encodedTexts = [];

    /// <summary>The numbers of the element at hand, by field. No kind of element has a field above 10.</summary>
    private readonly List<long>[] fields = [.. Enumerable.Range(0, 11).Select(_ => new List<long>())];

    private string?[] texts = [];
    private long granularity;
    private long latOffset;
    private long lonOffset;

    /// <returns>A block that is good until the next call.</returns>
    public PrimitiveBlock Decode(ArraySegment<byte> bytes, ElementKinds wanted)
    {
        block.Clear();
        encodedTexts.Clear();
        (granularity, latOffset, lonOffset) = (100, 0, 0);
        List<ArraySegment<byte>> groups = [];
        MessageReader message = new(bytes);
        while (message.Next(out MessageReader.Field field))
        {
            switch (field.Number)
            {
                case 1: ReadTexts(new MessageReader(message.Bytes(field))); break;
                case 2: groups.Add(message.Bytes(field)); break;
                case 17: granularity = message.Integer(field); break;
                case 19: latOffset = message.Integer(field); break;
                case 20: lonOffset = message.Integer(field); break;
                default: message.Skip(); break;
            }
        }

        texts = new string?[encodedTexts.Count];
        groups.ForEach(group => ReadGroup(new MessageReader(group), wanted));
        return block;
    }

    /// <summary>Ids and coordinates are stored as differences from the one before.</summary>
    [MethodImpl(HotPath.Options)]
    private static List<long> Accumulate(List<long> deltas)
    {
        long sum = 0;
        for (int index = 0; index < deltas.Count; index++)
        {
            deltas[index] = sum += MessageReader.Unzigzag(deltas[index]);
        }

        return deltas;
    }

    private void ReadTexts(MessageReader table)
    {
        while (table.Next(out MessageReader.Field field))
        {
            encodedTexts.Add(table.Bytes(field));
        }
    }

    private void ReadGroup(MessageReader group, ElementKinds wanted)
    {
        while (group.Next(out MessageReader.Field field))
        {
            ElementKinds kind = field.Number switch
            {
                1 or 2 => ElementKinds.Node,
                3 => ElementKinds.Way,
                4 => ElementKinds.Relation,
                _ => ElementKinds.None,
            };
            block.Kinds |= kind;
            if ((wanted & kind) == 0)
            {
                group.Skip();
                continue;
            }

            ReadFields(new MessageReader(group.Bytes(field)));
            switch (kind)
            {
                case ElementKinds.Node: AddNodes(areDense: field.Number == 2); break;
                case ElementKinds.Way: block.Ways.Add(new OsmWay(Id(), [.. Accumulate(fields[8])], OwnTags())); break;
                default: AddRelation(); break;
            }
        }
    }

    [MethodImpl(HotPath.Options)]
    private void ReadFields(MessageReader element)
    {
        foreach (List<long> values in fields)
        {
            values.Clear();
        }

        while (element.Next(out MessageReader.Field field))
        {
            if (field.Number is (>= 1 and <= 3) or (>= 8 and <= 10))
            {
                element.Append(field, fields[field.Number]);
            }
            else
            {
                element.Skip();
            }
        }
    }

    /// <summary>A plain node is a list of one, with its tags kept as a way's are.</summary>
    [MethodImpl(HotPath.Options)]
    private void AddNodes(bool areDense)
    {
        (List<long> ids, List<long> lats, List<long> lons) =
            (Accumulate(fields[1]), Accumulate(fields[8]), Accumulate(fields[9]));
        if (lats.Count != ids.Count || lons.Count != ids.Count)
        {
            throw MessageReader.Malformed();
        }

        List<long> tagged = fields[10];
        List<string> pairs = [];
        for (int node = 0, next = 0; node < ids.Count; node++, next++)
        {
            Coordinate point = new(Angle(lats[node], latOffset, 90), Angle(lons[node], lonOffset, 180));
            block.NodeIds.Add(ids[node]);
            block.NodePoints.Add(point);
            for (pairs.Clear(); next + 1 < tagged.Count && tagged[next] != 0; next += 2)
            {
                pairs.Add(Text(tagged[next]));
                pairs.Add(Text(tagged[next + 1]));
            }

            if (areDense ? pairs.Count > 0 : fields[Keys].Count > 0)
            {
                block.TaggedNodes.Add(new OsmNode(ids[node], point, areDense ? new Tags([.. pairs]) : OwnTags()));
            }
        }
    }

    private void AddRelation()
    {
        (List<long> roles, List<long> ids, List<long> types) = (fields[8], Accumulate(fields[9]), fields[10]);
        if (roles.Count != ids.Count || types.Count != ids.Count || types.Exists(type => type is < 0 or > 2))
        {
            throw MessageReader.Malformed();
        }

        OsmMember[] members = new OsmMember[ids.Count];
        for (int index = 0; index < members.Length; index++)
        {
            members[index] = new OsmMember((ElementKinds)(1 << (int)types[index]), ids[index], Text(roles[index]));
        }

        block.Relations.Add(new OsmRelation(Id(), members, OwnTags()));
    }

    private long Id() => fields[1] is [long id] ? id : throw MessageReader.Malformed();

    private Tags OwnTags()
    {
        (List<long> keys, List<long> values) = (fields[Keys], fields[Values]);
        string[] pairs = keys.Count == values.Count ? new string[2 * keys.Count] : throw MessageReader.Malformed();
        for (int index = 0; index < keys.Count; index++)
        {
            (pairs[2 * index], pairs[(2 * index) + 1]) = (Text(keys[index]), Text(values[index]));
        }

        return new Tags(pairs);
    }

    private string Text(long index) => (ulong)index < (ulong)texts.Length
        ? texts[index] ??= Encoding.UTF8.GetString(encodedTexts[(int)index])
        : throw MessageReader.Malformed();

    private int Angle(long value, long offset, int mostDegrees)
    {
        double units = Math.Round((offset + ((double)granularity * value)) / 100);
        return Math.Abs(units) <= mostDegrees * Coordinate.PerDegree
            ? (int)units
            : throw new InvalidDataException("A node is not on the globe.");
    }
}
