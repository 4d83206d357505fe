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
        PriorityQueue<int[], (double, int)> waiting = new(routes.Select(route => (route, Priority(route))));
        while (waiting.TryDequeue(out int[]? route, out _))
        {
            Candidate? best = plan.IdleIn(period)
                .Select(vehicle => LongestPrefix(plan, vehicle, period, route))
                .MinBy(candidate => candidate?.Cost / candidate?.Routes.StopsIn(period).Length);
            if (best is not null)
            {
                plan.Set(best.Vehicle, best.Routes);
            }

            if (route[(best?.Routes.StopsIn(period).Length ?? 1)..] is { Length: > 0 } rest)
            {
                waiting.Enqueue(rest, Priority(rest));
            }
        }
    }

    /// <summary>Puts each stop that has no vehicle where it adds least, if it fits anywhere.</summary>
    public void InsertUnassigned(Chromosome plan)
    {
        int[] stops = [.. plan.LeftOut];
        run.Random.Shuffle<int>(stops);
        foreach (int stop in stops)
        {
            if (CheapestInsertion(plan, stop) is { } best)
            {
                plan.Set(best.Vehicle, best.Routes);
            }
        }
    }

    private (double, int) Priority(int[] route) =>
        (-route.Sum(stop => run.Crisp.Deliveries[stop * run.Crisp.Dimensions]), -route.Length);

    /// <summary>Found by halving, since a route with no limit on it can hold every stop.</summary>
    private Candidate? LongestPrefix(Chromosome plan, int vehicle, int period, int[] route)
    {
        (Candidate? longest, int fits, int fails) = (null, 0, route.Length + 1);
        for (int length = route.Length; length > fits; length = (fits + fails) / 2)
        {
            (longest, fits, fails) = Evaluate(plan, vehicle, period, route[..length]) is { } candidate
                ? (candidate, length, fails)
                : (longest, fits, length);
        }

        return longest;
    }

    private Candidate? CheapestInsertion(Chromosome plan, int stop)
    {
        Candidate? best = null;
        for (int period = 0; period < run.Crisp.Periods; period++)
        {
            foreach (int vehicle in plan.IdleIn(period))
            {
                Consider(Evaluate(plan, vehicle, period, [stop]));
            }

            for (int vehicle = 0; vehicle < plan.VehicleCount; vehicle++)
            {
                if (plan[vehicle].ByPeriod[period]?.WithCheapest([stop], ToBeat()) is { } longer)
                {
                    Consider(Evaluate(plan, vehicle, period, longer.Stops));
                }
            }
        }

        return best;

        double ToBeat() => best?.Cost ?? double.PositiveInfinity;

        void Consider(Candidate? candidate) => best = candidate?.Cost < ToBeat() ? candidate : best;
    }

    private Candidate? Evaluate(Chromosome plan, int vehicle, int period, int[] stops) =>
        depots.Change(plan[vehicle], (period, stops)) is { } changed
            ? new Candidate(vehicle, changed, changed.Cost - plan[vehicle].Cost)
            : null;

    private sealed record Candidate(int Vehicle, VehicleRoutes Routes, double Cost);
}
