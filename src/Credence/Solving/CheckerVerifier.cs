using Credence.Checking;
using Credence.Checking.Rules;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Solving;

/// <summary>Has the checker price the search's routes as they change.</summary>
internal sealed class CheckerVerifier(Problem problem, VehicleChanges? changes = null) : IRouteVerifier
{
    public void Verify(WorkingRoute route, double predictedCost)
    {
        if (route.Count == 0)
        {
            return;
        }

        RouteEvaluation evaluation = new(problem, route.ToIndexed(problem.Stops.Count), problem.Credibility);
        double cost = RoutePricing.Price(evaluation).Cost.Total + route.Totals.RiskCost
            + (changes?.CostOf(route.Stops, route.Vehicle.Index) ?? 0);
        string? fault = RouteRules.Violations(evaluation).FirstOrDefault()?.Message
            ?? (Math.Abs(cost - predictedCost) > 1e-6 * (1 + cost) ? $"it costs {Wording.Exact(cost)}" : null);
        if (fault is not null)
        {
            throw new InvalidOperationException(
                $"The search priced {Wording.List(evaluation.Stops.Select(stop => stop.Id))} "
                + $"at {Wording.Exact(predictedCost)}, but {fault}.");
        }
    }
}
