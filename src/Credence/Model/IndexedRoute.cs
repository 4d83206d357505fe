namespace Credence;

/// <summary>A <see cref="Route"/> whose names have become positions in the problem's lists.</summary>
/// <param name="Vehicle">The vehicle type.</param>
/// <param name="Unit">Which vehicle of the type, counting from 1.</param>
/// <param name="Period">The period; 0 where there are none.</param>
/// <param name="Start">The start depot.</param>
/// <param name="End">The end depot; null if the route is open.</param>
/// <param name="Stops">The stops, in order.</param>
internal sealed record IndexedRoute(int Vehicle, int Unit, int Period, int Start, int? End, int[] Stops)
{
    /// <inheritdoc cref="Route.LeaveAt"/>
    public double? LeaveAt { get; init; }

    /// <summary>As <see cref="Route.WaitUntil"/>, by the stop's position in the problem; null for none.</summary>
    public IReadOnlyDictionary<int, double>? WaitUntil { get; init; }

    /// <summary>The minute past which the visit at this index does not wait; null if the schedule decides.</summary>
    public double? WaitLimit(int index) =>
        WaitUntil is not null && WaitUntil.TryGetValue(Stops[index], out double minute) ? minute : null;

    public Route Named(Problem problem) =>
        new(problem.Vehicles[Vehicle].Id, Stops.Select(stop => problem.Stops[stop].Id))
        {
            Unit = Unit,
            Period = problem.PeriodName(Period),
            Start = problem.Depots[Start].Id,
            End = End is { } end ? problem.Depots[end].Id : null,
            LeaveAt = LeaveAt,
            WaitUntil = WaitUntil?.ToDictionary(entry => problem.Stops[entry.Key].Id, entry => entry.Value) ?? [],
        };
}
