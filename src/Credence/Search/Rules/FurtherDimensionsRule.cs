using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>The <see cref="CapacityRule"/> in each dimension after the first.</summary>
internal class FurtherDimensionsRule(CrispProblem problem) : IRouteRule, IStopFilter
{
    private readonly bool hasPickups = problem.HasPickups;

    private readonly CapacityRule[] capacities =
        [.. Enumerable.Range(1, problem.Dimensions - 1).Select(dimension => new CapacityRule(problem, dimension))];

    public static IRouteRule? For(CrispProblem problem) => problem.Dimensions == 1 ? null
        : problem.HasPickups ? new WithPickups(problem)
        : new FurtherDimensionsRule(problem);

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route)
    {
        bool fits = true;
        foreach (ref readonly CapacityRule capacity in capacities.AsSpan())
        {
            fits &= capacity.Summarise(route, hasPickups);
        }

        // An overload is one violation, however many dimensions it is in.
        route.Totals.Violations += fits || route.Totals.IsOverloaded ? 0 : 1;
        route.Totals.IsOverloaded |= !fits;
    }

    [MethodImpl(HotPath.Options)]
    public double LeastCost(WorkingRoute route, int stop)
    {
        foreach (ref readonly CapacityRule capacity in capacities.AsSpan())
        {
            if (!capacity.CouldFit(route, stop, hasPickups))
            {
                return double.PositiveInfinity;
            }
        }

        return 0;
    }

    /// <summary>Only pickups make the position matter.</summary>
    private sealed class WithPickups(CrispProblem problem) : FurtherDimensionsRule(problem), IInsertionRule
    {
        [MethodImpl(HotPath.Options)]
        public void Evaluate(ref InsertionMove move)
        {
            foreach (ref readonly CapacityRule capacity in capacities.AsSpan())
            {
                move.Cost = capacity.FitsAt(move.Route, move.Position, move.Stop) ? move.Cost : double.PositiveInfinity;
            }
        }
    }
}
