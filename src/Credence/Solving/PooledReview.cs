using Credence.Checking;
using Credence.Crisp;
using Credence.Risk;

namespace Credence.Solving;

/// <summary>Judges checked plans as a search to a service level, or for least expected cost, would.</summary>
internal sealed class PooledReview(Problem problem, SolveOptions options)
{
    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    private SimulationCheck SimulationCheck => field ??= new SimulationCheck(problem, policy);

    private SingleStopRoutes SingleStopRoutes => field ??= new SingleStopRoutes(problem, _ => true);

    private RouteRiskEstimator Estimator =>
        field ??= new RouteRiskEstimator(problem, new CrispProblem(problem), new Distributions(problem), policy);

    /// <summary>Whether a valid plan reaches the service level too, and beats another.</summary>
    public bool Prefers(CheckedPlan given, CheckedPlan found) =>
        Rank(given).CompareTo(Rank(found)) < 0
        && (!policy.HasServiceLevel || given.Routes.All(route => SimulationCheck.Holds(route.Indexed)));

    /// <summary>
    /// Corrects the reason for a stop that the checker thinks a vehicle could serve, but none can safely enough.
    /// </summary>
    public UnassignedStop Explain(UnassignedStop entry)
    {
        if (!policy.HasServiceLevel || entry.IsImpossible || problem.FindStop(entry.Stop.Id) is not { } stop)
        {
            return entry;
        }

        double? least = null;
        foreach (IndexedRoute alone in SingleStopRoutes.Feasible(stop))
        {
            (IndexedRoute route, double estimated) = Estimator.Estimate(alone);
            least = Math.Min(least ?? 1, estimated < policy.Allowed / 3 ? estimated : SimulationCheck.Risk(route));
            if (least <= policy.Allowed)
            {
                return entry;
            }
        }

        return least is not { } risk ? entry : new UnassignedStop(
            entry.Stop,
            UnassignedReason.ServiceLevel,
            $"holds on only {Wording.Figure(Math.Floor(1000 * (1 - risk)) / 10)}% of days even on a route of its own; "
            + $"the service level is {Wording.Figure(100 * (1 - policy.Allowed))}%");
    }

    private (int, int, double) Rank(CheckedPlan plan) => policy.PricesFailures
        ? plan.Rank with { Cost = plan.Cost.Total + plan.Routes.Sum(SimulationCheck.FailureCost) }
        : plan.Rank;
}
