using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4.2.2: gives routes to vehicles, which is where capacity and every other rule come in.</summary>
internal sealed class VehicleAssignment(MethodRun run, DepotRepair depots)
{
    /// <summary>
    /// Heaviest first, each route goes to the idle vehicle that drives it for least a stop. What that vehicle
    /// cannot take waits as a route of its own.
    /// </summary>
    public void Assign(Chromosome plan, int period, IEnumerable<int[]> routes)
    {
        PriorityQueue<int[], (double, int)> waiting = new(routes.Select(route => (route, Urgency(route))));
        while (waiting.TryDequeue(out int[]? route, out _))
        {
            Bid? best = plan.IdleIn(period)
                .Select(vehicle => LongestBeginning(plan, vehicle, period, route))
                .MinBy(bid => bid?.Cost / bid?.Itinerary.StopsIn(period).Length);
            if (best is not null)
            {
                plan.Set(best.Vehicle, best.Itinerary);
            }

            if (route[(best?.Itinerary.StopsIn(period).Length ?? 1)..] is { Length: > 0 } rest)
            {
                waiting.Enqueue(rest, Urgency(rest));
            }
        }
    }

    /// <summary>Puts each stop that has no vehicle where it adds least, if it fits anywhere.</summary>
    public void InsertLeftOut(Chromosome plan)
    {
        int[] stops = [.. plan.LeftOut];
        run.Dice.Shuffle<int>(stops);
        foreach (int stop in stops)
        {
            if (CheapestInsertion(plan, stop) is { } best)
            {
                plan.Set(best.Vehicle, best.Itinerary);
            }
        }
    }

    private (double, int) Urgency(int[] route) =>
        (-route.Sum(stop => run.Crisp.Deliveries[stop * run.Crisp.Dimensions]), -route.Length);

    /// <summary>Found by halving, since a route with no limit on it can hold every stop.</summary>
    private Bid? LongestBeginning(Chromosome plan, int vehicle, int period, int[] route)
    {
        (Bid? longest, int fits, int fails) = (null, 0, route.Length + 1);
        for (int length = route.Length; length > fits; length = (fits + fails) / 2)
        {
            (longest, fits, fails) = BidFor(plan, vehicle, period, route[..length]) is { } bid
                ? (bid, length, fails)
                : (longest, fits, length);
        }

        return longest;
    }

    private Bid? CheapestInsertion(Chromosome plan, int stop)
    {
        Bid? best = null;
        for (int period = 0; period < run.Crisp.Periods; period++)
        {
            foreach (int vehicle in plan.IdleIn(period))
            {
                Consider(BidFor(plan, vehicle, period, [stop]));
            }

            for (int vehicle = 0; vehicle < plan.VehicleCount; vehicle++)
            {
                if (plan[vehicle].Trips[period]?.WithCheapest([stop], ToBeat()) is { } longer)
                {
                    Consider(BidFor(plan, vehicle, period, longer.Stops));
                }
            }
        }

        return best;

        double ToBeat() => best?.Cost ?? double.PositiveInfinity;

        void Consider(Bid? bid) => best = bid?.Cost < ToBeat() ? bid : best;
    }

    private Bid? BidFor(Chromosome plan, int vehicle, int period, int[] stops) =>
        depots.Change(plan[vehicle], (period, stops)) is { } changed
            ? new Bid(vehicle, changed, changed.Cost - plan[vehicle].Cost)
            : null;

    private sealed record Bid(int Vehicle, Itinerary Itinerary, double Cost);
}
