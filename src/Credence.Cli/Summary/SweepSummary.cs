using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>A sweep as a table of cost against risk, and the level to take.</summary>
internal static class SweepSummary
{
    public static void Write(TextBuilder text, Sweep sweep)
    {
        if (sweep is not { Recommended: { } recommended, Cheapest: { } cheapest })
        {
            text.Paragraph("Interrupted before the first level was done.", TextStyle.Alert);
            return;
        }

        Problem problem = recommended.Plan.Problem;
        PlanSummary.WriteName(text, problem);
        text.Paragraph(
            $"Each level's plan was driven on the same {SimulationSummary.Days(recommended.Simulation.Options)}.");
        text.Line();
        Columns(problem, recommended).Write(text, sweep.Levels);
        text.Paragraph("Level: a credibility, not a probability (0.5 all likely, 1 all high).", TextStyle.Dim);
        text.Paragraph("Extra: the mean cost of extra depot trips. Failing: routes that need one.", TextStyle.Dim);
        text.Paragraph("Expected: the mean cost as driven, with real distances, times and extra trips.", TextStyle.Dim);
        if (Display.ExactTimes(problem) is { } caveat)
        {
            text.Paragraph(caveat);
        }

        text.Heading(
            $"Recommended (*): credibility {NumberFormat.Level(recommended.Credibility)}, "
            + $"expected cost {NumberFormat.Mean(recommended.Simulation.ExpectedCost)}.",
            recommended.Plan.IsComplete ? TextStyle.Success : TextStyle.Alert);
        if (!recommended.Plan.IsComplete)
        {
            text.Paragraph("Every level leaves required stops out; this one leaves the fewest.");
        }

        if (cheapest != recommended)
        {
            text.Paragraph(
                $"Level {NumberFormat.Level(cheapest.Credibility)} is expected to cost "
                + $"{NumberFormat.Cost(cheapest.Simulation.ExpectedCost.Value)}, "
                + $"but keeps only {NumberFormat.Chance(cheapest.Punctuality)} of its hard time limits.");
        }

        if (sweep.WasCancelled)
        {
            text.Paragraph("Interrupted; the lower levels were not tried.");
        }
    }

    private static TextTable<SweepLevel> Columns(Problem problem, SweepLevel recommended)
    {
        TextTable<SweepLevel> table = new();
        table.AddText("Level", level => NumberFormat.Level(level.Credibility) + (level == recommended ? " *" : ""));
        table.AddNumbers("Vehicles", level => NumberFormat.Number(level.Vehicles));
        table.AddNumbers("Planned", level => NumberFormat.Cost(level.Plan.Cost.Total));
        table.AddNumbers("Extra", level => NumberFormat.Cost(level.Simulation.ExpectedExtraCost.Value));
        table.AddNumbers("Expected", level => NumberFormat.Cost(level.Simulation.ExpectedCost.Value));
        table.AddNumbers("Failing", level => NumberFormat.Chance(level.Simulation.FailureRate.Value));
        table.AddNumbers(
            "On time",
            level => Display.HasWindows(problem) ? NumberFormat.Chance(level.Simulation.OnTimeRate.Value) : null);
        table.AddNumbers(
            "Left out", level => level.Plan.IsComplete ? null : NumberFormat.Count(level.Plan.RequiredLeftOut, "stop"));
        return table;
    }
}
