using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Methods.Shared;

/// <summary>Prices single routes as the engine does, under every rule. It searches for nothing.</summary>
internal sealed class RouteCostEvaluator(CrispProblem problem)
{
    private readonly IRouteEditor editor = RouteEditorFactory.Create(new RuleSet(problem));
    private readonly WorkingRoute route = WorkingRoute.Scratch(problem);

    /// <summary>The route's cost: 0 with no stops, and infinite if it breaks a rule.</summary>
    public double Cost(IndexedRoute route) =>
        Cost(route.Vehicle, route.Period, route.Start, route.Stops, route.End ?? problem.DepotCount);

    /// <summary>The same without a route object. Depots are positions in the problem's list.</summary>
    public double Cost(int vehicle, int period, int start, ReadOnlySpan<int> stops, int end)
    {
        (route.Vehicle, route.Period, route.Travel) = (problem.Vehicles[vehicle], period, problem.Travel[period]);
        editor.Set(route, problem.StopCount + start, stops, problem.StopCount + end);
        return route.IsInfeasible ? double.PositiveInfinity : route.Cost;
    }
}
