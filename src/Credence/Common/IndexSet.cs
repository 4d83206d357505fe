using System.Runtime.CompilerServices;

namespace Credence.Common;

/// <summary>A set of small numbers with constant-time changes, whose members lie side by side.</summary>
internal sealed class IndexSet(int capacity = 16)
{
    private int[] members = new int[capacity];
    private int[] places = new int[capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Count);

    public int this[int place] => members[place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int number) =>
        number < places.Length && places[number] < Count && members[places[number]] == number;

    public int PlaceOf(int member) => places[member];

    /// <summary>Adds a number, and tells whether it was new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int number)
    {
        if (Contains(number))
        {
            return false;
        }

        if (number >= places.Length)
        {
            Grow((2 * number) + 1);
        }

        members[Count] = number;
        places[number] = Count++;
        return true;
    }

    /// <summary>Removes a member. The last one takes its place.</summary>
    public void Remove(int member)
    {
        int last = members[--Count];
        members[places[member]] = last;
        places[last] = places[member];
    }

    public void Clear() => Count = 0;

    private void Grow(int size)
    {
        Array.Resize(ref places, size);
        Array.Resize(ref members, size);
    }
}
