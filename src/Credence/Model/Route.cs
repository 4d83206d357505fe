using System.Collections.Immutable;

namespace Credence;

/// <summary>The stops that one vehicle serves in one period, in order. All names are the problem's ids.</summary>
public sealed record Route
{
    /// <summary>A route for the first vehicle of a type, unless <see cref="Unit"/> says another.</summary>
    /// <exception cref="InputException">A name is empty.</exception>
    public Route(string vehicle, IEnumerable<string> stops)
    {
        Vehicle = vehicle;
        Stops = [.. stops];
    }

    /// <summary>The vehicle type.</summary>
    public string Vehicle { get; init => field = Require.Name(value, "vehicle"); }

    /// <summary>Which vehicle of the type, counting from 1.</summary>
    public int Unit { get; init => field = Require.AtLeastOne(value, "unit"); } = 1;

    /// <summary>The period; null where the problem has only one.</summary>
    public string? Period { get; init; }

    /// <summary>The depot where it begins; may be null where the vehicle has no choice.</summary>
    public string? Start { get; init; }

    /// <summary>The depot where it ends; null if it is open, and may be null where the vehicle has no choice.</summary>
    public string? End { get; init; }

    /// <summary>The stops, in the order of visit.</summary>
    public IReadOnlyList<string> Stops { get; init => field = Require.Names(value, "visits"); }

    /// <summary>
    /// The minute to leave, where the plan fixes it to gain a margin; null leaves it to the schedule.
    /// </summary>
    public double? LeaveAt { get; init => field = Require.NotNegative(value, "leaveAt"); }

    /// <summary>
    /// By stop id: the minute past which the vehicle does not wait for that window, where the plan pays an early
    /// penalty to gain a margin. It has no effect on a stop that may not be served early.
    /// </summary>
    public IReadOnlyDictionary<string, double> WaitUntil
    {
        get;
        init => field = value.ToImmutableDictionary(
            entry => entry.Key, entry => Require.NotNegative(entry.Value, "waitUntil"));
    } = ImmutableDictionary<string, double>.Empty;

    /// <summary>The same visits, with all their times left to the schedule.</summary>
    internal Route Untimed() => this with { LeaveAt = null, WaitUntil = ImmutableDictionary<string, double>.Empty };
}
