using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>The methods' results side by side, best first, and then those that do not apply.</summary>
internal static class ComparisonSummary
{
    public static void Write(TextBuilder text, Comparison comparison)
    {
        PlanSummary.WriteName(text, comparison.Best.Problem);
        TextTable<(string Method, CheckedPlan Plan)> table = new();
        table.AddText("Method", row => row.Method);
        table.AddNumbers("Cost", row => NumberFormat.Cost(row.Plan.Cost.Total));
        table.AddNumbers("Over best", row => OverBest(row.Plan, comparison.Best));
        table.AddNumbers("Routes", row => NumberFormat.Number(row.Plan.Routes.Count));
        table.AddNumbers(
            "Left out", row => row.Plan.IsComplete ? null : NumberFormat.Count(row.Plan.RequiredLeftOut, "stop"));
        table.AddNumbers("Time", row => NumberFormat.Seconds(row.Plan.Search?.Elapsed ?? TimeSpan.Zero));
        table.AddText("Remark", row => row.Plan.Search switch
        {
            { IsOptimal: true } => "proved optimal",
            { WasCancelled: true } => "interrupted",
            _ => null,
        });
        table.Write(text, comparison.Ranked);
        if (comparison.Refusals.Count > 0)
        {
            text.Heading("Not run");
        }

        foreach ((string method, string reason) in comparison.Refusals)
        {
            text.Paragraph($"- {method}: {reason.Replace($"{method} ", "")}.");
        }
    }

    /// <summary>A plan that serves fewer stops may well cost less, so its cost is not set against the best's.</summary>
    private static string? OverBest(CheckedPlan plan, CheckedPlan best) =>
        plan.RequiredLeftOut == best.RequiredLeftOut && best.Cost.Total > 0
            ? $"{NumberFormat.Cost(Math.Round(100 * ((plan.Cost.Total / best.Cost.Total) - 1), 2) + 0.0)}%"
            : null;
}
