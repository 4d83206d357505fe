using Credence.Common;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// Changes that insertion would hardly ever reach, made before a ruin. The ruin and recreate that follow
/// mend the joins, and the annealing judges the whole.
/// </summary>
internal sealed class Perturbation(
    SearchContext context, WorkingSolution solution, RouteOpener opener, RandomNumberGenerator random)
{
    private const int LongestRouteToRemove = 30;

    private readonly SwapTails swapTails = new(context, solution, random);
    private readonly StopBuffer first = new();
    private readonly StopBuffer second = new();

    /// <summary>
    /// Now and then perturbs the seed's route, and moves the seed to the change. Tells whether vehicles or depots must
    /// be chosen afresh.
    /// </summary>
    public bool MaybeApply(ref int seed, PlaceGroups? places)
    {
        if (solution.RouteOf(seed) is not { } route)
        {
            return false;
        }

        double roll = random.NextDouble();
        if ((roll -= SearchParameters.SwapTailsRate) < 0)
        {
            seed = swapTails.Try(route, seed, places);
        }
        else if ((roll -= SearchParameters.ReversalRate) < 0)
        {
            Reverse(route);
        }
        else if ((roll -= SearchParameters.RouteRemovalRate) < 0)
        {
            solution.Remove(route, 1, route.Count <= LongestRouteToRemove * (places?.MeanSize ?? 1) ? route.Count : 0);
        }
        else if (roll < SearchParameters.ReassignRate && context.HasVehicleChoice)
        {
            Reassign(route);
            return true;
        }

        return false;
    }

    /// <summary>Gives a route these stops, less any that it cannot keep, which come removed.</summary>
    public void Refill(WorkingRoute route, int start, ReadOnlySpan<int> stops, int end)
    {
        solution.Set(route, start, stops, end);
        if (!route.IsInfeasible)
        {
            return;
        }

        solution.Set(route, start, [], end);
        foreach (int stop in stops)
        {
            solution.Insert(route, route.Count, stop);
            solution.Remove(route, route.Count, route.IsInfeasible ? 1 : 0);
        }
    }

    private void Reverse(WorkingRoute route)
    {
        Span<int> stops = first.Join(route.Stops);
        stops.Reverse();
        solution.Set(route, route.Start, stops, route.End);
    }

    /// <summary>Hands the stops to another vehicle, idle or not, or to the same one with other depots.</summary>
    private void Reassign(WorkingRoute route)
    {
        WorkingRoute other = random.NextInt(3) switch
        {
            0 => opener.AnyIdle() ?? route,
            1 when route.Vehicle.ChoosesDepots => route,
            _ => solution.Fleet[random.Pick(solution.UsedRoutes.Ids)],
        };

        Span<int> own = first.Join(route.Stops);
        if (other != route)
        {
            Refill(route, route.Start, second.Join(other.Stops), route.End);
        }

        (int start, int end) = opener.AnyDepots(other);
        Refill(other, start, own, end);
    }
}
