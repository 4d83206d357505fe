using Credence.Common;
using Credence.Crisp;
using Credence.Search.Insertion;
using Credence.Search.Operators;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Rules;
using Credence.Search.Solutions;

namespace Credence.Search.LargeMoves;

/// <summary>
/// Gives the stops of some neighbouring routes to vehicles of another size: several small routes become one large one,
/// or the reverse.
/// </summary>
internal sealed class FleetMixMove(
    SearchContext context, WorkingSolution solution, RuinAndRecreate step, RandomNumberGenerator random) : ILargeMove
{
    private const int MostStops = 400;

    private readonly CrispProblem problem = context.Problem;

    public void Apply(List<int> changed)
    {
        if (solution.UsedRoutes.Count == 0)
        {
            return;
        }

        WorkingRoute first = solution.Fleet[random.Pick(solution.UsedRoutes.Ids)];
        CrispVehicle type = random.Pick<CrispVehicle>(problem.Vehicles);
        double loads = RemoveRoutes(first, type);
        changed.AddRange(solution.Removed);
        Refill(changed, type, routes: (int)Math.Min(loads + random.NextDouble(), changed.Count));
    }

    /// <summary>
    /// Empties routes, nearest first, until they would about fill a vehicle of the type. Returns how many they would.
    /// </summary>
    private double RemoveRoutes(WorkingRoute first, CrispVehicle type)
    {
        (int seed, int period) = (random.Pick(first.Stops), first.Period);
        (double wanted, double loads) = (0.7 + random.NextDouble(), 0);
        bool sparesOwnType = random.Chance(0.7);
        WorkingRoute[] others =
        [
            .. solution.UsedRoutes.Ids.ToArray().Select(id => solution.Fleet[id])
                .Where(route => route != first && route.Period == period && !(sparesOwnType && route.Vehicle == type))
                .OrderBy(route => Neighbours.Apart(first.Travel, seed, random.Pick(route.Stops))),
        ];
        foreach (WorkingRoute route in others.Prepend(first))
        {
            if (loads >= wanted || solution.Removed.Count >= MostStops)
            {
                break;
            }

            loads += ShareOf(type, route);
            solution.Remove(route, 1, route.Count);
        }

        return loads;
    }

    /// <summary>How much of a vehicle's room, or of its working time, a route would take.</summary>
    private double ShareOf(CrispVehicle type, WorkingRoute route)
    {
        double share = problem.IsTimed ? route.Whole.Busy / Math.Max(type.MaxDuration, 1e-9) : 0;
        for (int dimension = 0; dimension < problem.Dimensions; dimension++)
        {
            double load = FurtherDimensionsRule.LoadOf(route, dimension).Delivered;
            share = Math.Max(share, load / type.Capacity[dimension]);
        }

        return share;
    }

    /// <summary>The first so many routes to be opened are of the type, although another may seem cheaper.</summary>
    private void Refill(List<int> stops, CrispVehicle type, int routes)
    {
        int before = solution.UsedRoutes.Count;
        bool opensAtOnce = routes > 0 && before < step.Insertion.MostRoutes;
        IEnumerable<int> order =
            stops.OrderBy(stop => !problem.IsRequired(stop)).ThenByDescending(stop => context.DepotDistances[stop]);
        foreach (int stop in order)
        {
            step.Opener.OnlyType = solution.UsedRoutes.Count - before < routes ? type : null;
            if (!(opensAtOnce && step.Opener.TryOpen(stop, double.PositiveInfinity))
                && !step.Insertion.Place(stop, InsertionQuery.Thorough, atAnyPrice: true))
            {
                step.Opener.OnlyType = null;
                step.Insertion.Place(stop, InsertionQuery.Thorough);
            }

            opensAtOnce = false;
        }

        step.Opener.OnlyType = null;
    }
}
