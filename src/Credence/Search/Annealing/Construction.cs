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
    /// <summary>A first plan is worth running over for, but not by more.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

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

    /// <summary>Places unassigned stops in the order given, required ones first.</summary>
    public void PlaceUnassigned(IEnumerable<int> order, SearchBudget budget)
    {
        int[] unassigned =
        [
            .. order.Distinct()
                .Where(stop => solution.Stops[stop] == StopAssignments.Unassigned)
                .OrderBy(stop => !problem.IsRequired(stop)),
        ];
        TimeSpan? cutOff = null;
        foreach ((int index, int stop) in unassigned.Index())
        {
            if (index % 256 == 255 && budget.IsCutOff && budget.Elapsed - (cutOff ??= budget.Elapsed) > Grace)
            {
                break;
            }

            step.Insertion.Place(stop, InsertionQuery.Thorough);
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
        step.Perturbation.Refill(route, start, given.Stops, Permitted(given.End, vehicle.EndsFrom(in start)));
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
