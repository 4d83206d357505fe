using Credence.Crisp;
using Credence.Search;
using Credence.Search.Tours;

namespace Credence.Tests.Search;

internal static class Tours
{
    /// <summary>The engine's tour through all the stops of a one-depot problem, in the order given.</summary>
    public static Tour InOrder(Problem problem)
    {
        var crisp = new CrispProblem(problem);
        var tour = Tour.Spare(crisp);
        var depot = problem.DepotNode(0);
        HotCode.For(RuleSet.Of(crisp))
            .NewEditor(crisp, null)
            .Set(tour, depot, [.. Enumerable.Range(0, crisp.StopCount)], depot);
        return tour;
    }
}
