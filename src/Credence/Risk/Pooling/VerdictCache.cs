using System.Numerics;
using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Search.Routes;

namespace Credence.Risk;

/// <summary>Remembers what routes' risk costs, since a search builds the same routes again and again.</summary>
/// <remarks>
/// A route's key is a sum of 64-bit hashes of its legs, so that of an insertion is known in constant time. A newer
/// verdict replaces an older one in the same slot. More slots would miss the processor's cache, and gain nothing.
/// </remarks>
internal sealed class VerdictCache(int stops)
{
    private readonly Verdict[] slots =
        new Verdict[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(64 * stops, 64, 1 << 12))];

    public static ulong KeyOf(WorkingRoute route, int policyVersion)
    {
        ulong key = RandomNumberGenerator.Hash(Leg(route.Vehicle.Index, route.Period) + (ulong)policyVersion);
        ReadOnlySpan<int> nodes = route.Nodes.AsSpan(0, route.Count + 2);
        for (int index = 1; index < nodes.Length; index++)
        {
            key += Leg(nodes[index - 1], nodes[index]);
        }

        return key;
    }

    /// <summary>The key of a route with a stop put between two of its nodes.</summary>
    public static ulong KeyWith(ulong key, int before, int stop, int after) =>
        key - Leg(before, after) + Leg(before, stop) + Leg(stop, after);

    /// <summary>The slot for a key, which holds its verdict if it holds that key.</summary>
    public ref Verdict SlotOf(ulong key) => ref slots[(int)key & (slots.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Leg(int from, int to) => RandomNumberGenerator.Hash(((ulong)from << 32) | (uint)to);

    /// <param name="Key">The route's key.</param>
    /// <param name="Cost">What its risk adds to its cost; infinite if it is too risky.</param>
    /// <param name="FailureChance">Its chance of an extra depot trip, where such trips are priced.</param>
    internal readonly record struct Verdict(ulong Key, double Cost, double FailureChance);
}
