using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>Each route's visits in order: a timetable or, where the problem keeps no time, just the stops.</summary>
internal static class VisitList
{
    private const int MostVisits = 200;

    public static void Write(Page page, Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        if (routes.Sum(route => route.Visits.Count) > MostVisits)
        {
            page.IsShortened = true;
        }
        else if (Display.HasClockTimes(problem))
        {
            Columns(problem).Write(page, [.. routes.SelectMany(Halts)], halt => Title(halt.Route));
        }
        else
        {
            page.Heading("Visits");
            foreach (CheckedRoute route in routes)
            {
                page.Paragraph($"{Title(route)}: {string.Join(" → ", route.Visits.Select(visit => visit.Stop.Id))}");
            }
        }
    }

    private static string Title(CheckedRoute route) => Display.Route(Display.Vehicle(route), route.Period);

    private static TextTable<Halt> Columns(Problem problem)
    {
        TextTable<Halt> table = new();
        table.Words("Stop", halt => halt.Name);
        table.Figures("Wait", halt => halt.Visit is { } visit ? Wait(visit) : null);
        table.Figures("Begin", halt => halt.Begin is { } begin ? Figure.Clock(begin) : null);
        table.Figures("Leave", halt => halt.Leave is { } leave ? Figure.Clock(leave) : null);
        table.Figures("Window", halt => halt.Visit is { } visit ? Figure.Window(visit.Stop.Window) : null);
        table.Figures("Slack", halt => Figure.Slack(halt.Slack));
        table.Figures("Early", halt => Figure.Missed(halt.Visit?.Early ?? 0));
        table.Figures("Late", halt => Figure.Missed(halt.Visit?.Late ?? 0));
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            table.Figures(
                Display.Dimension(dimension), halt => halt.Load is { } load ? Figure.Number(load[index]) : null);
        }

        return table;
    }

    private static string? Wait(Visit visit) =>
        Math.Round(visit.Begin - visit.Arrival) is > 0 and var minutes ? Figure.Number(minutes) : null;

    private static IEnumerable<Halt> Halts(CheckedRoute route)
    {
        yield return new Halt(route, $"from {route.Start.Id}")
        {
            Leave = route.Departure,
            Load = [.. route.Loads.Select(load => load.AtDeparture)],
        };
        foreach (Visit visit in route.Visits)
        {
            yield return new Halt(route, visit.Stop.Id)
            {
                Visit = visit,
                Begin = visit.Begin,
                Leave = visit.End,
                Slack = visit.Slack,
                Load = visit.Load,
            };
        }

        if (route.End is { } depot)
        {
            yield return new Halt(route, $"to {depot.Id}") { Begin = route.Finish, Slack = route.Slack };
        }
    }

    /// <summary>A row of the timetable: a visit, or the depot at either end.</summary>
    private sealed record Halt(CheckedRoute Route, string Name)
    {
        public Visit? Visit { get; init; }

        public double? Begin { get; init; }

        public double? Leave { get; init; }

        public double? Slack { get; init; }

        /// <summary>What is aboard on leaving.</summary>
        public IReadOnlyList<double>? Load { get; init; }
    }
}
