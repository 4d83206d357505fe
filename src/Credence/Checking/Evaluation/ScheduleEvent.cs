namespace Credence.Checking;

/// <summary>A time that a schedule must fix: the departure, the begin of a visit, or the finish.</summary>
/// <param name="Busy">Driving and service since the departure, without any waiting.</param>
/// <param name="Earliest">The first minute allowed.</param>
/// <param name="Latest">The last minute allowed.</param>
internal readonly record struct ScheduleEvent(double Busy, double Earliest, double Latest)
{
    /// <summary>The cost of each minute later, at any time of day.</summary>
    public double Rate { get; init; }

    /// <summary>The span outside which penalties are paid.</summary>
    public TimeWindow Wanted { get; init; }

    /// <summary>The minute past which it is not put off, though it may come later by itself.</summary>
    public double? WaitLimit { get; init; }

    public double EarlyRate { get; init; }

    public double LateRate { get; init; }
}
