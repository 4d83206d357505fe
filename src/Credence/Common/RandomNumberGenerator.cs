using System.Runtime.CompilerServices;

namespace Credence.Common;

/// <summary>Quick random numbers that are the same on every platform and runtime (SplitMix64).</summary>
internal sealed class RandomNumberGenerator
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state;

    /// <summary>One of a seed's independent streams.</summary>
    public RandomNumberGenerator(int seed, int stream) => state = Mix(((ulong)(uint)seed << 32) | (uint)stream);

    /// <summary>The algorithm's published sequence for a seed, on which generated problems depend.</summary>
    public RandomNumberGenerator(int seed) => state = (ulong)seed;

    /// <summary>The first bits that follow a state. It is one-to-one, and every bit affects every other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong state) => Mix(state + Increment);

    /// <summary>From 0 up to, but not including, the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextInt(int limit) => (int)(((NextBits() >> 32) * (ulong)limit) >> 32);

    /// <summary>From 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    public bool Chance(double probability) => NextDouble() < probability;

    public T Pick<T>(ReadOnlySpan<T> items) => items[NextInt(items.Length)];

    public void Shuffle<T>(Span<T> items)
    {
        for (int index = items.Length - 1; index > 0; index--)
        {
            int other = NextInt(index + 1);
            (items[index], items[other]) = (items[other], items[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits() => Mix(state += Increment);
}
