using System.Globalization;
using Credence.Formats.Records;

namespace Credence.Formats;

/// <summary>The workbook's sheet for what really happened. Filled in, it makes the workbook a history file.</summary>
internal static class RecordSheet
{
    /// <summary>Whether a problem has anything to record.</summary>
    public static bool Suits(Problem problem) => problem.Dimensions.Count > 0 || Display.HasClockTimes(problem);

    public static Worksheet Of(CheckedPlan plan)
    {
        SheetLayout sheet = new(HistoryColumns.OwnSheet);
        TableColumn<Line>[] shown = sheet.Table(
            Columns(plan.Problem).Columns,
            [.. plan.Routes.SelectMany(route => Along(plan.Problem, route))],
            isShaded: line => line.Stop is null);
        return sheet.ToWorksheet(frozenColumns: shown.TakeWhile(column => column.Header != "Id").Count() + 1);
    }

    public static ColumnSet<Line> Columns(Problem problem)
    {
        ColumnSet<Line> table = new();
        table.AddToFill("Date", ColumnKind.Text, line => DateOf(line.Route.Period));
        table.Add("Period", line => line.Route.Period);
        table.Add("Vehicle", line => Display.Vehicle(line.Route));
        table.Add("Id", line => line.Id);
        foreach (string dimension in problem.Dimensions)
        {
            AddLoad("Ordered", "Delivered", stop => stop.Delivery[dimension]);
            AddLoad("Ordered pickup", "Collected", stop => stop.Pickup[dimension]);

            void AddLoad(string planned, string actual, Func<Stop, Estimate?> loadOf)
            {
                if (problem.Stops.Any(stop => loadOf(stop)?.High > 0))
                {
                    string unit = dimension == "" ? "" : $" ({dimension})";
                    table.Add(
                        planned + unit, ColumnKind.Quantity, line => line.Stop is { } at ? loadOf(at)?.Planned : null);
                    table.AddToFill(actual + unit, ColumnKind.Quantity);
                }
            }
        }

        if (Display.HasClockTimes(problem))
        {
            table.AddToFill("Arrived", ColumnKind.Clock);
            table.AddToFill("Left", ColumnKind.Clock);
            table.Add("Planned drive (min)", ColumnKind.Quantity, line => line.Drive);
            table.AddToFill("Drive (min)", ColumnKind.Quantity);
        }

        return table;
    }

    private static string? DateOf(string? period) =>
        DateOnly.TryParseExact(period, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _)
            ? period
            : null;

    /// <summary>A line for each drive. Its time is the planner's own, before any margin or anything learned.</summary>
    private static IEnumerable<Line> Along(Problem problem, CheckedRoute route)
    {
        IndexedRoute nodes = route.Indexed;
        Network network = problem.NetworkIn(nodes.Period);
        int from = problem.DepotNode(nodes.Start);
        foreach (int to in nodes.End is { } end ? nodes.Stops.Append(problem.DepotNode(end)) : nodes.Stops)
        {
            double? minutes =
                network.Between(from, to)?.Time.Likely * network.Pace * (network.Travel.Spread.Planned ?? 1);
            Stop? stop = problem.Stops.ElementAtOrDefault(to);
            yield return new Line(route, stop?.Id ?? route.End?.Id, stop, minutes is { } at ? Math.Round(at, 2) : null);
            from = to;
        }
    }

    internal sealed record Line(CheckedRoute Route, string? Id, Stop? Stop, double? Drive);
}
