using Credence.Checking;
using Credence.Crisp;

namespace Credence.Risk;

/// <summary>Judges checked plans as a search to a service level, or for least expected cost, would.</summary>
internal sealed class PooledReview(Problem problem, SolveOptions options)
{
    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    private Confirmation Confirmation => field ??= new Confirmation(problem, policy);

    private LoneRoutes LoneRoutes => field ??= new LoneRoutes(problem, _ => true);

    private Reckoner Reckoner =>
        field ??= new Reckoner(problem, new CrispProblem(problem), new Uncertainty(problem), policy);

    /// <summary>Whether a valid plan reaches the service level too, and beats another.</summary>
    public bool Prefers(CheckedPlan given, CheckedPlan found) =>
        Rank(given).CompareTo(Rank(found)) < 0
        && (!policy.HasServiceLevel || given.Routes.All(route => Confirmation.Holds(route.Resolved)));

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
        foreach (ResolvedRoute alone in LoneRoutes.Workable(stop))
        {
            (ResolvedRoute route, double reckoned) = Reckoner.Reckon(alone);
            least = Math.Min(least ?? 1, reckoned < policy.Allowed / 3 ? reckoned : Confirmation.Risk(route));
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
        ? plan.Rank with { Cost = plan.Cost.Total + plan.Routes.Sum(Confirmation.FailureCost) }
        : plan.Rank;
}
