using Credence.Checking;

namespace Credence.Risk;

/// <summary>Shares a plan's routes among threads, and adds up each run across them.</summary>
internal sealed class PlanSimulator(CheckedPlan plan, SimulationOptions options, int firstRun = 0)
{
    // With fewer visits to drive than this, in all runs together, a thread takes longer to start than to work.
    private const long LeastWorkForThread = 500_000;
    private const long MemoryForAllThreads = 512 << 20;

    private readonly int visits = plan.Routes.Sum(route => route.Visits.Count);
    private readonly Samples cost = new(options.Runs);
    private readonly Samples extraDistance = new(options.Runs);
    private readonly Samples extraCost = new(options.Runs);
    private readonly Samples failedRoutes = new(options.Runs);
    private readonly Samples lateVisits = new(options.Runs);

    public Simulation Simulate(CancellationToken cancellation)
    {
        SimulatedRoute[] routes = DriveRoutes(cancellation);
        double planned = plan.Cost.Total;
        foreach (ref double total in cost.Values)
        {
            // A day that goes to plan costs what the checker says, although it was added up in another order.
            total += plan.Cost.Skipped;
            total = Math.Abs(total - planned) <= Tolerance.Around(planned) ? planned : total;
        }

        SampleMean lateRate = Share(lateVisits, visits);
        return new Simulation(plan, options, routes.AsReadOnly())
        {
            ExpectedCost = cost.Mean(),
            CostP95 = new Percentiles(options.Runs).Of(cost.Values).P95,
            ExpectedExtraDistance = extraDistance.Mean(),
            ExpectedExtraCost = extraCost.Mean(),
            OnTimeRate = new SampleMean(1 - lateRate.Value, lateRate.StandardError),
            FailureRate = Share(failedRoutes, routes.Length),
        };
    }

    private static SampleMean Share(Samples counts, int whole)
    {
        SampleMean count = counts.Mean();
        return whole == 0 ? default : new SampleMean(count.Value / whole, count.StandardError / whole);
    }

    /// <summary>
    /// Drives a route on each thread, then adds them up in an order that the number of threads cannot change.
    /// Going by length gives the threads like amounts of work.
    /// </summary>
    private SimulatedRoute[] DriveRoutes(CancellationToken cancellation)
    {
        ScenarioSampler scenarios = new(options, firstRun, cancellation);
        RouteStatistics[] statistics =
            [.. Enumerable.Range(0, Threads()).Select(_ => new RouteStatistics(plan.Problem, scenarios))];
        SimulatedRoute[] routes = new SimulatedRoute[plan.Routes.Count];
        IEnumerable<int> byLength =
            Enumerable.Range(0, routes.Length).OrderBy(index => plan.Routes[index].Visits.Count);
        foreach (int[] batch in byLength.Chunk(statistics.Length))
        {
            if (batch.Length == 1)
            {
                Drive(0);
            }
            else
            {
                Parallel.For(0, batch.Length, new ParallelOptions { CancellationToken = cancellation }, Drive);
            }

            foreach (RouteStatistics share in statistics.AsSpan(0, batch.Length))
            {
                cost.Add(share.Simulator.Cost);
                extraDistance.Add(share.Simulator.ExtraDistance);
                extraCost.Add(share.Simulator.ExtraCost);
                failedRoutes.AddOneWhereAbove(share.Simulator.Trips, 0);
            }

            void Drive(int slot) => routes[batch[slot]] = statistics[slot].Report(plan.Routes[batch[slot]]);
        }

        Array.ForEach(statistics, share => lateVisits.Add(share.LateVisits));
        return routes;
    }

    private int Threads()
    {
        long bytesEach = options.Runs * RouteSimulator.BytesPerRun(plan.Problem);
        long worthwhile = Math.Min((long)options.Runs * visits / LeastWorkForThread, MemoryForAllThreads / bytesEach);
        return (int)Math.Clamp(Math.Min(worthwhile, plan.Routes.Count), 1, options.Threads);
    }
}
