using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>One row for each route.</summary>
internal static class RouteTable
{
    private const int MostRoutes = 50;

    public static void Write(TextBuilder text, Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        TextTable<CheckedRoute> table = Columns(problem, anyIsOpen: routes.Any(route => route.End is null));
        text.Shorten(routes, MostRoutes, shown => table.Write(text, shown, Section));
        foreach (string note in Notes(problem, routes))
        {
            text.Paragraph(note, TextStyle.Dim);
        }
    }

    private static string Section(CheckedRoute route) =>
        route.Period is { } period ? $"Routes in {Display.Period(period)}" : "Routes";

    private static TextTable<CheckedRoute> Columns(Problem problem, bool anyIsOpen)
    {
        TextTable<CheckedRoute> table = new();
        table.AddText("Vehicle", Display.Vehicle);
        if (problem.Depots.Count > 1 || anyIsOpen)
        {
            table.AddText("From", route => route.Start.Id);
            table.AddText("To", route => route.End?.Id ?? "(open)");
        }

        table.AddNumbers("Stops", route => NumberFormat.Number(route.Visits.Count));
        if (Display.HasClockTimes(problem))
        {
            table.AddNumbers("Leave", route => NumberFormat.Clock(route.Departure));
            table.AddNumbers("End", route => NumberFormat.Clock(route.Finish));
        }

        table.AddNumbers(Display.Distance(problem), route => NumberFormat.Distance(route.Distance));
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            table.AddNumbers(Display.Dimension(dimension), route => Load(route.Loads[index]));
        }

        table.AddNumbers("Slack", route => NumberFormat.Slack(LeastSlack(route)));
        table.AddNumbers("Early", route => NumberFormat.Missed(route.Visits.Sum(visit => visit.Early)));
        table.AddNumbers("Late", route => NumberFormat.Missed(route.Visits.Sum(visit => visit.Late)));
        if (problem.HasEstimates)
        {
            table.AddNumbers("Credibility", route => NumberFormat.Reached(route.Credibility, problem.Credibility));
        }

        return table;
    }

    private static IEnumerable<string> Notes(Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        if (routes.Any(route => route.Loads.Any(load => load.Capacity is not null)))
        {
            yield return "Loads: the most aboard / the capacity.";
        }

        if (routes.Any(route => LeastSlack(route) is not null))
        {
            yield return "Slack: minutes to spare at the tightest window, shift or other time limit.";
        }

        if (routes.Any(route => route.Visits.Any(visit => NumberFormat.Missed(visit.Early + visit.Late) is not null)))
        {
            yield return "Early, Late: minutes outside the windows.";
        }

        if (problem.HasEstimates)
        {
            yield return "Credibility: the route holds up to this level (0.5 all likely, 1 all high).";
        }
    }

    private static double? LeastSlack(CheckedRoute route) =>
        route.Visits.Select(visit => visit.Slack).Append(route.Slack).Min();

    private static string Load(RouteLoad load) =>
        NumberFormat.Number(load.Peak) + (load.Capacity is { } capacity ? $"/{NumberFormat.Number(capacity)}" : "");
}
