namespace Credence.Formats;

/// <summary>The columns of the timetable. They depend on the problem, and not on which plan was found.</summary>
internal static class TimetableColumns
{
    private const long DetailCellsAllowed = 10_000_000, CellsForEachDetail = 10, MostDetailColumns = 16_000;

    public static ColumnSet<TimetableRow> Of(Problem problem, bool isSimulated)
    {
        ColumnSet<TimetableRow> table = new();
        if (problem.Periods.Count > 0)
        {
            table.Add("Period", row => row.Route?.Period);
        }

        table.Add("Vehicle", row => row.Route is { } route ? Display.Vehicle(route) : null);
        table.Add("No", ColumnKind.Count, row => row.Number);
        table.Add("Type", row => row.Type);
        table.Add("Stop", row => row.Id);
        if (Display.HasClockTimes(problem))
        {
            AddTimes(table, problem, isSimulated);
        }

        AddLoads(table, problem);
        table.Add(Display.Distance(problem), ColumnKind.Distance, row => row.Distance);
        AddCoordinates(table, problem);
        table.Add("Reason", row => row.Reason);

        // These come last, so that a clash of names never renames one of ours.
        AddDetails(table, problem);
        return table;
    }

    /// <summary>Where stops hardly share the names of their details, the later names share one column.</summary>
    private static void AddDetails(ColumnSet<TimetableRow> table, Problem problem)
    {
        long cells = Math.Max(DetailCellsAllowed, CellsForEachDetail * problem.Stops.Sum(stop => stop.Details.Count));
        int most = (int)Math.Min(MostDetailColumns, cells / Math.Max(1, problem.Stops.Count));
        string[] names = [.. problem.Stops.SelectMany(stop => stop.Details.Keys).Distinct()];
        foreach (string name in names.Take(most))
        {
            table.Add(name, row => row.Stop?.Details.GetValueOrDefault(name));
        }

        if (names.Length > most)
        {
            HashSet<string> others = [.. names.Skip(most)];
            table.Add("Other details", row => row.Stop is null ? null : string.Join("; ", row.Stop.Details
                .Where(detail => others.Contains(detail.Key)).Select(detail => $"{detail.Key}: {detail.Value}")));
        }
    }

    private static void AddTimes(ColumnSet<TimetableRow> table, Problem problem, bool isSimulated)
    {
        table.Add("Arrive", ColumnKind.Clock, row => row.Arrival);
        table.Add("Begin", ColumnKind.Clock, row => row.Visit?.Begin);
        table.Add("Leave", ColumnKind.Clock, row => row.Departure);
        if (isSimulated)
        {
            table.Add("Expect from", ColumnKind.Clock, row => row.Simulated?.BeginP5);
            table.Add("Expect by", ColumnKind.Clock, row => row.Simulated?.BeginP95);
        }

        if (problem.Stops.Any(stop => stop.Window != default))
        {
            table.Add("Window from", ColumnKind.Clock, row => row.Stop?.Window.From);
            table.Add("Window to", ColumnKind.Clock, row => row.Stop?.Window.To);
            table.Add("Minutes early", ColumnKind.Count, row => Missed(row.Visit?.Early));
            table.Add("Minutes late", ColumnKind.Count, row => Missed(row.Visit?.Late));
        }

        if (isSimulated && Display.HasWindows(problem))
        {
            table.Add(
                "On time",
                ColumnKind.Chance,
                row => row.Stop?.Window.To is null ? null : row.Simulated?.OnTimeProbability);
        }
    }

    private static void AddLoads(ColumnSet<TimetableRow> table, Problem problem)
    {
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            AddAmount("Deliver", stop => stop.Delivery);
            AddAmount("Collect", stop => stop.Pickup);
            table.Add($"Aboard {dimension}".TrimEnd(), ColumnKind.Quantity, row => row.Load?[index]);

            void AddAmount(string verb, Func<Stop, Amount> amountOf)
            {
                if (problem.Stops.Any(stop => amountOf(stop)[dimension]?.High > 0))
                {
                    table.Add(
                        $"{verb} {dimension}".TrimEnd(),
                        ColumnKind.Quantity,
                        row => row.Stop is { } stop ? amountOf(stop)[dimension]?.Nominal : null);
                }
            }
        }
    }

    private static void AddCoordinates(ColumnSet<TimetableRow> table, Problem problem)
    {
        Place[] places = [.. problem.Depots.Select(depot => depot.Place), .. problem.Stops.Select(stop => stop.Place)];
        if (places.Any(place => place.Latitude is not null))
        {
            table.Add("Latitude", ColumnKind.Coordinate, row => row.Place.Latitude);
            table.Add("Longitude", ColumnKind.Coordinate, row => row.Place.Longitude);
        }

        if (places.Any(place => place.X is not null))
        {
            table.Add("X", ColumnKind.Coordinate, row => row.Place.X);
            table.Add("Y", ColumnKind.Coordinate, row => row.Place.Y);
        }
    }

    /// <summary>Minutes outside a window, rounded up so that none is hidden; null if there are none.</summary>
    private static double? Missed(double? minutes) =>
        Math.Ceiling(Math.Round(minutes ?? 0, 6)) is > 0 and var whole ? whole : null;
}
