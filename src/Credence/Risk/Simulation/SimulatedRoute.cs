namespace Credence;

/// <summary>How one route holds up. Probabilities are shares of the runs, from 0 to 1.</summary>
public sealed record SimulatedRoute
{
    internal SimulatedRoute(CheckedRoute route, IReadOnlyList<SimulatedVisit> visits)
    {
        Route = route;
        Visits = visits;
    }

    /// <summary>The route as planned.</summary>
    public CheckedRoute Route { get; }

    /// <summary>The visits, in order.</summary>
    public IReadOnlyList<SimulatedVisit> Visits { get; }

    /// <summary>The chance that it needs at least one extra depot trip.</summary>
    public double FailureProbability { get; internal init; }

    /// <summary>The chance that it ends past its shift, its end depot's hours or its longest duration.</summary>
    public double OvertimeProbability { get; internal init; }

    /// <summary>Its cost as driven, extra trips included.</summary>
    public SampleMean ExpectedCost { get; internal init; }

    /// <summary>The distance of its extra depot trips.</summary>
    public SampleMean ExpectedExtraDistance { get; internal init; }

    /// <summary>Its cost, less what the same day would have cost with no extra trip.</summary>
    public SampleMean ExpectedExtraCost { get; internal init; }
}
