using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Risk;

/// <summary>Applies the search's estimate of risk to routes outside a search.</summary>
internal sealed class RouteRiskEstimator(
    Problem problem, CrispProblem crisp, Distributions distributions, RiskPolicy policy)
{
    private readonly RiskRule rule = new(problem, crisp, distributions, policy);
    private readonly IRouteEditor editor = RouteEditorFactory.Create(new RuleSet(crisp));
    private readonly RiskSummary summary = new(crisp.Dimensions);
    private readonly WorkingRoute route = WorkingRoute.Scratch(crisp);

    /// <summary>A valid route with the timing that it should have, and its highest chance of going wrong.</summary>
    public (IndexedRoute Route, double Risk) Estimate(IndexedRoute given)
    {
        (route.Vehicle, route.Period, route.Travel) =
            (crisp.Vehicles[given.Vehicle], given.Period, crisp.Travel[given.Period]);
        editor.Set(
            route, problem.DepotNode(given.Start), given.Stops, problem.DepotNode(given.End ?? problem.Depots.Count));
        double risk = rule.Assess(route, summary).Risk;
        return (rule.ToRoute(route) with { Unit = given.Unit }, risk);
    }
}
