namespace Credence.Formats;

/// <summary>The workbook's first sheet: the status, the headline figures, and a row for each route.</summary>
internal static class SummarySheet
{
    public static Worksheet Of(CheckedPlan plan, WriteOptions options, RouteRow[] routes)
    {
        (Problem problem, Simulation? simulation) = (plan.Problem, options.Simulation);
        SheetLayout sheet = new("Summary");
        sheet.Line(string.IsNullOrWhiteSpace(problem.Name) ? "Plan" : problem.Name, CellRole.Title);
        foreach (string status in StatusLines(plan, options.UnplacedOrders))
        {
            sheet.Line(status, CellRole.Strong);
        }

        if (options.Warnings.Length is > 0 and int count)
        {
            sheet.Line($"{ReadLog.Count(count, "warning")} about the input: see the sheet Warnings.", CellRole.Warning);
        }

        sheet.Line();
        sheet.Figure("Routes", ColumnKind.Count, routes.Length);
        sheet.Figure("Stops served", ColumnKind.Count, problem.Stops.Count - plan.Unassigned.Count);
        sheet.Figure("Stops left out", ColumnKind.Count, plan.Unassigned.Count);
        sheet.Figure(Display.IsInKilometres(problem) ? "Kilometres" : "Distance", ColumnKind.Distance, plan.Distance);
        sheet.Figure("Cost", ColumnKind.Cost, plan.Cost.Total);
        if (simulation is not null)
        {
            sheet.Figure("Expected cost", ColumnKind.Cost, simulation.ExpectedCost.Value);
            if (Display.HasWindows(problem))
            {
                sheet.Figure("Visits on time", ColumnKind.Chance, simulation.OnTimeRate.Value);
            }

            if (Display.ExactTimes(problem) is { } caveat)
            {
                sheet.Line(caveat, CellRole.Warning);
            }
        }

        if (routes.Length > 0)
        {
            sheet.Line();
            sheet.Table(RouteRow.Columns(problem).Columns, routes);
        }

        sheet.Line();
        foreach (string note in Notes(plan, simulation))
        {
            sheet.Line(note, CellRole.Note);
        }

        return sheet.ToWorksheet();
    }

    private static IEnumerable<string> StatusLines(CheckedPlan plan, int unplacedOrders)
    {
        if (!plan.IsValid)
        {
            yield return "This plan breaks rules: see the sheet Violations.";
        }

        if (!plan.IsComplete)
        {
            yield return "Some required stops are on no route: see the sheet Left out.";
        }

        if (unplacedOrders > 0)
        {
            yield return "Some orders have no place, and are on no route: see the sheet Warnings.";
        }
        else if (plan.IsComplete)
        {
            yield return "Every required stop is on a route.";
        }
    }

    private static IEnumerable<string> Notes(CheckedPlan plan, Simulation? simulation)
    {
        if (plan.Routes.Count > 0 && RecordSheet.Suits(plan.Problem))
        {
            yield return "Enter the date and what really happened in the sheet Records. This workbook can then be "
                + "given to --history.";
        }

        if (plan.Plan.ServiceLevel is { } level)
        {
            yield return $"Planned for service level {Wording.Exact(level)}.";
        }

        if (plan.Problem.HasEstimates)
        {
            yield return $"Times and loads aboard are at credibility {Wording.Exact(plan.Problem.Credibility)} "
                + "(0.5 all likely, 1 all high). Amounts to deliver and collect are the likely ones.";
        }

        if (simulation is not null)
        {
            int runs = simulation.Options.Runs;
            yield return FormattableString.Invariant($"Chances are shares of {runs:#,0} simulated days.")
                + " An extra trip is a return to the depot to reload or unload.";
            if (Display.HasClockTimes(plan.Problem))
            {
                yield return "On nine days in ten, a visit begins between Expect from and Expect by.";
            }
        }
    }
}
