using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Credence.Common;

namespace Credence.Maps.Storage;

/// <summary>CRC-32C, which most processors compute as fast as memory can be read.</summary>
internal static class Checksum
{
    public static uint Of(string text) => Add(uint.MaxValue, MemoryMarshal.AsBytes(text.AsSpan()));

    [MethodImpl(HotPath.Options)]
    public static uint Add(uint sum, ReadOnlySpan<byte> bytes)
    {
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte rest in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return sum;
    }
}
