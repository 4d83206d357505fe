namespace Credence.Risk;

/// <summary>A route's visits with the legs that lead to them, and its limits as the simulation applies them.</summary>
internal sealed class RouteLegs(Problem problem, CheckedRoute route)
{
    private readonly IndexedRoute nodes = route.Indexed;

    /// <summary>The leg from the last stop to the end.</summary>
    public RandomLeg LastLeg => nodes.End is { } end ? Leg(nodes.Stops[^1], problem.DepotNode(end)) : RandomLeg.OpenEnd;

    /// <summary>The time before which the route cannot end, since its end depot is shut.</summary>
    public double EarliestFinish => route.End?.Window.Opens ?? 0;

    /// <summary>The time after which the route is in overtime, with the checker's tolerance.</summary>
    public double LatestFinish => Math.Min(
        WithTolerance(Math.Min(route.Vehicle.Shift.Closes, route.End?.Window.Closes ?? double.PositiveInfinity)),
        WithTolerance(route.Departure + WithTolerance(route.Vehicle.MaxDuration ?? double.PositiveInfinity)));

    /// <summary>The largest value that the checker lets pass for a limit.</summary>
    public static double WithTolerance(double limit) => limit + Checking.Tolerance.Around(limit);

    /// <summary>Each visit, with the leg to it and the two halves of an extra depot trip.</summary>
    /// <remarks>
    /// With no road from the depot, the vehicle comes by way of the stop before, as the plan shows that it can.
    /// With no road to the depot, the way there is taken to be as long as the way back.
    /// </remarks>
    public IEnumerable<(Visit Visit, RandomLeg Leg, RandomLeg ToDepot, RandomLeg FromDepot)> Visits()
    {
        int depot = problem.DepotNode(nodes.Start);
        RandomLeg fromDepot = RandomLeg.OpenEnd;
        for (int index = 0; index < nodes.Stops.Length; index++)
        {
            (int node, Visit visit) = (nodes.Stops[index], route.Visits[index]);
            RandomLeg leg = Leg(index == 0 ? depot : nodes.Stops[index - 1], node);
            fromDepot = RandomLeg.Between(problem, nodes.Period, depot, node) ?? leg with
            {
                Distance = leg.Distance.Plus(fromDepot.Distance),
                Time = leg.Time.Plus(fromDepot.Time),
                Access = Variate.Access(visit.Stop),
            };
            RandomLeg toDepot =
                RandomLeg.Between(problem, nodes.Period, node, depot) ?? fromDepot with { Access = default };
            yield return (visit, leg, toDepot, fromDepot);
        }
    }

    /// <summary>
    /// The room to leave free when loading for each leg: how far the planned load rises from there on. It is 0 where
    /// deliveries are known at loading, since every one of them is then needed.
    /// </summary>
    public double[] RoomForPickups(int dimension)
    {
        double[] room = new double[route.Visits.Count + 1];
        if (problem.DeliveriesKnown == DeliveriesKnown.OnArrival)
        {
            double peak = 0;
            for (int leg = room.Length - 1; leg >= 0; leg--)
            {
                double load = leg == 0 ? route.Loads[dimension].AtDeparture : route.Visits[leg - 1].Load[dimension];
                peak = Math.Max(peak, load);
                room[leg] = peak - load;
            }
        }

        return room;
    }

    private RandomLeg Leg(int from, int to) => RandomLeg.Between(problem, nodes.Period, from, to)
        ?? throw new InvalidOperationException("A route with a missing road cannot be simulated.");
}
