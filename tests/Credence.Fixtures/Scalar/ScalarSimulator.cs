using Credence.Risk;

namespace Credence.Fixtures;

/// <summary>
/// The simulation written plainly, one run at a time on one thread. Tests hold <see cref="Simulator"/> to its figures,
/// and the benchmark times the two side by side. It borrows the library's percentiles, so as not to lose on sorting.
/// </summary>
public sealed class ScalarSimulator(CheckedPlan plan, SimulationOptions options)
{
    private readonly Percentiles percentiles = new(options.Runs);
    private readonly double[] cost = [.. Enumerable.Repeat(plan.Cost.Skipped, options.Runs)];
    private readonly double[] extraDistance = new double[options.Runs];
    private readonly double[] extraCost = new double[options.Runs];
    private readonly double[] failedRoutes = new double[options.Runs];
    private readonly double[] lateVisits = new double[options.Runs];
    private readonly double[][] figures = Arrays(3, options.Runs);
    private readonly double[][] begins =
        Arrays(plan.Routes.Select(route => route.Visits.Count).DefaultIfEmpty().Max(), options.Runs);

    public static Simulation Simulate(CheckedPlan plan, SimulationOptions options) =>
        new ScalarSimulator(plan, options).Simulate();

    private static double[][] Arrays(int count, int runs) =>
        [.. Enumerable.Range(0, count).Select(_ => new double[runs])];

    private Simulation Simulate()
    {
        SimulatedRoute[] routes = [.. plan.Routes.Select(Simulate)];
        int visits = Math.Max(1, routes.Sum(route => route.Visits.Count));
        return new Simulation(plan, options, routes)
        {
            ExpectedCost = SampleMean.Of(cost),
            CostP95 = percentiles.Of(cost).P95,
            ExpectedExtraDistance = SampleMean.Of(extraDistance),
            ExpectedExtraCost = SampleMean.Of(extraCost),
            OnTimeRate = SampleMean.Of(Array.ConvertAll(lateVisits, late => 1 - (late / visits))),
            FailureRate = SampleMean.Of(Array.ConvertAll(failedRoutes, failed => failed / Math.Max(1, routes.Length))),
        };
    }

    private SimulatedRoute Simulate(CheckedRoute route)
    {
        ScalarRoute simulator = new(plan.Problem, route, options);
        (double failures, double overtimes) = (0, 0);
        for (int run = 0; run < options.Runs; run++)
        {
            (figures[0][run], figures[1][run], figures[2][run], bool failed, bool overtime) =
                simulator.Drive(run, begins);
            cost[run] += figures[0][run];
            extraDistance[run] += figures[1][run];
            extraCost[run] += figures[2][run];
            failedRoutes[run] += failed ? 1 : 0;
            failures += failed ? 1 : 0;
            overtimes += overtime ? 1 : 0;
        }

        return new SimulatedRoute(route, [.. route.Visits.Zip(begins, Summarise)])
        {
            FailureProbability = failures / options.Runs,
            OvertimeProbability = overtimes / options.Runs,
            ExpectedCost = SampleMean.Of(figures[0]),
            ExpectedExtraDistance = SampleMean.Of(figures[1]),
            ExpectedExtraCost = SampleMean.Of(figures[2]),
        };
    }

    private SimulatedVisit Summarise(Visit visit, double[] times)
    {
        (double closes, double latest) =
            (RouteLegs.WithTolerance(visit.Stop.Window.Closes), RouteLegs.WithTolerance(visit.Stop.LatestBegin));
        (int onTime, int withinLimit) = (0, 0);
        for (int run = 0; run < times.Length; run++)
        {
            onTime += times[run] <= closes ? 1 : 0;
            withinLimit += times[run] <= latest ? 1 : 0;
            lateVisits[run] += times[run] > closes ? 1 : 0;
        }

        (double early, double middle, double late) = percentiles.Of(times);
        return new SimulatedVisit(visit)
        {
            OnTimeProbability = (double)onTime / times.Length,
            HardLimitProbability = (double)withinLimit / times.Length,
            BeginP5 = early,
            BeginP50 = middle,
            BeginP95 = late,
        };
    }
}
