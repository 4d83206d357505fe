namespace Credence.Search.Operators;

/// <summary>Room to put a run of stops together, used again and again.</summary>
internal sealed class StopBuffer
{
    private int[] stops = [];

    /// <summary>A copy of one run and then another, until the next call. The first may be what it now holds.</summary>
    public Span<int> Join(ReadOnlySpan<int> head, ReadOnlySpan<int> tail = default)
    {
        int length = head.Length + tail.Length;
        stops = stops.Length < length ? new int[2 * length] : stops;
        head.CopyTo(stops);
        tail.CopyTo(stops.AsSpan(head.Length));
        return stops.AsSpan(0, length);
    }

    /// <summary>A copy of a run with another put in after so many of its stops, until the next call.</summary>
    public Span<int> Splice(ReadOnlySpan<int> run, int count, ReadOnlySpan<int> inserted)
    {
        Span<int> joined = Join(run, inserted);
        inserted.CopyTo(joined[count..]);
        run[count..].CopyTo(joined[(count + inserted.Length)..]);
        return joined;
    }
}
