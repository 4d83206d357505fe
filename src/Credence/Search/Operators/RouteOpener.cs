using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>Finds an idle vehicle, a period and depots for some stops.</summary>
internal sealed class RouteOpener(
    CrispProblem problem, WorkingSolution solution, IRouteEditor editor, RandomNumberGenerator random)
{
    private readonly Fleet fleet = solution.Fleet;
    private readonly WorkingRoute trial = WorkingRoute.Scratch(problem);

    /// <summary>If set, no other type is looked at for the cheapest route.</summary>
    public CrispVehicle? OnlyType { get; set; }

    /// <summary>Opens the cheapest route for a stop alone, if that costs less than the limit.</summary>
    public bool TryOpen(int stop, double limit)
    {
        Opening best = Cheapest([stop], innerDistance: 0, limit);
        if (best.Idle is not null)
        {
            solution.Set(best.Idle, best.Start, [stop], best.End);
        }

        return best.Idle is not null;
    }

    /// <summary>Opens a route with any vehicle and depots: a dearer one may pay once it is full.</summary>
    public bool TryOpenAtRandom(int stop, bool mayBeInfeasible)
    {
        if (AnyIdle() is not { } idle || !problem.IsCompatible(stop, idle.Vehicle, idle.Period))
        {
            return false;
        }

        (int start, int end) = AnyDepots(idle);
        trial.TakeVehicleOf(idle);
        editor.Set(trial, start, [stop], end);
        if (trial.IsInfeasible && !mayBeInfeasible)
        {
            return false;
        }

        solution.Set(idle, start, [stop], end);
        return true;
    }

    /// <summary>Hands a route's stops to an idle vehicle that drives them for less, if there is one.</summary>
    public void MoveToCheaperVehicle(WorkingRoute route)
    {
        double innerDistance = route.Totals.Distance - route.Legs[0].Distance - route.Legs[route.Count].Distance;
        double limit = route.IsInfeasible ? double.PositiveInfinity : route.Cost * (1 - 1e-9);
        Opening best = Cheapest(route.Stops, innerDistance, limit);
        if (best.Idle is not null)
        {
            solution.Set(best.Idle, best.Start, route.Stops, best.End);
            solution.Set(route, route.Start, [], route.End);
        }
    }

    /// <summary>An idle route of a random type and period, if that type has one.</summary>
    public WorkingRoute? AnyIdle()
    {
        WorkingRoute? idle =
            fleet.FirstIdle(random.Pick<CrispVehicle>(problem.Vehicles), random.NextInt(problem.Periods));
        while (idle is not null && random.Chance(0.5) && fleet.NextIdle(idle) is { } next)
        {
            idle = next;
        }

        return idle;
    }

    /// <summary>Depots that the route could have. The vehicle's other routes may have to give way.</summary>
    public (int Start, int End) AnyDepots(WorkingRoute route)
    {
        int start =
            random.Pick<int>(fleet.Before(route) is null ? route.Vehicle.Starts : route.Vehicle.StartsIn(route.Period));
        return (start, random.Pick(route.Vehicle.EndsFrom(in start)));
    }

    private Opening Cheapest(ReadOnlySpan<int> stops, double innerDistance, double limit)
    {
        Opening best = new(null, 0, 0, limit);
        ReadOnlySpan<CrispVehicle> types =
            OnlyType is { } only ? problem.Vehicles.AsSpan(only.Index, 1) : problem.Vehicles;
        foreach (CrispVehicle vehicle in types)
        {
            double least = vehicle.FixedCost + (vehicle.DistanceCost * innerDistance);
            for (int period = 0; period < problem.Periods && least < best.Cost; period++)
            {
                WorkingRoute? idle =
                    problem.IsCompatible(stops[0], vehicle, period) ? fleet.FirstIdle(vehicle, period) : null;
                for (; idle is not null; idle = fleet.NextIdle(idle))
                {
                    TryDepots(idle, stops, least, ref best);
                }
            }
        }

        return best;
    }

    private void TryDepots(WorkingRoute idle, ReadOnlySpan<int> stops, double least, ref Opening best)
    {
        CrispVehicle vehicle = idle.Vehicle;
        (WorkingRoute? before, WorkingRoute? after) = (fleet.Before(idle), fleet.After(idle));
        ReadOnlySpan<int> starts =
            before is null ? vehicle.StartsNear(stops[0], period: 0, idle.Travel) : [before.NextStart];
        foreach (int start in starts)
        {
            double setOut = least + (vehicle.DistanceCost * idle.Travel.Between(start, stops[0]).Distance);
            foreach (int end in setOut < best.Cost ? vehicle.EndsNear(stops[^1], in start, idle.Travel) : [])
            {
                double knockOn = after is null ? 0 : ShiftCost(after, vehicle.NextStart(start, end));
                double back = vehicle.DistanceCost * idle.Travel.Between(stops[^1], end).Distance;
                if (setOut + back + knockOn < best.Cost)
                {
                    trial.TakeVehicleOf(idle);
                    editor.Set(trial, start, stops, end);
                    if (!trial.IsInfeasible && trial.Cost + knockOn < best.Cost)
                    {
                        best = new Opening(idle, start, end, trial.Cost + knockOn);
                    }
                }
            }
        }
    }

    /// <summary>Roughly what a route would pay to start from another depot.</summary>
    private static double ShiftCost(WorkingRoute route, int start) =>
        route.Vehicle.DistanceCost
        * Math.Max(0, route.Travel.Between(start, route.Nodes[1]).Distance - route.Legs[0].Distance);

    private readonly record struct Opening(WorkingRoute? Idle, int Start, int End, double Cost);
}
