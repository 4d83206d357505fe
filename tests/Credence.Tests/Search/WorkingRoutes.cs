using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Tests.Search;

internal static class WorkingRoutes
{
    /// <summary>The engine's route through all the stops of a one-depot problem, in the order given.</summary>
    public static WorkingRoute InOrder(Problem problem)
    {
        var crisp = new CrispProblem(problem);
        var route = WorkingRoute.Scratch(crisp);
        var depot = problem.DepotNode(0);
        RouteEditorFactory.Create(new RuleSet(crisp))
            .Set(route, depot, [.. Enumerable.Range(0, crisp.StopCount)], depot);
        return route;
    }
}
