using Credence.Common;

namespace Credence.Methods.Hgsa;

/// <summary>The mutation's small changes, drawn at random. Most bring the stops at two positions together.</summary>
internal static class MutationMoves
{
    private const int LongestString = 3;

    /// <summary>Moves a stop, swaps two, or reverses a stretch or the whole route.</summary>
    public static int[] Within(ReadOnlySpan<int> route, int one, int other, RandomNumberGenerator random)
    {
        int[] changed = [.. route];
        (int low, int high) = (Math.Min(one, other), Math.Max(one, other));
        switch (random.NextInt(4))
        {
            case var _ when low == high:
                changed.AsSpan().Reverse();
                break;
            case 0:
                (changed[low], changed[high]) = (changed[high], changed[low]);
                break;
            case 1:
                route[(low + 1)..(high + 1)].CopyTo(changed.AsSpan(low));
                changed[high] = route[low];
                break;
            case 2:
                route[low..high].CopyTo(changed.AsSpan(low + 1));
                changed[low] = route[high];
                break;
            default:
                changed.AsSpan(low + random.NextInt(2), high - low).Reverse();
                break;
        }

        return changed;
    }

    /// <summary>Moves a few stops to the second route, or swaps a few, the routes' ends or the whole routes.</summary>
    /// <remarks>The second route may be empty, and <paramref name="other"/> may be its length.</remarks>
    public static (int[] First, int[] Second) Between(
        ReadOnlySpan<int> first, int one, ReadOnlySpan<int> second, int other, RandomNumberGenerator random)
    {
        int given = Math.Min(first.Length, one + 1 + random.NextInt(LongestString));
        int taken = Math.Min(second.Length, other + 1 + random.NextInt(LongestString));
        int next = Math.Min(second.Length, other + 1);
        return random.NextInt(8) switch
        {
            0 => Exchange(first, one..(one + 1), second, other..other, random),
            1 => Exchange(first, one..given, second, other..other, random),
            2 => Exchange(first, one..given, second, next..next, random),
            3 => Exchange(first, one..(one + 1), second, other..next, random),
            4 => Exchange(first, one..given, second, other..taken, random),
            5 => ([.. first[..(one + 1)], .. second[other..]], [.. second[..other], .. first[(one + 1)..]]),
            6 => ([.. first[..one], .. Reversed(second[..next])], [.. Reversed(first[one..]), .. second[next..]]),
            _ => Exchange(first, .., second, .., random),
        };
    }

    private static (int[] First, int[] Second) Exchange(
        ReadOnlySpan<int> first, Range given, ReadOnlySpan<int> second, Range taken, RandomNumberGenerator random) =>
        (Splice(first, given, second[taken], random), Splice(second, taken, first[given], random));

    private static int[] Splice(
        ReadOnlySpan<int> route, Range old, ReadOnlySpan<int> fresh, RandomNumberGenerator random) =>
        [
            .. route[..old.Start],
            .. fresh.Length > 1 && random.Chance(0.5) ? Reversed(fresh) : fresh,
            .. route[old.End..],
        ];

    private static ReadOnlySpan<int> Reversed(ReadOnlySpan<int> stops)
    {
        Span<int> copy = stops.ToArray();
        copy.Reverse();
        return copy;
    }
}
