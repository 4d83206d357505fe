namespace Credence.Bench.Pooling;

/// <summary>A plan driven on days that no search or simulation check has seen.</summary>
/// <param name="Setting">The level or padding that it was planned with.</param>
/// <param name="Simulation">Its simulation.</param>
internal sealed record SimulatedPlan(double Setting, Simulation Simulation)
{
    public const double ServiceLevel = 0.95;

    /// <summary>The service level's 5%, with room for the chance in a simulation.</summary>
    private const double MostRisk = 0.055;

    public static SimulationOptions HeldOutRuns { get; } = new() { Runs = 40_000, Seed = 2024, Threads = 1 };

    public double Cost => Simulation.Plan.Cost.Total;

    /// <summary>The highest chance that any one route fails or runs over, or that any one window is missed.</summary>
    public double WorstRisk => Simulation.Routes.Max(route => Math.Max(
        Math.Max(route.FailureProbability, route.OvertimeProbability),
        1 - route.Visits.Min(visit => visit.OnTimeProbability)));

    public bool IsSafe => Simulation.Plan.IsComplete && WorstRisk <= MostRisk;

    /// <summary>Plans one problem, and drives the routes on another: the one with the real estimates.</summary>
    public static SimulatedPlan Of(double setting, Problem planned, Problem real, SolveOptions options) =>
        new(setting, Simulator.Simulate(Checker.Check(real, Solver.Solve(planned, options).Plan), HeldOutRuns));

    /// <summary>A solve of its own at each level from the first given up to 1, in steps of 0.05.</summary>
    public static SimulatedPlan[] AtLevels(Problem problem, SolveOptions options, int firstTwentieth) =>
    [
        .. from twentieth in Enumerable.Range(firstTwentieth, 21 - firstTwentieth)
           let level = twentieth / 20.0
           select Of(level, problem, problem, options with { Credibility = level }),
    ];

    public static SimulatedPlan CheapestSafe(IEnumerable<SimulatedPlan> plans) =>
        plans.Where(plan => plan.IsSafe).OrderBy(plan => plan.Cost).First();

    /// <summary>By how many percent the first cost lies under the second.</summary>
    public static double Saving(double cost, double baseline) => 100 * (1 - (cost / baseline));
}
