using Credence.Crisp;
using Credence.Search;
using Credence.Search.Tours;

namespace Credence.Methods.Shared;

/// <summary>Prices single routes as the engine does, under every rule. It searches for nothing.</summary>
internal sealed class RoutePricer(CrispProblem problem)
{
    private readonly ITourEditor editor = HotCode.For(RuleSet.Of(problem)).NewEditor(problem, risk: null);
    private readonly Tour tour = Tour.Spare(problem);

    /// <summary>The route's cost: 0 with no stops, and infinite if it breaks a rule.</summary>
    public double Cost(ResolvedRoute route) =>
        Cost(route.Vehicle, route.Period, route.Start, route.Stops, route.End ?? problem.DepotCount);

    /// <summary>The same without a route object. Depots are positions in the problem's list.</summary>
    public double Cost(int vehicle, int period, int start, ReadOnlySpan<int> stops, int end)
    {
        (tour.Vehicle, tour.Period, tour.Travel) = (problem.Vehicles[vehicle], period, problem.Travel[period]);
        editor.Set(tour, problem.StopCount + start, stops, problem.StopCount + end);
        return tour.IsFlawed ? double.PositiveInfinity : tour.Cost;
    }
}
