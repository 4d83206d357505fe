namespace Credence;

/// <summary>A stop that is on no route, and why.</summary>
public sealed record UnassignedStop
{
    internal UnassignedStop(Stop stop, UnassignedReason reason, string message)
    {
        Stop = stop;
        Reason = reason;
        Message = message;
    }

    /// <summary>The stop.</summary>
    public Stop Stop { get; }

    /// <summary>Why it is left out.</summary>
    public UnassignedReason Reason { get; }

    /// <summary>The reason in words, with the figures.</summary>
    public string Message { get; }

    /// <summary>Whether no vehicle could ever serve it, as against finding no room in this plan.</summary>
    public bool IsImpossible =>
        Reason is not (UnassignedReason.FleetFull or UnassignedReason.Skipped or UnassignedReason.NotPlanned
            or UnassignedReason.NoDirectTrip);
}
