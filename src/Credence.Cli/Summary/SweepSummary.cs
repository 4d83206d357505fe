using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>A sweep as a table of cost against risk, and the level to take.</summary>
internal static class SweepSummary
{
    public static void Write(Page page, Sweep sweep)
    {
        if (sweep is not { Recommended: { } recommended, Cheapest: { } cheapest })
        {
            page.Paragraph("Interrupted before the first level was done.", Tone.Bad);
            return;
        }

        Problem problem = recommended.Plan.Problem;
        PlanSummary.WriteName(page, problem);
        page.Paragraph(
            $"Each level's plan was driven on the same {SimulationSummary.Days(recommended.Simulation.Options)}.");
        page.Line();
        Columns(problem, recommended).Write(page, sweep.Levels);
        page.Paragraph("Level: a credibility, not a probability (0.5 all likely, 1 all high).", Tone.Quiet);
        page.Paragraph("Extra: the mean cost of extra depot trips. Failing: routes that need one.", Tone.Quiet);
        page.Paragraph("Expected: the mean cost as driven, with real distances, times and extra trips.", Tone.Quiet);

        page.Heading(
            $"Recommended (*): credibility {Figure.Level(recommended.Credibility)}, "
            + $"expected cost {Figure.Mean(recommended.Simulation.ExpectedCost)}.",
            recommended.Plan.IsComplete ? Tone.Good : Tone.Bad);
        if (!recommended.Plan.IsComplete)
        {
            page.Paragraph("Every level leaves required stops out; this one leaves the fewest.");
        }

        if (cheapest != recommended)
        {
            page.Paragraph(
                $"Level {Figure.Level(cheapest.Credibility)} is expected to cost "
                + $"{Figure.Cost(cheapest.Simulation.ExpectedCost.Value)}, "
                + $"but keeps only {Figure.Chance(cheapest.Punctuality)} of its hard time limits.");
        }

        if (sweep.WasCancelled)
        {
            page.Paragraph("Interrupted; the lower levels were not tried.");
        }
    }

    private static TextTable<SweepLevel> Columns(Problem problem, SweepLevel recommended)
    {
        TextTable<SweepLevel> table = new();
        table.Words("Level", level => Figure.Level(level.Credibility) + (level == recommended ? " *" : ""));
        table.Figures("Vehicles", level => Figure.Number(level.Vehicles));
        table.Figures("Planned", level => Figure.Cost(level.Plan.Cost.Total));
        table.Figures("Extra", level => Figure.Cost(level.Simulation.ExpectedExtraCost.Value));
        table.Figures("Expected", level => Figure.Cost(level.Simulation.ExpectedCost.Value));
        table.Figures("Failing", level => Figure.Chance(level.Simulation.FailureRate.Value));
        table.Figures(
            "On time", level => Display.HasWindows(problem) ? Figure.Chance(level.Simulation.OnTimeRate.Value) : null);
        table.Figures(
            "Left out", level => level.Plan.IsComplete ? null : Figure.Count(level.Plan.RequiredLeftOut, "stop"));
        return table;
    }
}
