using Credence.Risk;

namespace Credence.Solving;

/// <summary>Judges checked plans as a search to a service level, or for least expected cost, would.</summary>
internal sealed class PooledReview(Problem problem, SolveOptions options)
{
    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    private SimulationCheck SimulationCheck => field ??= new SimulationCheck(problem, policy);

    /// <summary>Whether a valid plan reaches the service level too, and beats another.</summary>
    public bool Prefers(CheckedPlan given, CheckedPlan found) =>
        Rank(given).CompareTo(Rank(found)) < 0
        && (!policy.HasServiceLevel || given.Routes.All(route => SimulationCheck.Holds(route.Indexed)));

    private (int, int, double) Rank(CheckedPlan plan) => policy.PricesFailures
        ? plan.Rank with { Cost = plan.Cost.Total + plan.Routes.Sum(SimulationCheck.FailureCost) }
        : plan.Rank;
}
