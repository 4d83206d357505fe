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

    /// <summary>A route's load in any dimension, the first included.</summary>
    public static ref readonly LoadSummary LoadOf(WorkingRoute route, int dimension) =>
        ref dimension == 0 ? ref route.Load : ref route.Summary<Summary>().Loads[dimension - 1];

    public RuleSummary NewSummary() => new Summary(capacities.Length, hasPickups);

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route)
    {
        (LoadSummary[] loads, bool fits) = (route.Summary<Summary>().Loads, true);
        for (int index = 0; index < loads.Length; index++)
        {
            fits &= capacities[index].Summarise(route, ref loads[index], hasPickups);
        }

        // An overload is one violation, however many dimensions it is in.
        route.Totals.Violations += fits || route.Totals.IsOverloaded ? 0 : 1;
        route.Totals.IsOverloaded |= !fits;
    }

    [MethodImpl(HotPath.Options)]
    public double LeastCost(WorkingRoute route, int stop)
    {
        LoadSummary[] loads = route.Summary<Summary>().Loads;
        for (int index = 0; index < loads.Length; index++)
        {
            if (!capacities[index].CouldFit(route, loads[index], stop, hasPickups))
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
            LoadSummary[] loads = move.Route.Summary<Summary>().Loads;
            for (int index = 0; index < loads.Length; index++)
            {
                bool fits = capacities[index].FitsAt(move.Route, loads[index], move.Position, move.Stop);
                move.Cost = fits ? move.Cost : double.PositiveInfinity;
            }
        }
    }

    private sealed class Summary(int dimensions, bool hasPickups) : RuleSummary
    {
        public LoadSummary[] Loads { get; } = new LoadSummary[dimensions];

        public override void Resize(int nodes)
        {
            foreach (ref LoadSummary load in hasPickups ? Loads.AsSpan() : [])
            {
                load.PeaksBefore = VectorArrays.Resized(load.PeaksBefore, nodes);
                load.PeaksAfter = VectorArrays.Resized(load.PeaksAfter, nodes);
            }
        }

        [MethodImpl(HotPath.Options)]
        public override void CopyFrom(RuleSummary source, int nodes)
        {
            LoadSummary[] others = ((Summary)source).Loads;
            for (int index = 0; index < others.Length; index++)
            {
                Loads[index].Delivered = others[index].Delivered;
                if (hasPickups)
                {
                    VectorArrays.Copy(others[index].PeaksBefore, Loads[index].PeaksBefore, nodes);
                    VectorArrays.Copy(others[index].PeaksAfter, Loads[index].PeaksAfter, nodes);
                }
            }
        }
    }
}
