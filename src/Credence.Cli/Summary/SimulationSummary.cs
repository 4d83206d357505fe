using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>A simulation as a dispatcher reads it: the cost, then the routes and stops, riskiest first.</summary>
internal static class SimulationSummary
{
    private const int MostRoutes = 25;
    private const int MostStops = 15;

    public static void Write(Page page, Simulation simulation)
    {
        CheckedPlan plan = simulation.Plan;
        PlanSummary.WriteName(page, plan.Problem);
        page.Paragraph($"The plan was driven on {Days(simulation.Options)}.");
        page.Paragraph(
            $"Expected cost {Figure.Mean(simulation.ExpectedCost)}; "
            + $"on 95% of days at most {Figure.Cost(simulation.CostP95)}.");
        page.Paragraph(
            $"Planned cost {Figure.Cost(plan.Cost.Total)} at credibility {Figure.Level(plan.Problem.Credibility)}.");
        page.Paragraph(
            $"Extra depot trips add {Figure.Distance(plan.Problem, simulation.ExpectedExtraDistance.Value)} "
            + $"and cost {Figure.Mean(simulation.ExpectedExtraCost)} on average.");
        foreach (string caveat in Caveats(plan))
        {
            page.Paragraph(caveat, Tone.Bad);
        }

        if (simulation.Routes.Count > 0)
        {
            WriteRoutes(page, simulation);
            WriteStops(page, simulation);
            page.Line();
            page.LastLine = Outlook.Of(simulation);
        }

        if (page.IsShortened)
        {
            page.Paragraph("This summary is shortened; -o risk.json or --json gives everything.");
        }
    }

    public static string Days(SimulationOptions options) => Figure.Count(options.Runs, "simulated day")
        + (options.Correlation > 0 ? $" with correlation {Figure.Level(options.Correlation)}" : "");

    private static IEnumerable<string> Caveats(CheckedPlan plan)
    {
        if (!plan.Problem.HasEstimates)
        {
            yield return "The problem has no estimates, so every day is the same.";
        }

        if (!plan.IsComplete)
        {
            yield return $"The plan leaves {Figure.Count(plan.RequiredLeftOut, "required stop")} out.";
        }

        if (!plan.IsValid)
        {
            yield return $"It breaks {Figure.Count(plan.Violations.Count, "limit")} at credibility "
                + $"{Figure.Level(plan.Problem.Credibility)}; credence check lists them.";
        }
    }

    private static void WriteRoutes(Page page, Simulation simulation)
    {
        Problem problem = simulation.Plan.Problem;
        TextTable<SimulatedRoute> table = new();
        table.Words("Vehicle", Title);
        table.Figures("Stops", route => Figure.Number(route.Visits.Count));
        table.Figures("Extra trip", route => Figure.Chance(route.FailureProbability));
        table.Figures("Overtime", route => route.Route.Slack is null ? null : Figure.Chance(route.OvertimeProbability));
        table.Figures(
            "Worst stop late", route => Display.HasWindows(problem) ? Figure.Chance(WorstLateness(route)) : null);
        table.Figures("Expected cost", route => Figure.Cost(route.ExpectedCost.Value));
        SimulatedRoute[] riskiestFirst = [.. simulation.Routes.OrderByDescending(route =>
            Math.Max(Math.Max(route.FailureProbability, route.OvertimeProbability), WorstLateness(route)))];
        page.Shorten(riskiestFirst, MostRoutes, shown => table.Write(page, shown, _ => "Routes, riskiest first"));
    }

    private static void WriteStops(Page page, Simulation simulation)
    {
        if (!Display.HasClockTimes(simulation.Plan.Problem))
        {
            return;
        }

        TextTable<(SimulatedRoute Route, SimulatedVisit Visit)> table = new();
        table.Words("Stop", row => row.Visit.Visit.Stop.Id);
        table.Words("Vehicle", row => Title(row.Route));
        table.Figures("Window", row => Figure.Window(row.Visit.Visit.Stop.Window));
        table.Figures(
            "On time",
            row => row.Visit.Visit.Stop.Window.To is null ? null : Figure.Chance(row.Visit.OnTimeProbability));
        table.Figures(
            "Arrival range",
            row => Figure.Window(new TimeWindow(Math.Floor(row.Visit.BeginP5), Math.Ceiling(row.Visit.BeginP95))));
        (SimulatedRoute, SimulatedVisit)[] riskiestFirst =
        [
            .. from route in simulation.Routes
               from visit in route.Visits
               orderby visit.OnTimeProbability, visit.BeginP95 - visit.BeginP5 descending
               select (route, visit),
        ];
        page.Shorten(riskiestFirst, MostStops, shown => table.Write(page, shown, _ => "Stops, riskiest first"));
        page.Paragraph("Arrival range: service begins within it on 9 days in 10.", Tone.Quiet);
    }

    private static string Title(SimulatedRoute route) =>
        Display.Route(Display.Vehicle(route.Route), route.Route.Period);

    private static double WorstLateness(SimulatedRoute route) => 1 - route.Visits.Min(visit => visit.OnTimeProbability);
}
