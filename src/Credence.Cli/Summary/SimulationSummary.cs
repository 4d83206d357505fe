using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>A simulation as a dispatcher reads it: the cost, then the routes and stops, riskiest first.</summary>
internal static class SimulationSummary
{
    private const int MostRoutes = 25;
    private const int MostStops = 15;

    public static void Write(TextBuilder text, Simulation simulation)
    {
        CheckedPlan plan = simulation.Plan;
        PlanSummary.WriteName(text, plan.Problem);
        text.Paragraph($"The plan was driven on {Days(simulation.Options)}.");
        text.Paragraph(
            $"Expected cost {NumberFormat.Mean(simulation.ExpectedCost)}; "
            + $"on 95% of days at most {NumberFormat.Cost(simulation.CostP95)}.");
        text.Paragraph(
            $"Planned cost {NumberFormat.Cost(plan.Cost.Total)} "
            + $"at credibility {NumberFormat.Level(plan.Problem.Credibility)}.");
        text.Paragraph(
            $"Extra depot trips add {NumberFormat.Distance(plan.Problem, simulation.ExpectedExtraDistance.Value)} "
            + $"and cost {NumberFormat.Mean(simulation.ExpectedExtraCost)} on average.");
        foreach (string caveat in Caveats(plan))
        {
            text.Paragraph(caveat, TextStyle.Alert);
        }

        if (simulation.Routes.Count > 0)
        {
            WriteRoutes(text, simulation);
            WriteStops(text, simulation);
            text.Line();
            text.LastLine = RiskLine.Of(simulation);
        }

        if (text.IsShortened)
        {
            text.Paragraph("This summary is shortened; -o risk.json or --json gives everything.");
        }
    }

    public static string Days(SimulationOptions options) => NumberFormat.Count(options.Runs, "simulated day")
        + (Display.Correlation(options) is { } correlation ? $" with correlation {correlation}" : "");

    private static IEnumerable<string> Caveats(CheckedPlan plan)
    {
        if (!plan.Problem.HasEstimates)
        {
            yield return "The problem has no estimates, so every day is the same.";
        }

        if (!plan.IsComplete)
        {
            yield return $"The plan leaves {NumberFormat.Count(plan.RequiredLeftOut, "required stop")} out.";
        }

        if (!plan.IsValid)
        {
            yield return $"It breaks {NumberFormat.Count(plan.Violations.Count, "limit")} at credibility "
                + $"{NumberFormat.Level(plan.Problem.Credibility)}; credence check lists them.";
        }
    }

    private static void WriteRoutes(TextBuilder text, Simulation simulation)
    {
        Problem problem = simulation.Plan.Problem;
        TextTable<SimulatedRoute> table = new();
        table.AddText("Vehicle", Title);
        table.AddNumbers("Stops", route => NumberFormat.Number(route.Visits.Count));
        table.AddNumbers("Extra trip", route => NumberFormat.Chance(route.FailureProbability));
        table.AddNumbers(
            "Overtime", route => route.Route.Slack is null ? null : NumberFormat.Chance(route.OvertimeProbability));
        table.AddNumbers(
            "Worst stop late", route => Display.HasWindows(problem) ? NumberFormat.Chance(WorstLateness(route)) : null);
        table.AddNumbers("Expected cost", route => NumberFormat.Cost(route.ExpectedCost.Value));
        SimulatedRoute[] riskiestFirst = [.. simulation.Routes.OrderByDescending(route =>
            Math.Max(Math.Max(route.FailureProbability, route.OvertimeProbability), WorstLateness(route)))];
        text.Shorten(riskiestFirst, MostRoutes, shown => table.Write(text, shown, _ => "Routes, riskiest first"));
    }

    private static void WriteStops(TextBuilder text, Simulation simulation)
    {
        if (!Display.HasClockTimes(simulation.Plan.Problem))
        {
            return;
        }

        TextTable<(SimulatedRoute Route, SimulatedVisit Visit)> table = new();
        table.AddText("Stop", row => row.Visit.Visit.Stop.Id);
        table.AddText("Vehicle", row => Title(row.Route));
        table.AddNumbers("Window", row => NumberFormat.Window(row.Visit.Visit.Stop.Window));
        table.AddNumbers(
            "On time",
            row => row.Visit.Visit.Stop.Window.To is null ? null : NumberFormat.Chance(row.Visit.OnTimeProbability));
        table.AddNumbers(
            "Arrival range",
            row => NumberFormat.Window(
                new TimeWindow(Math.Floor(row.Visit.BeginP5), Math.Ceiling(row.Visit.BeginP95))));
        (SimulatedRoute, SimulatedVisit)[] riskiestFirst =
        [
            .. from route in simulation.Routes
               from visit in route.Visits
               orderby visit.OnTimeProbability, visit.BeginP95 - visit.BeginP5 descending
               select (route, visit),
        ];
        text.Shorten(riskiestFirst, MostStops, shown => table.Write(text, shown, _ => "Stops, riskiest first"));
        text.Paragraph("Arrival range: service begins within it on 9 days in 10.", TextStyle.Dim);
    }

    private static string Title(SimulatedRoute route) =>
        Display.Route(Display.Vehicle(route.Route), route.Route.Period);

    private static double WorstLateness(SimulatedRoute route) => 1 - route.Visits.Min(visit => visit.OnTimeProbability);
}
