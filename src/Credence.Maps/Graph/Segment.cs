using Credence.Maps.Profiles;

namespace Credence.Maps.Graph;

/// <summary>
/// A street from one junction to the next. Segment s has the edges 2s, forward, and 2s + 1, backward.
/// </summary>
/// <param name="FirstPoint">Where its shape begins among the graph's points.</param>
/// <param name="PointCount">Two or more.</param>
/// <param name="Forward">Driving all of it; unreachable against a one-way street.</param>
/// <param name="Backward">The same in the other direction.</param>
/// <param name="Stopping">Whether a place can be served from it.</param>
/// <param name="Connection">Whether one can drive to it from the rest, and back.</param>
internal readonly record struct Segment(
    int FirstPoint, int PointCount, Cost Forward, Cost Backward, Stopping Stopping, Connection Connection = default)
{
    public Cost CostOf(int edge) => edge % 2 == 0 ? Forward : Backward;
}

/// <summary>How a segment hangs together with the rest.</summary>
internal enum Connection : byte
{
    Island,

    /// <summary>On an island that reaches beyond the area that was read, and may join the rest out there.</summary>
    Severed,

    Connected,
}
