using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>A plan as a dispatcher reads it: the verdict, the routes, the visits, and then what is amiss.</summary>
internal static class PlanSummary
{
    /// <param name="page">Where to write.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="given">The plan as it went into the checker, in which violations count their routes.</param>
    public static void Write(Page page, CheckedPlan plan, Plan given)
    {
        Problem problem = plan.Problem;
        string cost = Figure.Cost(plan.Cost.Total);
        Tone tone = plan.IsValid && plan.IsComplete ? Tone.Good : Tone.Bad;
        WriteName(page, problem);
        page.Paragraph($"{Verdict(plan)}.", tone);
        if (Mode(plan.Plan) is { } mode)
        {
            page.Paragraph($"Planned for {mode}.");
        }

        page.Paragraph(Extent(plan));
        page.Paragraph($"Cost {cost}{CostParts(plan.Cost)}.");

        Dictionary<string, int> periodOrder =
            problem.Periods.Index().ToDictionary(each => each.Item, each => each.Index);
        CheckedRoute[] routes = [.. plan.Routes.OrderBy(route => route.Period is null ? 0 : periodOrder[route.Period])];
        if (routes.Length > 0)
        {
            RouteTable.Write(page, problem, routes);
            VisitList.Write(page, problem, routes);
        }

        Shortfalls.WriteLeftOut(page, plan);
        Shortfalls.WriteViolations(page, plan, given);

        // The top has scrolled away by now.
        page.Heading($"{Verdict(plan)}. Cost {cost} with {Figure.Count(routes.Length, "route")}.", tone);
        if (plan.Search is { } search)
        {
            page.Paragraph(Effort(search));
            WriteFindings(page, search);
            if (Proof(search, plan.Cost.Total) is { } proof)
            {
                page.Paragraph(proof);
            }
        }

        if (page.IsShortened)
        {
            page.Paragraph("This summary is shortened; -o plan.json or --json gives everything.");
        }
    }

    public static void WriteName(Page page, Problem problem)
    {
        if (!string.IsNullOrWhiteSpace(problem.Name))
        {
            page.Paragraph(problem.Name, Tone.Heading);
        }
    }

    private static string Verdict(CheckedPlan plan)
    {
        string level = plan.Problem.HasEstimates ? $" at credibility {Figure.Level(plan.Problem.Credibility)}" : "";
        string broken = plan.IsValid ? "" : $", {Figure.Count(plan.Violations.Count, "violation")}";
        string leftOut = plan.IsComplete ? "" : $", {Figure.Count(plan.RequiredLeftOut, "required stop")} left out";
        return $"{(!plan.IsValid ? "Broken" : plan.IsComplete ? "Complete" : "Partial")} plan{level}{broken}{leftOut}";
    }

    private static string? Mode(Plan plan) => (plan.ServiceLevel, plan.MinimizesExpectedCost) switch
    {
        ({ } level, var thrifty) =>
            $"service level {Figure.Level(level)}{(thrifty ? " and the least expected cost" : "")}",
        (null, true) => "the least expected cost",
        _ => null,
    };

    private static string Extent(CheckedPlan plan)
    {
        int stops = plan.Problem.Stops.Count;
        string served = plan.Unassigned.Count == 0 ? "" : $"{Figure.Number(stops - plan.Unassigned.Count)} of ";
        return $"{served}{Figure.Count(stops, "stop")} on {Figure.Count(plan.Routes.Count, "route")}, "
            + $"{Figure.Distance(plan.Problem, plan.Distance)}.";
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
            _ => $" = {string.Join(" + ", paid.Select(part => $"{part.Name} {Figure.Cost(part.Value)}"))}",
        };
    }

    private static void WriteFindings(Page page, SearchReport search)
    {
        if (search.Figures.Count > 0)
        {
            IEnumerable<string> figures = search.Figures.Select(each => $"{each.Key} {Figure.Number(each.Value)}");
            page.Paragraph($"Figures of {search.Method}: {string.Join(", ", figures)}.");
        }

        foreach (string note in search.Notes)
        {
            page.Paragraph(note);
        }
    }

    private static string? Proof(SearchReport search, double cost) => search switch
    {
        { IsOptimal: true } => "Proved optimal.",
        { LowerBound: { } bound } => $"Not proved optimal: the lower bound is {Figure.Cost(bound)}, "
            + $"a gap of {Figure.Number(cost > bound ? 100 * (cost - bound) / cost : 0)}%.",
        { Method: "exact" } => "Not proved optimal: the time ended before there was a lower bound.",
        _ => null,
    };

    private static string Effort(SearchReport search)
    {
        string effort = $"{Figure.Seconds(search.Elapsed)} and {Figure.Count(search.Iterations, "iteration")}";
        return search.WasCancelled
            ? $"Interrupted after {effort}; this is the best plan so far."
            : $"Searched for {effort}.";
    }
}
