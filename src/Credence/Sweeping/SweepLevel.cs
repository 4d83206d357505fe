namespace Credence;

/// <summary>The plan for one credibility level, and how it holds up.</summary>
public sealed record SweepLevel
{
    internal SweepLevel(Simulation simulation) => Simulation = simulation;

    /// <summary>The level.</summary>
    public double Credibility => Plan.Problem.Credibility;

    /// <summary>The sweep's best plan that is valid at this level, with its cost and any stops left out.</summary>
    public CheckedPlan Plan => Simulation.Plan;

    /// <summary>Its expected extra and total cost, and its failure and on-time rates.</summary>
    public Simulation Simulation { get; }

    /// <summary>How many vehicles it uses. One that drives in several periods counts once.</summary>
    public int Vehicles => Plan.Routes.DistinctBy(route => (route.Vehicle.Id, route.Unit)).Count();

    /// <summary>
    /// How well it keeps the time limits that have no price, from 0 to 1: the share of hard windows that are met, or
    /// the share of routes with a latest finish that end by it, whichever is less. It is 1 where there are none.
    /// </summary>
    public double Punctuality => Math.Min(
        Simulation.Routes.SelectMany(route => route.Visits)
            .Where(visit => double.IsFinite(visit.Visit.Stop.LatestBegin))
            .Select(visit => visit.HardLimitProbability).DefaultIfEmpty(1).Average(),
        Simulation.Routes
            .Where(route => route.Route.Slack is not null)
            .Select(route => 1 - route.OvertimeProbability).DefaultIfEmpty(1).Average());
}
