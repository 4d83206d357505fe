using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>A plan as a dispatcher reads it: the status, the routes, the visits, and then its faults.</summary>
internal static class PlanSummary
{
    /// <param name="text">Where to write.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="given">The plan as it went into the checker, in which violations count their routes.</param>
    /// <param name="unplacedOrders">How many orders never became stops, for want of a place.</param>
    public static void Write(TextBuilder text, CheckedPlan plan, Plan given, int unplacedOrders = 0)
    {
        Problem problem = plan.Problem;
        string cost = NumberFormat.Cost(plan.Cost.Total);
        string status = Status(plan, unplacedOrders);
        TextStyle style = plan.IsValid && plan.IsComplete && unplacedOrders == 0 ? TextStyle.Success : TextStyle.Alert;
        WriteName(text, problem);
        text.Paragraph($"{status}.", style);
        if (Mode(plan.Plan) is { } mode)
        {
            text.Paragraph($"Planned for {mode}.");
        }

        text.Paragraph(Totals(plan));
        text.Paragraph($"Cost {cost}{CostParts(plan.Cost)}.");

        Dictionary<string, int> periodOrder =
            problem.Periods.Index().ToDictionary(each => each.Item, each => each.Index);
        CheckedRoute[] routes = [.. plan.Routes.OrderBy(route => route.Period is null ? 0 : periodOrder[route.Period])];
        if (routes.Length > 0)
        {
            RouteTable.Write(text, problem, routes);
            VisitList.Write(text, problem, routes);
        }

        PlanFaults.WriteLeftOut(text, plan);
        PlanFaults.WriteViolations(text, plan, given);

        // The top has scrolled away by now.
        text.Heading($"{status}. Cost {cost} with {NumberFormat.Count(routes.Length, "route")}.", style);
        if (plan.Search is { } search)
        {
            if (search.MovedStops is { } moved)
            {
                text.Paragraph(
                    $"{NumberFormat.Count(moved, "stop")} moved to another vehicle than in the initial plan.");
            }

            text.Paragraph(SearchEffort(search));
            WriteMethodNotes(text, search);
            if (Optimality(search, plan.Cost.Total) is { } optimality)
            {
                text.Paragraph(optimality);
            }
        }

        if (text.IsShortened)
        {
            text.Paragraph("This summary is shortened; -o plan.json or --json gives everything.");
        }
    }

    public static void WriteName(TextBuilder text, Problem problem)
    {
        if (!string.IsNullOrWhiteSpace(problem.Name))
        {
            text.Paragraph(problem.Name, TextStyle.Heading);
        }
    }

    private static string Status(CheckedPlan plan, int unplacedOrders)
    {
        string level =
            plan.Problem.HasEstimates ? $" at credibility {NumberFormat.Level(plan.Problem.Credibility)}" : "";
        string broken = plan.IsValid ? "" : $", {NumberFormat.Count(plan.Violations.Count, "violation")}";
        string leftOut =
            plan.IsComplete ? "" : $", {NumberFormat.Count(plan.RequiredLeftOut, "required stop")} left out";
        string unplaced = unplacedOrders == 0 ? "" : $", {NumberFormat.Count(unplacedOrders, "order")} without a place";
        string word = !plan.IsValid ? "Broken" : plan.IsComplete && unplacedOrders == 0 ? "Complete" : "Partial";
        return $"{word} plan{level}{broken}{leftOut}{unplaced}";
    }

    private static string? Mode(Plan plan) => (plan.ServiceLevel, plan.MinimizesExpectedCost) switch
    {
        ({ } level, var byExpectedCost) =>
            $"service level {NumberFormat.Level(level)}{(byExpectedCost ? " and the least expected cost" : "")}",
        (null, true) => "the least expected cost",
        _ => null,
    };

    private static string Totals(CheckedPlan plan)
    {
        int stops = plan.Problem.Stops.Count;
        string served = plan.Unassigned.Count == 0 ? "" : $"{NumberFormat.Number(stops - plan.Unassigned.Count)} of ";
        return $"{served}{NumberFormat.Count(stops, "stop")} on {NumberFormat.Count(plan.Routes.Count, "route")}, "
            + $"{NumberFormat.Distance(plan.Problem, plan.Distance)}.";
    }

    private static string CostParts(CostBreakdown cost)
    {
        (string Name, double Value)[] all =
        [
            ("fixed", cost.Fixed), ("distance", cost.Distance), ("time", cost.Duration),
            ("early", cost.Early), ("late", cost.Late), ("skipped", cost.Skipped),
        ];
        (string Name, double Value)[] paid = [.. all.Where(part => part.Value > 0)];
        return paid switch
        {
            [] => "",
            [var only] => $", all of it {only.Name}",
            _ => $" = {string.Join(" + ", paid.Select(part => $"{part.Name} {NumberFormat.Cost(part.Value)}"))}",
        };
    }

    private static void WriteMethodNotes(TextBuilder text, SearchReport search)
    {
        if (search.Figures.Count > 0)
        {
            IEnumerable<string> figures =
                search.Figures.Select(each => $"{each.Key} {NumberFormat.Number(each.Value)}");
            text.Paragraph($"Figures of {search.Method}: {string.Join(", ", figures)}.");
        }

        foreach (string note in search.Notes)
        {
            text.Paragraph(note);
        }
    }

    private static string? Optimality(SearchReport search, double cost) => search switch
    {
        { IsOptimal: true } => "Proved optimal.",
        { LowerBound: { } bound } => $"Not proved optimal: the lower bound is {NumberFormat.Cost(bound)}, "
            + $"a gap of {NumberFormat.Number(cost > bound ? 100 * (cost - bound) / cost : 0)}%.",
        { Method: "exact" } => "Not proved optimal: the time ended before there was a lower bound.",
        _ => null,
    };

    private static string SearchEffort(SearchReport search)
    {
        string effort =
            $"{NumberFormat.Seconds(search.Elapsed)} and {NumberFormat.Count(search.Iterations, "iteration")}";
        return search.WasCancelled
            ? $"Interrupted after {effort}; this is the best plan so far."
            : $"Searched for {effort}.";
    }
}
