using System.Runtime.InteropServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// Chooses the depots of all one vehicle's tours together, as a shortest path over where it rests between them.
/// So an end is chosen with the next route in view.
/// </summary>
internal sealed class DepotPlanner(CrispProblem problem, Solution solution, ITourEditor editor)
{
    private readonly List<Tour> tours = [];
    private readonly List<int> stops = [];
    private readonly Tour trial = Tour.Spare(problem);
    private readonly double[] homeCosts = new double[problem.DepotCount + 1];

    /// <summary>By tour: a lower bound on the cost of it and all after it.</summary>
    private readonly double[] floors = new double[problem.Periods + 1];

    /// <summary>By tours driven, then depot: the cheapest way to rest there.</summary>
    private readonly Way[][] ways =
        [.. Enumerable.Range(0, problem.Periods + 1).Select(_ => new Way[problem.DepotCount])];

    /// <summary>Gives the tour's vehicle its cheapest depots, and tells whether any choice keeps the rules.</summary>
    public bool Settle(Tour any)
    {
        tours.Clear();
        foreach (Tour tour in solution.Fleet.ToursOf(any.Vehicle, any.Unit))
        {
            if (tour.Count > 0)
            {
                tours.Add(tour);
            }
        }

        double present = PresentCost(any.Vehicle);
        if (tours.Count == 0 || CheapestRest(any.Vehicle, present * (1 - 1e-9)) is not { } rest)
        {
            return double.IsFinite(present);
        }

        for (int index = tours.Count - 1; index >= 0; index--)
        {
            Way way = ways[index + 1][rest - problem.StopCount];
            if (way.Start != tours[index].Start || way.End != tours[index].End)
            {
                stops.Clear();
                stops.AddRange(tours[index].Stops);
                solution.Set(tours[index], way.Start, CollectionsMarshal.AsSpan(stops), way.End);
            }

            rest = way.Start;
        }

        return true;
    }

    /// <summary>What a hop to or from a depot costs at the least.</summary>
    private static double CostOf(Hop hop, CrispVehicle vehicle) =>
        hop.IsMissing
            ? double.PositiveInfinity
            : (vehicle.DistanceCost * hop.Price) + (vehicle.DurationCost * hop.Minutes);

    /// <summary>What a tour costs at the least, without its hops to and from depots.</summary>
    private static double InnerCost(Tour tour)
    {
        (Hop first, Hop last, CrispVehicle vehicle) = (tour.Legs[0], tour.Legs[tour.Count], tour.Vehicle);
        double minutes = vehicle.DurationCost > 0 ? tour.Heads[tour.Count + 1].Busy - first.Minutes - last.Minutes : 0;
        return vehicle.FixedCost + CostOf(new Hop(tour.Totals.Price - first.Price - last.Price, 0, minutes), vehicle);
    }

    /// <summary>Infinite if a tour is flawed, or does not begin where the vehicle stands.</summary>
    private double PresentCost(CrispVehicle vehicle)
    {
        double cost = 0;
        for (int index = 0; index < tours.Count; index++)
        {
            Tour tour = tours[index];
            bool follows = index == 0 ? vehicle.Starts.Contains(tour.Start) : tour.Start == tours[index - 1].Rest;
            cost += follows && !tour.IsFlawed ? tour.Cost : double.PositiveInfinity;
        }

        return cost;
    }

    /// <summary>Where the vehicle ends up on its cheapest way, or null if none costs less than the limit.</summary>
    private int? CheapestRest(CrispVehicle vehicle, double limit)
    {
        floors[tours.Count] = 0;
        for (int index = tours.Count - 1; index > 0; index--)
        {
            floors[index] = floors[index + 1] + InnerCost(tours[index]) + LeastDepotCosts(tours[index]);
        }

        Array.Fill(ways[0], Way.None);
        foreach (int start in vehicle.Starts)
        {
            ways[0][start - problem.StopCount] = default;
        }

        int? rest = null;
        for (int index = 0; index < tours.Count; index++)
        {
            rest = Extend(index, limit - floors[index + 1]);
        }

        return rest;
    }

    private static double LeastDepotCosts(Tour tour)
    {
        (double there, double back) = (double.PositiveInfinity, tour.Vehicle.IsOpen ? 0 : double.PositiveInfinity);
        foreach (int depot in tour.Vehicle.StartsIn(tour.Period))
        {
            there = Math.Min(there, CostOf(tour.Travel.Between(depot, tour.Nodes[1]), tour.Vehicle));
            back = Math.Min(back, CostOf(tour.Travel.Between(tour.Nodes[tour.Count], depot), tour.Vehicle));
        }

        return there + back;
    }

    /// <summary>
    /// Extends every way by one tour, pricing exactly only where a bound leaves hope. Returns the cheapest rest.
    /// </summary>
    private int? Extend(int index, double limit)
    {
        Tour tour = tours[index];
        (Way[] before, Way[] after, int firstDepot) = (ways[index], ways[index + 1], problem.StopCount);
        Array.Fill(after, Way.None);
        for (int end = 0; end < homeCosts.Length; end++)
        {
            homeCosts[end] = CostOf(tour.Travel.Between(tour.Nodes[tour.Count], firstDepot + end), tour.Vehicle);
        }

        int? cheapest = null;
        foreach (int start in tour.Vehicle.StartsIn(tour.Period))
        {
            double reached = before[start - firstDepot].Cost;
            double setOut = reached + InnerCost(tour) + CostOf(tour.Travel.Between(start, tour.Nodes[1]), tour.Vehicle);
            foreach (int end in setOut < limit ? tour.Vehicle.EndsFrom(in start) : [])
            {
                int rest = tour.Vehicle.RestsAt(start, end);
                double toBeat = Math.Min(limit, after[rest - firstDepot].Cost);
                bool hasHope = setOut + homeCosts[end - firstDepot] < toBeat;
                double cost = hasHope ? reached + CostBetween(tour, start, end) : double.PositiveInfinity;
                if (cost < toBeat)
                {
                    after[rest - firstDepot] = new Way(cost, start, end);
                    (cheapest, limit) = (rest, index == tours.Count - 1 ? cost : limit);
                }
            }
        }

        return cheapest;
    }

    private double CostBetween(Tour tour, int start, int end)
    {
        if (start != tour.Start || end != tour.End)
        {
            trial.StandIn(tour);
            editor.Set(trial, start, tour.Stops, end);
            tour = trial;
        }

        return tour.IsFlawed ? double.PositiveInfinity : tour.Cost;
    }

    /// <summary>The cost so far, and the depots of the last tour.</summary>
    private readonly record struct Way(double Cost, int Start, int End)
    {
        public static Way None => new(double.PositiveInfinity, 0, 0);
    }
}
