namespace Credence.Maps.Profiles;

/// <summary>Whether a vehicle may pass, from the least right to the most.</summary>
internal enum Access : byte
{
    Closed,

    /// <summary>Only to reach a place that lies there, and not to drive through.</summary>
    Destination,

    Open,
}

/// <summary>How a vehicle may use one direction of a way.</summary>
internal readonly record struct Passage(Access Access, double KmPerHour);

/// <summary>How a vehicle may use a way.</summary>
/// <param name="Forward">In the order of its nodes.</param>
/// <param name="Backward">Against that order.</param>
internal sealed record WayUse(Passage Forward, Passage Backward)
{
    /// <summary>
    /// How many times its driving time counts when routes are compared. The time reported is unchanged.
    /// </summary>
    public double Reluctance { get; init; } = 1;

    /// <summary>The time of a whole crossing, where a ferry states it.</summary>
    public double? Seconds { get; init; }

    public Stopping Stopping { get; init; }
}

/// <summary>Whether a place can be served from a way.</summary>
internal enum Stopping : byte
{
    Possible,

    /// <summary>A motorway or a tunnel, which may pass close by a door that it does not lead to.</summary>
    Unlikely,

    /// <summary>A ferry.</summary>
    Impossible,
}
