using Credence.Crisp;
using Credence.Search.Moves;
using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Search.Phases;

/// <summary>Sets a solution up: from given routes, mending what they break, and then by greedy insertion.</summary>
internal sealed class Construction(Landscape landscape, Solution solution, RuinAndRecreate step)
{
    /// <summary>A first plan is worth running over for, but not by more.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    private readonly CrispProblem problem = landscape.Problem;

    /// <summary>Lays the region's routes on the fleet. No stop may stand in it twice.</summary>
    public void Load(Region region)
    {
        solution.Clear();
        solution.Fleet.Allowed = region.Vehicles;
        foreach (int stop in region.Absent)
        {
            solution.Loosen(stop);
        }

        foreach (ResolvedRoute route in Units.Renumber(region.Routes))
        {
            Load(route);
        }

        Finish();
    }

    /// <summary>Places absent stops in the order given, required ones first.</summary>
    public void PlaceAbsent(IEnumerable<int> order, Budget budget)
    {
        int[] absent =
        [
            .. order.Distinct()
                .Where(stop => solution.Stops[stop] == Whereabouts.Absent)
                .OrderBy(stop => !problem.IsRequired(stop)),
        ];
        TimeSpan? cutOff = null;
        foreach ((int index, int stop) in absent.Index())
        {
            if (index % 256 == 255 && budget.IsCutOff && budget.Elapsed - (cutOff ??= budget.Elapsed) > Grace)
            {
                break;
            }

            step.Reinsertion.Place(stop, Quest.Thorough);
            solution.Commit();
        }

        Finish();
    }

    private void Load(ResolvedRoute route)
    {
        CrispVehicle vehicle = problem.Vehicles[route.Vehicle];
        if (route.Unit > solution.Fleet.Allowed[route.Vehicle]
            || solution.Fleet.ToursOf(vehicle, route.Unit - 1)[route.Period] is not { Count: 0 } tour)
        {
            Array.ForEach(route.Stops, solution.Loosen);
            return;
        }

        int start = Permitted(route.Start, vehicle.StartsIn(route.Period));
        step.Shakes.Refill(tour, start, route.Stops, Permitted(route.End, vehicle.EndsFrom(in start)));
        solution.LeaveLooseOut();
        solution.Commit();

        int Permitted(int? depot, ReadOnlySpan<int> allowed) =>
            depot + problem.StopCount is { } node && allowed.Contains(node) ? node : allowed[0];
    }

    /// <summary>Gives up any tour that is still flawed, or that its vehicle cannot get to.</summary>
    private void Finish()
    {
        foreach (int id in solution.Driven.Ids.ToArray())
        {
            Tour tour = solution.Fleet[id];
            if (tour.Vehicle.ChoosesDepots ? !step.Depots.Settle(tour) : tour.IsFlawed)
            {
                Array.ForEach(
                    solution.Fleet.ToursOf(tour.Vehicle, tour.Unit), own => solution.Remove(own, 1, own.Count));
            }

            solution.LeaveLooseOut();
            solution.Commit();
        }

        solution.LeaveLooseOut();
        solution.Commit();
    }
}
