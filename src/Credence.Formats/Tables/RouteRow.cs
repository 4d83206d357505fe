namespace Credence.Formats;

/// <summary>A route, and how it held up if it was simulated.</summary>
internal sealed record RouteRow(CheckedRoute Route, SimulatedRoute? Simulated)
{
    /// <summary>The routes, period by period.</summary>
    public static RouteRow[] AllOf(CheckedPlan plan, Simulation? simulation) =>
    [
        .. plan.Routes
            .Select((route, index) => new RouteRow(route, simulation?.Routes[index]))
            .OrderBy(row => row.Route.Indexed.Period),
    ];

    /// <summary>The columns that the problem has a use for.</summary>
    public static ColumnSet<RouteRow> Columns(Problem problem)
    {
        ColumnSet<RouteRow> table = new();
        table.Add("Period", row => row.Route.Period);
        table.Add("Vehicle", row => Display.Vehicle(row.Route));
        table.Add("From", row => row.Route.Start.Id);
        table.Add("To", row => row.Route.End?.Id);
        table.Add("Stops", ColumnKind.Count, row => row.Route.Visits.Count);
        if (Display.HasClockTimes(problem))
        {
            table.Add("Leave", ColumnKind.Clock, row => row.Route.Departure);
            table.Add("End", ColumnKind.Clock, row => row.Route.Finish);
        }

        table.Add(Display.Distance(problem), ColumnKind.Distance, row => row.Route.Distance);
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            table.Add($"Peak load {dimension}".TrimEnd(), ColumnKind.Quantity, row => row.Route.Loads[index].Peak);
            table.Add($"Capacity {dimension}".TrimEnd(), ColumnKind.Quantity, row => row.Route.Loads[index].Capacity);
        }

        table.Add("Cost", ColumnKind.Cost, row => row.Route.Cost.Total);
        table.Add("Extra trip", ColumnKind.Chance, row => row.Simulated?.FailureProbability);
        table.Add(
            "Overtime", ColumnKind.Chance, row => row.Route.Slack is null ? null : row.Simulated?.OvertimeProbability);
        return table;
    }
}
