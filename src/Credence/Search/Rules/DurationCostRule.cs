using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>Each minute from departure to the end of a route has a price.</summary>
internal sealed class DurationCostRule : IRouteRule, IInsertionRule
{
    /// <summary>With soft windows the cheapest schedule weighs both costs, so their rule takes this one over.</summary>
    public static IRouteRule? For(CrispProblem problem) =>
        !problem.HasSoftWindows && problem.Vehicles.Any(vehicle => vehicle.DurationCost > 0)
            ? new DurationCostRule()
            : null;

    /// <summary>The cost of the route's shortest duration with the stop, less all that its time now costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double CostOf(in InsertionMove move) =>
        (move.Route.Vehicle.DurationCost * move.Duration) - move.Route.Totals.TimeCost;

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route) =>
        route.AddTimeCost(route.Totals.IsLate ? 0 : route.Vehicle.DurationCost * route.Whole.ShortestDuration);

    [MethodImpl(HotPath.Options)]
    public void Evaluate(ref InsertionMove move) => move.Cost += CostOf(move);

    /// <summary>
    /// A route will pay at least for its added minutes, less what it now pays for waiting and penalties.
    /// </summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly struct Bound(WorkingRoute route)
    {
        private readonly float minuteCost = (float)route.Vehicle.DurationCost;

        private readonly float avoidable =
            (float)(route.Totals.TimeCost - (route.Vehicle.DurationCost * route.Whole.Busy));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<float> For(Vector256<float> addedMinutes) =>
            (addedMinutes * minuteCost) - Vector256.Create(avoidable);
    }
}
