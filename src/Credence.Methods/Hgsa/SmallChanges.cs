using Credence.Search;

namespace Credence.Methods.Hgsa;

/// <summary>The mutation's small changes, drawn at random. Most bring the stops at two positions together.</summary>
internal static class SmallChanges
{
    private const int LongestString = 3;

    /// <summary>Moves a stop, swaps two, or reverses a stretch or the whole route.</summary>
    public static int[] Within(ReadOnlySpan<int> route, int one, int other, Dice dice)
    {
        int[] changed = [.. route];
        (int low, int high) = (Math.Min(one, other), Math.Max(one, other));
        switch (dice.Below(4))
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
                changed.AsSpan(low + dice.Below(2), high - low).Reverse();
                break;
        }

        return changed;
    }

    /// <summary>Moves a few stops to the second route, or swaps a few, the routes' ends or the whole routes.</summary>
    /// <remarks>The second route may be empty, and <paramref name="other"/> may be its length.</remarks>
    public static (int[] First, int[] Second) Between(
        ReadOnlySpan<int> first, int one, ReadOnlySpan<int> second, int other, Dice dice)
    {
        int given = Math.Min(first.Length, one + 1 + dice.Below(LongestString));
        int taken = Math.Min(second.Length, other + 1 + dice.Below(LongestString));
        int next = Math.Min(second.Length, other + 1);
        return dice.Below(8) switch
        {
            0 => Exchange(first, one..(one + 1), second, other..other, dice),
            1 => Exchange(first, one..given, second, other..other, dice),
            2 => Exchange(first, one..given, second, next..next, dice),
            3 => Exchange(first, one..(one + 1), second, other..next, dice),
            4 => Exchange(first, one..given, second, other..taken, dice),
            5 => ([.. first[..(one + 1)], .. second[other..]], [.. second[..other], .. first[(one + 1)..]]),
            6 => ([.. first[..one], .. Reversed(second[..next])], [.. Reversed(first[one..]), .. second[next..]]),
            _ => Exchange(first, .., second, .., dice),
        };
    }

    private static (int[] First, int[] Second) Exchange(
        ReadOnlySpan<int> first, Range given, ReadOnlySpan<int> second, Range taken, Dice dice) =>
        (Splice(first, given, second[taken], dice), Splice(second, taken, first[given], dice));

    private static int[] Splice(ReadOnlySpan<int> route, Range old, ReadOnlySpan<int> fresh, Dice dice) =>
        [.. route[..old.Start], .. fresh.Length > 1 && dice.Chance(0.5) ? Reversed(fresh) : fresh, .. route[old.End..]];

    private static ReadOnlySpan<int> Reversed(ReadOnlySpan<int> stops)
    {
        Span<int> copy = stops.ToArray();
        copy.Reverse();
        return copy;
    }
}
