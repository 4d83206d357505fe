using Credence.Crisp;
using Credence.Search.Insertion;
using Credence.Search.Operators;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>Sets a solution up: from given routes, mending what they break, and then by greedy insertion.</summary>
internal sealed class Construction(SearchContext context, WorkingSolution solution, RuinAndRecreate step)
{
    /// <summary>How long a cancelled search may go on to finish its first plan.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    /// <summary>After so many stops in a row have found no place on any route, the fleet is taken to be full.</summary>
    private const int MostFailuresWhenLate = 100;

    private readonly CrispProblem problem = context.Problem;

    /// <summary>Puts the subproblem's routes on the fleet. No stop may stand in it twice.</summary>
    public void Load(Subproblem subproblem)
    {
        solution.Clear();
        solution.Fleet.Allowed = subproblem.Vehicles;
        foreach (int stop in subproblem.Unassigned)
        {
            solution.MarkRemoved(stop);
        }

        foreach (IndexedRoute given in VehicleNumbering.Renumber(subproblem.Routes))
        {
            Load(given);
        }

        Finish();
    }

    /// <summary>
    /// Places unassigned stops in the order given, required ones first. A plan that lacks stops is of no use, so the
    /// clock only makes it hurry.
    /// </summary>
    public void PlaceUnassigned(IEnumerable<int> order, SearchBudget budget)
    {
        int[] unassigned =
        [
            .. order.Distinct()
                .Where(stop => solution.Stops[stop] == StopAssignments.Unassigned)
                .OrderBy(stop => !problem.IsRequired(stop)),
        ];
        (TimeSpan? cancelledAt, bool isLate, int failures) = (null, false, 0);
        foreach ((int index, int stop) in unassigned.Index())
        {
            if (index % 64 == 63 && (isLate = budget.IsCutOff)
                && budget.IsCancelled && budget.Elapsed - (cancelledAt ??= budget.Elapsed) > Grace)
            {
                break;
            }

            bool isPlaced =
                isLate && step.Insertion.Place(stop, InsertionQuery.Thorough with { Scope = RouteScope.Wide });
            if (!isPlaced && !(isLate && (context.LikelyUnservable[stop] || failures > MostFailuresWhenLate)))
            {
                failures = step.Insertion.Place(stop, InsertionQuery.Thorough) ? 0 : failures + 1;
            }

            solution.Commit();
        }

        Finish();
    }

    private void Load(IndexedRoute given)
    {
        CrispVehicle vehicle = problem.Vehicles[given.Vehicle];
        if (given.Unit > solution.Fleet.Allowed[given.Vehicle]
            || solution.Fleet.RoutesOf(vehicle, given.Unit - 1)[given.Period] is not { Count: 0 } route)
        {
            Array.ForEach(given.Stops, solution.MarkRemoved);
            return;
        }

        int start = Permitted(given.Start, vehicle.StartsIn(given.Period));
        int end = Permitted(given.End, vehicle.EndsFrom(in start));
        int[] drivable = DrivableStops.Of(route.Travel, start, given.Stops, end);
        foreach (int stop in drivable == given.Stops ? [] : given.Stops.Except(drivable))
        {
            solution.MarkRemoved(stop);
        }

        step.Perturbation.Refill(route, start, drivable, end);
        solution.LeaveRemovedUnassigned();
        solution.Commit();

        int Permitted(int? depot, ReadOnlySpan<int> allowed) =>
            depot + problem.StopCount is { } node && allowed.Contains(node) ? node : allowed[0];
    }

    /// <summary>Gives up any route that is still infeasible, or that its vehicle cannot get to.</summary>
    private void Finish()
    {
        foreach (int id in solution.UsedRoutes.Ids.ToArray())
        {
            WorkingRoute route = solution.Fleet[id];
            if (route.Vehicle.ChoosesDepots ? !step.Depots.Optimise(route) : route.IsInfeasible)
            {
                Array.ForEach(
                    solution.Fleet.RoutesOf(route.Vehicle, route.Unit), own => solution.Remove(own, 1, own.Count));
            }

            solution.LeaveRemovedUnassigned();
            solution.Commit();
        }

        solution.LeaveRemovedUnassigned();
        solution.Commit();
    }
}
