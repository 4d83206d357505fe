using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Credence.Maps.Pbf;

/// <summary>Where a block's packed bytes lie in its file.</summary>
internal readonly record struct Blob(string Type, long Offset, int Size)
{
    public long End => Offset + Size;
}

/// <summary>Finds and unpacks blocks on one thread. The field numbers are those of fileformat.proto.</summary>
/// <remarks>A file that ends too soon throws <see cref="EndOfStreamException"/>.</remarks>
internal sealed class BlobReader(SafeFileHandle file)
{
    // The format's own limits, which also bound the memory that a block can ask for.
    private const int MostHeaderBytes = 64 << 10;
    private const int MostBytes = 32 << 20;

    private byte[] packed = [];
    private byte[] unpacked = [];

    public Blob Find(long offset)
    {
        uint headerSize = BinaryPrimitives.ReadUInt32BigEndian(Read(offset, sizeof(uint)));
        MessageReader header = new(Read(offset + sizeof(uint), Bounded(headerSize, MostHeaderBytes)));
        (string? type, long? size) = (null, null);
        while (header.Next(out MessageReader.Field field))
        {
            switch (field.Number)
            {
                case 1: type = Encoding.UTF8.GetString(header.Bytes(field)); break;
                case 3: size = header.Integer(field); break;
                default: header.Skip(); break;
            }
        }

        return type is null || size is null
            ? throw MessageReader.Malformed()
            : new Blob(type, offset + sizeof(uint) + headerSize, Bounded(size.Value, MostBytes));
    }

    /// <returns>Bytes that are good until the next call.</returns>
    /// <exception cref="NotSupportedException">The block is packed in a way other than zlib.</exception>
    public ArraySegment<byte> Unpack(Blob blob)
    {
        MessageReader message = new(Read(blob.Offset, blob.Size));
        (ArraySegment<byte> deflated, int size) = (default, -1);
        while (message.Next(out MessageReader.Field field))
        {
            switch (field.Number)
            {
                case 1: return message.Bytes(field);
                case 2: size = Bounded(message.Integer(field), MostBytes); break;
                case 3: deflated = message.Bytes(field); break;
                case >= 4 and <= 7: throw new NotSupportedException("its blocks are not packed with zlib");
                default: message.Skip(); break;
            }
        }

        return deflated.Array is null || size < 0 ? throw MessageReader.Malformed() : Inflate(deflated, size);
    }

    private static int Bounded(long size, int most) => size >= 0 && size <= most
        ? (int)size
        : throw new InvalidDataException(
            FormattableString.Invariant($"It claims {size:#,0} bytes, and the format allows {most:#,0}."));

    private static byte[] Room(ref byte[] buffer, int size) =>
        buffer.Length >= size ? buffer : buffer = new byte[size + (size / 4)];

    private ArraySegment<byte> Inflate(ArraySegment<byte> deflated, int size)
    {
        using ZLibStream zlib =
            new(new MemoryStream(packed, deflated.Offset, deflated.Count), CompressionMode.Decompress);
        try
        {
            // Asking for a byte more makes zlib reach its checksum.
            Span<byte> room = Room(ref unpacked, size + 1).AsSpan(0, size + 1);
            if (zlib.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) == size)
            {
                return new ArraySegment<byte>(unpacked, 0, size);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new InvalidDataException("It cannot be unpacked.", error);
        }

        throw new InvalidDataException("It does not unpack to the size that it claims.");
    }

    private ArraySegment<byte> Read(long offset, int size)
    {
        ArraySegment<byte> bytes = new(Room(ref packed, size), 0, size);
        for (int done = 0, read; done < size; done += read)
        {
            read = RandomAccess.Read(file, bytes.AsSpan(done), offset + done);
            if (read == 0)
            {
                throw new EndOfStreamException();
            }
        }

        return bytes;
    }
}
