namespace Credence.Bench.Pooling;

/// <summary>Benchmark problems with estimates in place of their plain numbers.</summary>
internal static class UncertainProblems
{
    private static readonly double[] Spreads = [0, 0.25, 0.6];

    /// <summary>
    /// Each stop gets a spread s at random: low is likely × (1 − s), and high likely × (1 + 1.5s), at most the
    /// capacity.
    /// </summary>
    public static Problem WithUncertainDemand(Problem problem)
    {
        Random random = new(1);
        return WithDemands(problem, (likely, capacity) =>
        {
            double spread = Spreads[random.Next(Spreads.Length)];
            return new Estimate(likely * (1 - spread), likely, Math.Min(capacity, likely * (1 + (1.5 * spread))));
        });
    }

    /// <summary>What users of other solvers do: plain demands, each the likely one raised by the same share.</summary>
    public static Problem Padded(Problem problem, double share) =>
        WithDemands(problem, (likely, capacity) => Math.Min(capacity, likely * (1 + share)));

    /// <summary>
    /// Travel takes 0.75 to 1.5 times as long, and the fleet is free. Stops out of reach on the slowest day are
    /// dropped, so that every way of planning serves the same ones.
    /// </summary>
    public static Problem WithUncertainTravel(Problem problem)
    {
        problem = problem.With(
            vehicles: [problem.Vehicles[0] with { Count = VehicleType.Unlimited }],
            travel: problem.Travel with { Spread = new Estimate(0.75, 1, 1.5) });
        IEnumerable<Stop> reachable = Checker.Check(problem, new Plan([]) { Credibility = 1 }).Unassigned
            .Where(entry => !entry.IsImpossible)
            .Select(entry => entry.Stop);
        return problem.With(stops: reachable) with { Objective = Objective.Cost };
    }

    private static Problem WithDemands(Problem problem, Func<double, double, Estimate> demand)
    {
        double capacity = problem.Vehicles[0].Capacity[""]?.Likely ?? double.PositiveInfinity;
        return problem.With(stops: problem.Stops.Select(
            stop => stop with { Delivery = demand(stop.Delivery[""]?.Likely ?? 0, capacity) }));
    }
}
