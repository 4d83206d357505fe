using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>Each stop that has another vehicle than in an earlier plan has a price.</summary>
internal sealed class ChangeCostRule(VehicleChanges changes) : IRouteRule, IStopFilter, IInsertionRule
{
    public static IRouteRule? For(CrispProblem problem) =>
        problem.Changes is { } changes ? new ChangeCostRule(changes) : null;

    public void Evaluate(WorkingRoute route) => route.Totals.Cost += changes.CostOf(route.Stops, route.Vehicle.Index);

    public double LeastCost(WorkingRoute route, int stop) => changes.CostOf(stop, route.Vehicle.Index);

    public void Evaluate(ref InsertionMove move) => move.Cost += LeastCost(move.Route, move.Stop);
}
