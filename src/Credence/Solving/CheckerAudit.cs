using Credence.Checking;
using Credence.Search;
using Credence.Search.Tours;

namespace Credence;

/// <summary>Has the checker price the search's tours as they change.</summary>
internal sealed class CheckerAudit(Problem problem) : IAuditor
{
    public void Confirm(Tour tour, double predictedCost)
    {
        if (tour.Count == 0)
        {
            return;
        }

        RouteWalk walk = new(problem, tour.ToRoute(problem.Stops.Count), problem.Credibility);
        double cost = RoutePricing.Price(walk).Cost.Total + tour.Totals.RiskCost;
        string? fault = RouteRules.Breaches(walk).FirstOrDefault()?.Message
            ?? (Math.Abs(cost - predictedCost) > 1e-6 * (1 + cost) ? $"it costs {Wording.Exact(cost)}" : null);
        if (fault is not null)
        {
            throw new InvalidOperationException(
                $"The search priced {Wording.List(walk.Stops.Select(stop => stop.Id))} "
                + $"at {Wording.Exact(predictedCost)}, but {fault}.");
        }
    }
}
