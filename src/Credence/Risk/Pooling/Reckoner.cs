using Credence.Crisp;
using Credence.Search;
using Credence.Search.Tours;

namespace Credence.Risk;

/// <summary>Applies the search's reckoning of risk to routes outside a search.</summary>
internal sealed class Reckoner(Problem problem, CrispProblem crisp, Uncertainty uncertainty, RiskPolicy policy)
{
    private readonly PooledRule rule = new(problem, crisp, uncertainty, policy);
    private readonly ITourEditor editor = HotCode.For(RuleSet.Of(crisp) with { Extras = true }).NewEditor(crisp, null);
    private readonly Tour tour = Tour.Spare(crisp);

    /// <summary>A valid route with the departure that it should have, and its highest chance of going wrong.</summary>
    public (ResolvedRoute Route, double Risk) Reckon(ResolvedRoute route)
    {
        (tour.Vehicle, tour.Period, tour.Travel) =
            (crisp.Vehicles[route.Vehicle], route.Period, crisp.Travel[route.Period]);
        editor.Set(
            tour, problem.DepotNode(route.Start), route.Stops, problem.DepotNode(route.End ?? problem.Depots.Count));
        double risk = rule.Risk(tour);
        return (rule.ToRoute(tour) with { Unit = route.Unit }, risk);
    }
}
