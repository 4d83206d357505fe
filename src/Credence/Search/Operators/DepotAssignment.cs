using System.Runtime.InteropServices;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// Chooses the depots of all one vehicle's routes together, as a shortest path over the depots between them.
/// So an end is chosen with the next route in view.
/// </summary>
internal sealed class DepotAssignment(CrispProblem problem, WorkingSolution solution, IRouteEditor editor)
{
    private readonly List<WorkingRoute> routes = [];
    private readonly List<int> stops = [];
    private readonly StopBuffer ends = new();
    private readonly WorkingRoute trial = WorkingRoute.Scratch(problem);

    /// <summary>By route: a lower bound on the cost of it and all after it.</summary>
    private readonly double[] lowerBounds = new double[problem.Periods + 1];

    /// <summary>By routes driven, then depot: the cheapest path that ends there.</summary>
    private readonly Label[][] labels =
        [.. Enumerable.Range(0, problem.Periods + 1).Select(_ => new Label[problem.DepotCount])];

    /// <summary>Gives the route's vehicle its cheapest depots, and tells whether any choice keeps the rules.</summary>
    public bool Optimise(WorkingRoute any)
    {
        routes.Clear();
        foreach (WorkingRoute route in solution.Fleet.RoutesOf(any.Vehicle, any.Unit))
        {
            if (route.Count > 0)
            {
                routes.Add(route);
            }
        }

        double present = PresentCost(any.Vehicle);
        if (routes.Count == 0 || CheapestFinalDepot(any.Vehicle, present * (1 - 1e-9)) is not { } depot)
        {
            return double.IsFinite(present);
        }

        for (int index = routes.Count - 1; index >= 0; index--)
        {
            Label label = labels[index + 1][depot - problem.StopCount];
            if (label.Start != routes[index].Start || label.End != routes[index].End)
            {
                stops.Clear();
                stops.AddRange(routes[index].Stops);
                solution.Set(routes[index], label.Start, CollectionsMarshal.AsSpan(stops), label.End);
            }

            depot = label.Start;
        }

        return true;
    }

    /// <summary>What a leg to or from a depot costs at the least.</summary>
    private static double CostOf(CrispLeg leg, CrispVehicle vehicle) =>
        leg.IsMissing
            ? double.PositiveInfinity
            : (vehicle.DistanceCost * leg.Distance) + (vehicle.DurationCost * leg.Minutes);

    /// <summary>What a route costs at the least, without its legs to and from depots.</summary>
    private static double InnerCost(WorkingRoute route)
    {
        (CrispLeg first, CrispLeg last, CrispVehicle vehicle) = (route.Legs[0], route.Legs[route.Count], route.Vehicle);
        double minutes = vehicle.DurationCost > 0 ? route.Whole.Busy - first.Minutes - last.Minutes : 0;
        CrispLeg inner = new(route.Totals.Distance - first.Distance - last.Distance, 0, minutes);
        return vehicle.FixedCost + CostOf(inner, vehicle);
    }

    /// <summary>Infinite if a route is infeasible, or does not begin where the vehicle stands.</summary>
    private double PresentCost(CrispVehicle vehicle)
    {
        double cost = 0;
        for (int index = 0; index < routes.Count; index++)
        {
            WorkingRoute route = routes[index];
            bool follows =
                index == 0 ? vehicle.Starts.Contains(route.Start) : route.Start == routes[index - 1].NextStart;
            cost += follows && !route.IsInfeasible ? route.Cost : double.PositiveInfinity;
        }

        return cost;
    }

    /// <summary>Where the vehicle ends up on its cheapest path, or null if none costs less than the limit.</summary>
    private int? CheapestFinalDepot(CrispVehicle vehicle, double limit)
    {
        lowerBounds[routes.Count] = 0;
        for (int index = routes.Count - 1; index > 0; index--)
        {
            lowerBounds[index] = lowerBounds[index + 1] + InnerCost(routes[index]) + LeastDepotCosts(routes[index]);
        }

        Array.Fill(labels[0], Label.None);
        foreach (int start in vehicle.StartsNear(routes[0].Stops[0], period: 0, routes[0].Travel))
        {
            labels[0][start - problem.StopCount] = default;
        }

        int? depot = null;
        for (int index = 0; index < routes.Count; index++)
        {
            depot = Extend(index, limit - lowerBounds[index + 1]);
        }

        return depot;
    }

    private static double LeastDepotCosts(WorkingRoute route)
    {
        (double there, double back) = (double.PositiveInfinity, route.Vehicle.IsOpen ? 0 : double.PositiveInfinity);
        foreach (int depot in route.Vehicle.StartsIn(route.Period))
        {
            there = Math.Min(there, CostOf(route.Travel.Between(depot, route.Nodes[1]), route.Vehicle));
            back = Math.Min(back, CostOf(route.Travel.Between(route.Nodes[route.Count], depot), route.Vehicle));
        }

        return there + back;
    }

    /// <summary>
    /// Extends every path by one route, pricing exactly only where a bound leaves hope. Returns the cheapest depot to
    /// stand at.
    /// </summary>
    private int? Extend(int index, double limit)
    {
        WorkingRoute route = routes[index];
        (Label[] before, Label[] after, int firstDepot) = (labels[index], labels[index + 1], problem.StopCount);
        Array.Fill(after, Label.None);
        (int? cheapest, double inner) = (null, InnerCost(route));
        foreach (int start in route.Vehicle.StartsIn(route.Period))
        {
            double reached = before[start - firstDepot].Cost;
            if (reached >= limit)
            {
                continue;
            }

            double setOut = reached + inner + CostOf(route.Travel.Between(start, route.Nodes[1]), route.Vehicle);
            foreach (int end in setOut < limit ? EndsToTry(index, in start) : [])
            {
                int depot = route.Vehicle.NextStart(start, end);
                double toBeat = Math.Min(limit, after[depot - firstDepot].Cost);
                bool hasHope = setOut + CostOf(route.Travel.Between(route.Stops[^1], end), route.Vehicle) < toBeat;
                double cost = hasHope ? reached + CostBetween(route, start, end) : double.PositiveInfinity;
                if (cost < toBeat)
                {
                    after[depot - firstDepot] = new Label(cost, start, end);
                    (cheapest, limit) = (depot, index == routes.Count - 1 ? cost : limit);
                }
            }
        }

        return cheapest;
    }

    /// <summary>Of very many depots, those near the route's last stop or the next route's first.</summary>
    private ReadOnlySpan<int> EndsToTry(int index, ref readonly int start)
    {
        WorkingRoute route = routes[index];
        ReadOnlySpan<int> near = route.Vehicle.EndsNear(route.Stops[^1], in start, route.Travel);
        return index == routes.Count - 1 || near.Length == route.Vehicle.EndsFrom(in start).Length
            ? near
            : ends.Join(near, route.Vehicle.EndsNear(routes[index + 1].Stops[0], in start, routes[index + 1].Travel));
    }

    private double CostBetween(WorkingRoute route, int start, int end)
    {
        if (start != route.Start || end != route.End)
        {
            trial.TakeVehicleOf(route);
            editor.Set(trial, start, route.Stops, end);
            route = trial;
        }

        return route.IsInfeasible ? double.PositiveInfinity : route.Cost;
    }

    /// <summary>The cost so far, and the depots of the last route.</summary>
    private readonly record struct Label(double Cost, int Start, int End)
    {
        public static Label None => new(double.PositiveInfinity, 0, 0);
    }
}
