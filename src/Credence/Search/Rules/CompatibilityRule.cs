using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>A stop needs a vehicle with its skills, in a period that it allows.</summary>
internal sealed class CompatibilityRule(CrispProblem problem) : IRouteRule, IStopFilter
{
    public static IRouteRule? For(CrispProblem problem) =>
        problem.HasIncompatibilities ? new CompatibilityRule(problem) : null;

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route)
    {
        int violations = 0;
        foreach (int stop in route.Stops)
        {
            violations += problem.IsCompatible(stop, route.Vehicle, route.Period) ? 0 : 1;
        }

        route.Totals.Violations += violations;
    }

    [MethodImpl(HotPath.Options)]
    public double LeastCost(WorkingRoute route, int stop) =>
        problem.IsCompatible(stop, route.Vehicle, route.Period) ? 0 : double.PositiveInfinity;
}
