namespace Credence.Cli.Summary;

/// <summary>The one plain line that says how a plan with estimates will hold up.</summary>
internal static class Outlook
{
    private const double NotableChance = 0.05;

    /// <summary>From a simulation small enough to go unnoticed; null if there is nothing uncertain to tell of.</summary>
    public static string? Quick(CheckedPlan plan, SolveOptions search) => plan.Problem.HasEstimates && plan.Routes.Count > 0
        ? Of(Simulator.Simulate(plan, new() { Runs = Runs(plan.Problem), Seed = search.Seed, Threads = search.Threads }), search.ServiceLevel)
        : null;

    /// <summary>The days of a quick simulation.</summary>
    public static int Runs(Problem problem) => Math.Clamp(2_000_000 / Math.Max(1, problem.Stops.Count), 100, 4_000);

    /// <param name="simulation">The plan's simulation.</param>
    /// <param name="confirmedLevel">A service level that longer simulations have confirmed, which a quick one would only blur.</param>
    public static string Of(Simulation simulation, double? confirmedLevel = null)
    {
        double notable = 1 - confirmedLevel ?? NotableChance;
        int risky = confirmedLevel is null ? simulation.Routes.Count(route => route.FailureProbability > notable) : 0;
        string routes = risky == 0
            ? "No route has"
            : $"{Figure.Number(risky)} of {Figure.Count(simulation.Routes.Count, "route")} {(risky == 1 ? "has" : "have")}";
        string onTime = Names.HasWindows(simulation.Plan.Problem)
            ? $"; {Figure.Chance(simulation.OnTimeRate.Value)} of visits are on time"
            : "";
        return $"{routes} over a {Figure.Level(Math.Round(100 * notable, 9))}% chance of an extra depot trip{onTime}.";
    }
}
