using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Credence.Common;
using Google.Protobuf;

namespace Credence.Maps.Pbf;

/// <summary>Steps through the fields of a protocol buffer, with no copies and no object for each.</summary>
/// <remarks>Malformed bytes throw InvalidProtocolBufferException or InvalidDataException.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "A stream over an array holds nothing to release.")]
internal readonly struct MessageReader(ArraySegment<byte> bytes)
{
    private readonly CodedInputStream input = new(bytes.Array ?? [], bytes.Offset, bytes.Count);

    /// <summary>Moves to the next field, whose value must then be read or skipped.</summary>
    public bool Next(out Field field)
    {
        field = new Field(input.ReadTag());
        return field.Tag != 0;
    }

    public void Skip() => input.SkipLastField();

    public long Integer(Field field) =>
        field.Type == WireFormat.WireType.Varint ? input.ReadInt64() : throw Malformed();

    public long Signed(Field field) => Unzigzag(Integer(field));

    public ArraySegment<byte> Bytes(Field field)
    {
        int start = field.Type == WireFormat.WireType.LengthDelimited ? (int)input.Position : throw Malformed();
        input.SkipLastField();
        while (bytes.Array![start++] >= 0x80)
        {
            // The bytes of the length come first.
        }

        return new ArraySegment<byte>(bytes.Array, start, (int)input.Position - start);
    }

    /// <summary>Adds the values of a repeated field, packed or not.</summary>
    [MethodImpl(HotPath.Options)]
    public void Append(Field field, List<long> values)
    {
        if (field.Type != WireFormat.WireType.LengthDelimited)
        {
            values.Add(Integer(field));
            return;
        }

        long end = input.ReadLength() + input.Position;
        while (input.Position < end)
        {
            values.Add(input.ReadInt64());
        }

        if (input.Position != end)
        {
            throw Malformed();
        }
    }

    public static long Unzigzag(long value) => (value >>> 1) ^ -(value & 1);

    public static InvalidDataException Malformed() => new("Its fields do not fit together.");

    internal readonly record struct Field(uint Tag)
    {
        public int Number => WireFormat.GetTagFieldNumber(Tag);

        public WireFormat.WireType Type => WireFormat.GetTagWireType(Tag);
    }
}
