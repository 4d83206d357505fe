namespace Credence;

/// <summary>How a plan holds up over many simulated days. A failure is a stop that needs an extra depot trip.</summary>
public sealed record Simulation
{
    internal Simulation(CheckedPlan plan, SimulationOptions options, IReadOnlyList<SimulatedRoute> routes)
    {
        Plan = plan;
        Options = options;
        Routes = routes;
    }

    /// <summary>The plan that was driven.</summary>
    public CheckedPlan Plan { get; }

    /// <summary>The runs, seed and correlation that were used.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The routes, in the order of <see cref="CheckedPlan.Routes"/>.</summary>
    public IReadOnlyList<SimulatedRoute> Routes { get; }

    /// <summary>The whole cost as driven: the routes with their extra trips, and any skip penalties.</summary>
    public SampleMean ExpectedCost { get; internal init; }

    /// <summary>The whole cost that 95% of runs stay within.</summary>
    public double CostP95 { get; internal init; }

    /// <summary>The distance of the extra depot trips.</summary>
    public SampleMean ExpectedExtraDistance { get; internal init; }

    /// <summary>The part of <see cref="ExpectedCost"/> that extra trips cause, by distance and by delay.</summary>
    public SampleMean ExpectedExtraCost { get; internal init; }

    /// <summary>The share of visits that begin by their window's close, from 0 to 1; 1 with no visits.</summary>
    public SampleMean OnTimeRate { get; internal init; }

    /// <summary>The share of routes that need an extra depot trip, from 0 to 1; 0 if there are none.</summary>
    public SampleMean FailureRate { get; internal init; }
}
