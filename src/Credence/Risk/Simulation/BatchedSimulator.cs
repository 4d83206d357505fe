namespace Credence.Risk;

/// <summary>Splits a simulation whose runs would not fit in memory together into batches, and pools them.</summary>
/// <remarks>
/// The runs are the same either way, and so are the means and the shares. A percentile is the median of those of the
/// batches, whose error shrinks with the runs as that of the exact one does.
/// </remarks>
internal sealed class BatchedSimulator(Simulation[] batches)
{
    private const long MostBytesUnsplit = 256 << 20, BytesInBatch = 16 << 20;

    /// <summary>The percentiles of fewer runs would be biased.</summary>
    private const int FewestRunsInBatch = 256;

    public static Simulation Simulate(CheckedPlan plan, SimulationOptions options, CancellationToken cancellation)
    {
        long bytes = options.Runs * RouteSimulator.BytesPerRun(plan.Problem);
        long count = bytes <= MostBytesUnsplit ? 1 : Math.Min(bytes / BytesInBatch, options.Runs / FewestRunsInBatch);
        return count > 1
            ? Simulate(plan, options, (int)count, cancellation)
            : new PlanSimulator(plan, options).Simulate(cancellation);
    }

    public static Simulation Simulate(
        CheckedPlan plan, SimulationOptions options, int count, CancellationToken cancellation)
    {
        Simulation[] batches = new Simulation[count];
        for (int batch = 0, first = 0; batch < count; batch++)
        {
            int runs = (options.Runs - first) / (count - batch);
            batches[batch] = new PlanSimulator(plan, options with { Runs = runs }, first).Simulate(cancellation);
            first += runs;
        }

        return new BatchedSimulator(batches).Pool(plan, options);
    }

    private Simulation Pool(CheckedPlan plan, SimulationOptions options) =>
        new(plan, options, [.. Enumerable.Range(0, plan.Routes.Count).Select(PoolRoute)])
        {
            ExpectedCost = Mean(batch => batch.ExpectedCost),
            CostP95 = Median(batch => batch.CostP95),
            ExpectedExtraDistance = Mean(batch => batch.ExpectedExtraDistance),
            ExpectedExtraCost = Mean(batch => batch.ExpectedExtraCost),
            OnTimeRate = Mean(batch => batch.OnTimeRate),
            FailureRate = Mean(batch => batch.FailureRate),
        };

    private SimulatedRoute PoolRoute(int route)
    {
        SimulatedRoute first = batches[0].Routes[route];
        IEnumerable<SimulatedVisit> visits =
            first.Visits.Select((_, visit) => PoolVisit(batch => batch.Routes[route].Visits[visit]));
        return new SimulatedRoute(first.Route, [.. visits])
        {
            FailureProbability = Share(batch => batch.Routes[route].FailureProbability),
            OvertimeProbability = Share(batch => batch.Routes[route].OvertimeProbability),
            ExpectedCost = Mean(batch => batch.Routes[route].ExpectedCost),
            ExpectedExtraDistance = Mean(batch => batch.Routes[route].ExpectedExtraDistance),
            ExpectedExtraCost = Mean(batch => batch.Routes[route].ExpectedExtraCost),
        };
    }

    private SimulatedVisit PoolVisit(Func<Simulation, SimulatedVisit> visit) => new(visit(batches[0]).Visit)
    {
        OnTimeProbability = Share(batch => visit(batch).OnTimeProbability),
        HardLimitProbability = Share(batch => visit(batch).HardLimitProbability),
        BeginP5 = Median(batch => visit(batch).BeginP5),
        BeginP50 = Median(batch => visit(batch).BeginP50),
        BeginP95 = Median(batch => visit(batch).BeginP95),
    };

    private SampleMean Mean(Func<Simulation, SampleMean> figure) =>
        SampleMean.Pooled(Array.ConvertAll(batches, batch => (figure(batch), batch.Options.Runs)));

    private double Share(Func<Simulation, double> figure) =>
        batches.Sum(batch => Math.Round(figure(batch) * batch.Options.Runs)) / batches.Sum(batch => batch.Options.Runs);

    private double Median(Func<Simulation, double> figure) =>
        batches.Select(figure).Order().ElementAt(batches.Length / 2);
}
