using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>Each route's visits in order: a timetable or, where the problem keeps no time, just the stops.</summary>
internal static class VisitList
{
    private const int MostVisits = 200;

    public static void Write(TextBuilder text, Problem problem, IReadOnlyList<CheckedRoute> routes)
    {
        if (routes.Sum(route => route.Visits.Count) > MostVisits)
        {
            text.IsShortened = true;
        }
        else if (Display.HasClockTimes(problem))
        {
            Columns(problem).Write(text, [.. routes.SelectMany(Rows)], row => Title(row.Route));
        }
        else
        {
            text.Heading("Visits");
            foreach (CheckedRoute route in routes)
            {
                text.Paragraph($"{Title(route)}: {string.Join(" → ", route.Visits.Select(visit => visit.Stop.Id))}");
            }
        }
    }

    private static string Title(CheckedRoute route) => Display.Route(Display.Vehicle(route), route.Period);

    private static TextTable<Row> Columns(Problem problem)
    {
        TextTable<Row> table = new();
        table.AddText("Stop", row => row.Name);
        table.AddNumbers("Wait", row => row.Visit is { } visit ? Wait(visit) : null);
        table.AddNumbers("Begin", row => row.Begin is { } begin ? NumberFormat.Clock(begin) : null);
        table.AddNumbers("Leave", row => row.Leave is { } leave ? NumberFormat.Clock(leave) : null);
        table.AddNumbers("Window", row => row.Visit is { } visit ? NumberFormat.Window(visit.Stop.Window) : null);
        table.AddNumbers("Slack", row => NumberFormat.Slack(row.Slack));
        table.AddNumbers("Early", row => NumberFormat.Missed(row.Visit?.Early ?? 0));
        table.AddNumbers("Late", row => NumberFormat.Missed(row.Visit?.Late ?? 0));
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            table.AddNumbers(
                Display.Dimension(dimension), row => row.Load is { } load ? NumberFormat.Number(load[index]) : null);
        }

        return table;
    }

    private static string? Wait(Visit visit) =>
        Math.Round(visit.Begin - visit.Arrival) is > 0 and var minutes ? NumberFormat.Number(minutes) : null;

    private static IEnumerable<Row> Rows(CheckedRoute route)
    {
        yield return new Row(route, $"from {route.Start.Id}")
        {
            Leave = route.Departure,
            Load = [.. route.Loads.Select(load => load.AtDeparture)],
        };
        foreach (Visit visit in route.Visits)
        {
            yield return new Row(route, visit.Stop.Id)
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
            yield return new Row(route, $"to {depot.Id}") { Begin = route.Finish, Slack = route.Slack };
        }
    }

    /// <summary>A row of the timetable: a visit, or the depot at either end.</summary>
    private sealed record Row(CheckedRoute Route, string Name)
    {
        public Visit? Visit { get; init; }

        public double? Begin { get; init; }

        public double? Leave { get; init; }

        public double? Slack { get; init; }

        /// <summary>What is aboard on leaving.</summary>
        public IReadOnlyList<double>? Load { get; init; }
    }
}
