using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>One row for each route.</summary>
internal static class RouteTable
{
    private const int MostRoutes = 50;

    public static void Write(Page page, Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        TextTable<CheckedRoute> table = Columns(problem, anyIsOpen: routes.Any(route => route.End is null));
        page.Shorten(routes, MostRoutes, shown => table.Write(page, shown, Section));
        foreach (string note in Notes(problem, routes))
        {
            page.Paragraph(note, Tone.Quiet);
        }
    }

    private static string Section(CheckedRoute route) =>
        route.Period is { } period ? $"Routes in {Display.Period(period)}" : "Routes";

    private static TextTable<CheckedRoute> Columns(Problem problem, bool anyIsOpen)
    {
        TextTable<CheckedRoute> table = new();
        table.Words("Vehicle", Display.Vehicle);
        if (problem.Depots.Count > 1 || anyIsOpen)
        {
            table.Words("From", route => route.Start.Id);
            table.Words("To", route => route.End?.Id ?? "(open)");
        }

        table.Figures("Stops", route => Figure.Number(route.Visits.Count));
        if (Display.HasClockTimes(problem))
        {
            table.Figures("Leave", route => Figure.Clock(route.Departure));
            table.Figures("End", route => Figure.Clock(route.Finish));
        }

        table.Figures(Display.Distance(problem), route => Figure.Distance(route.Distance));
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            table.Figures(Display.Dimension(dimension), route => Load(route.Loads[index]));
        }

        table.Figures("Slack", route => Figure.Slack(TightestMargin(route)));
        table.Figures("Early", route => Figure.Missed(route.Visits.Sum(visit => visit.Early)));
        table.Figures("Late", route => Figure.Missed(route.Visits.Sum(visit => visit.Late)));
        if (problem.HasEstimates)
        {
            table.Figures("Credibility", route => Figure.Reached(route.Credibility, problem.Credibility));
        }

        return table;
    }

    private static IEnumerable<string> Notes(Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        if (routes.Any(route => route.Loads.Any(load => load.Capacity is not null)))
        {
            yield return "Loads: the most aboard / the capacity.";
        }

        if (routes.Any(route => TightestMargin(route) is not null))
        {
            yield return "Slack: minutes to spare at the tightest window, shift or other time limit.";
        }

        if (routes.Any(route => route.Visits.Any(visit => Figure.Missed(visit.Early + visit.Late) is not null)))
        {
            yield return "Early, Late: minutes outside the windows.";
        }

        if (problem.HasEstimates)
        {
            yield return "Credibility: the route holds up to this level (0.5 all likely, 1 all high).";
        }
    }

    private static double? TightestMargin(CheckedRoute route) =>
        route.Visits.Select(visit => visit.Slack).Append(route.Slack).Min();

    private static string Load(RouteLoad load) =>
        Figure.Number(load.Peak) + (load.Capacity is { } capacity ? $"/{Figure.Number(capacity)}" : "");
}
