using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Credence.Maps.Storage;

/// <summary>Writes arrays as they lie in memory, each with its length and a checksum, and reads them back.</summary>
internal sealed class ArrayStream(Stream stream)
{
    /// <summary>In items, so that the bytes of a piece always fit a span.</summary>
    private const int Piece = 1 << 16;

    /// <summary>It runs on from one array to the next, so that none can be moved or left out.</summary>
    private uint checksum = uint.MaxValue;

    public void Write<T>(params T[] items)
        where T : unmanaged
    {
        WriteBytes(BitConverter.GetBytes(items.Length));
        for (int start = 0; start < items.Length; start += Piece)
        {
            WriteBytes(MemoryMarshal.AsBytes(items.AsSpan(start, Math.Min(Piece, items.Length - start))));
        }

        stream.Write(BitConverter.GetBytes(checksum));
    }

    public void WriteTexts(string[] texts)
    {
        Write(Array.ConvertAll(texts, text => text.Length));
        Write(string.Concat(texts).ToCharArray());
    }

    /// <exception cref="IOException">The bytes are not those that were written.</exception>
    public T[] Read<T>()
        where T : unmanaged
    {
        byte[] word = new byte[sizeof(int)];
        ReadBytes(word);
        int length = BitConverter.ToInt32(word);
        T[] items = length >= 0 && (long)length * Unsafe.SizeOf<T>() <= stream.Length - stream.Position
            ? GC.AllocateUninitializedArray<T>(length)
            : throw new IOException("An array is longer than its file.");
        for (int start = 0; start < length; start += Piece)
        {
            ReadBytes(MemoryMarshal.AsBytes(items.AsSpan(start, Math.Min(Piece, length - start))));
        }

        stream.ReadExactly(word);
        return BitConverter.ToUInt32(word) == checksum ? items : throw new IOException("A checksum is wrong.");
    }

    /// <inheritdoc cref="Read"/>
    public string[] ReadTexts()
    {
        (int[] lengths, char[] letters, int end) = (Read<int>(), Read<char>(), 0);
        return Array.ConvertAll(lengths, length => new string(letters, (end += length) - length, length));
    }

    private void WriteBytes(ReadOnlySpan<byte> bytes)
    {
        stream.Write(bytes);
        checksum = Checksum.Add(checksum, bytes);
    }

    private void ReadBytes(Span<byte> bytes)
    {
        stream.ReadExactly(bytes);
        checksum = Checksum.Add(checksum, bytes);
    }
}
