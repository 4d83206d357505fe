namespace Credence;

/// <summary>A route with its cheapest schedule at the plan's credibility. Times are in minutes.</summary>
public sealed record CheckedRoute
{
    internal CheckedRoute(IndexedRoute indexed, VehicleType vehicle, Depot start, CostBreakdown cost)
    {
        Indexed = indexed;
        Vehicle = vehicle;
        Start = start;
        Cost = cost;
    }

    /// <summary>The vehicle's type.</summary>
    public VehicleType Vehicle { get; }

    /// <summary>Which vehicle of the type, counting from 1.</summary>
    public int Unit => Indexed.Unit;

    /// <summary>The period; null where the problem has none.</summary>
    public string? Period { get; internal init; }

    /// <summary>Where it begins.</summary>
    public Depot Start { get; }

    /// <summary>Where it ends; null if it ends at its last stop.</summary>
    public Depot? End { get; internal init; }

    /// <summary>The visits, in order.</summary>
    public IReadOnlyList<Visit> Visits { get; internal init; } = [];

    /// <summary>When it leaves the depot.</summary>
    public double Departure { get; internal init; }

    /// <summary>When it reaches the end depot or, if open, finishes its last stop.</summary>
    public double Finish { get; internal init; }

    /// <summary>The time from departure to finish.</summary>
    public double Duration => Finish - Departure;

    /// <summary>
    /// How much later it could finish within its shift, depot hours and longest duration; null for no limit.
    /// </summary>
    public double? Slack { get; internal init; }

    /// <summary>Its distance, as priced.</summary>
    public double Distance { get; internal init; }

    /// <summary>Its load in each of the problem's <see cref="Problem.Dimensions"/>.</summary>
    public IReadOnlyList<RouteLoad> Loads { get; internal init; } = [];

    /// <summary>What it costs.</summary>
    public CostBreakdown Cost { get; internal init; }

    /// <summary>The highest credibility at which it keeps its limits, to four decimals; 0 if there is none.</summary>
    public double Credibility { get; internal init; }

    internal IndexedRoute Indexed { get; }

    /// <summary>Its position in the plan that was given, as <see cref="Violation.Route"/> counts.</summary>
    internal int Position { get; init; }
}
