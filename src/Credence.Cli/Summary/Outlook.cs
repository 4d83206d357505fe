using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>The one plain line that says how a plan with estimates will hold up.</summary>
internal static class Outlook
{
    private const double NotableChance = 0.05;
    private const int VisitsInQuickLook = 2_000_000;

    /// <summary>
    /// A simulation small enough to go unnoticed; null if nothing is uncertain, or the plan cannot be driven.
    /// </summary>
    public static Simulation? QuickLook(CheckedPlan plan, SolveOptions search)
    {
        if (!plan.Problem.HasEstimates || plan.Routes.Count == 0)
        {
            return null;
        }

        int runs = Math.Clamp(VisitsInQuickLook / plan.Problem.Stops.Count, 100, 4_000);
        SimulationOptions days = new() { Runs = runs, Seed = search.Seed, Threads = search.Threads };
        try
        {
            return Simulator.Simulate(plan, days);
        }
        catch (InputException) when (!plan.IsValid)
        {
            return null;
        }
    }

    /// <summary>How many routes risk an extra trip, and how many visits are on time.</summary>
    /// <param name="simulation">The plan's simulation.</param>
    /// <param name="confirmedLevel">
    /// A service level that longer simulations have confirmed, which a quick one would only blur.
    /// </param>
    public static string Of(Simulation simulation, double? confirmedLevel = null)
    {
        double notable = 1 - confirmedLevel ?? NotableChance;
        int risky = confirmedLevel is null ? simulation.Routes.Count(route => route.FailureProbability > notable) : 0;
        string all = Figure.Count(simulation.Routes.Count, "route");
        string routes = risky switch
        {
            0 => "No route has",
            1 => $"1 of {all} has",
            _ => $"{Figure.Number(risky)} of {all} have",
        };
        string onTime = Display.HasWindows(simulation.Plan.Problem)
            ? $"; {Figure.Chance(simulation.OnTimeRate.Value)} of visits are on time"
            : "";
        return $"{routes} over a {Figure.Level(Math.Round(100 * notable, 9))}% chance of an extra depot trip{onTime}.";
    }
}
