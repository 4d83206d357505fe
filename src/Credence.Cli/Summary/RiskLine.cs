using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>The one plain line that says how a plan with estimates will hold up.</summary>
internal static class RiskLine
{
    private const double NotableChance = 0.05;

    /// <summary>How many routes risk an extra trip, and how many visits are on time.</summary>
    /// <param name="simulation">The plan's simulation.</param>
    /// <param name="confirmedLevel">
    /// A service level that longer simulations have confirmed, which a quick one would only blur.
    /// </param>
    public static string Of(Simulation simulation, double? confirmedLevel = null)
    {
        double notable = 1 - confirmedLevel ?? NotableChance;
        int risky = confirmedLevel is null ? simulation.Routes.Count(route => route.FailureProbability > notable) : 0;
        string all = NumberFormat.Count(simulation.Routes.Count, "route");
        string routes = risky switch
        {
            0 => "No route has",
            1 => $"1 of {all} has",
            _ => $"{NumberFormat.Number(risky)} of {all} have",
        };
        string onTime = Display.HasWindows(simulation.Plan.Problem)
            ? $"; {NumberFormat.Chance(simulation.OnTimeRate.Value)} of visits are on time"
            : "";
        string percent = NumberFormat.Level(Math.Round(100 * notable, 9));
        return $"{routes} over a {percent}% chance of an extra depot trip{onTime}."
            + (Display.ExactTimes(simulation.Plan.Problem) is { } caveat ? $" {caveat}" : "");
    }
}
