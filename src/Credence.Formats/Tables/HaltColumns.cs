namespace Credence.Formats;

/// <summary>The columns of the timetable. They depend on the problem, and not on which plan was found.</summary>
internal static class HaltColumns
{
    public static ColumnSet<Halt> Of(Problem problem, bool isSimulated)
    {
        ColumnSet<Halt> table = new();
        if (problem.Periods.Count > 0)
        {
            table.Add("Period", halt => halt.Route?.Period);
        }

        table.Add("Vehicle", halt => halt.Route is { } route ? Terms.Vehicle(route) : null);
        table.Add("No", ColumnKind.Count, halt => halt.Number);
        table.Add("Type", halt => halt.Type);
        table.Add("Stop", halt => halt.Id);
        if (Terms.KeepsTime(problem))
        {
            AddTimes(table, problem, isSimulated);
        }

        AddLoads(table, problem);
        table.Add(Terms.Distance(problem), ColumnKind.Distance, halt => halt.Distance);
        AddCoordinates(table, problem);
        table.Add("Reason", halt => halt.Reason);

        // These come last, so that a clash of names never renames one of ours.
        foreach (string name in problem.Stops.SelectMany(stop => stop.Details.Keys).Distinct())
        {
            table.Add(name, halt => halt.Stop?.Details.GetValueOrDefault(name));
        }

        return table;
    }

    private static void AddTimes(ColumnSet<Halt> table, Problem problem, bool isSimulated)
    {
        table.Add("Arrive", ColumnKind.Clock, halt => halt.Arrival);
        table.Add("Begin", ColumnKind.Clock, halt => halt.Visit?.Begin);
        table.Add("Leave", ColumnKind.Clock, halt => halt.Departure);
        if (isSimulated)
        {
            table.Add("Expect from", ColumnKind.Clock, halt => halt.Simulated?.BeginP5);
            table.Add("Expect by", ColumnKind.Clock, halt => halt.Simulated?.BeginP95);
        }

        if (problem.Stops.Any(stop => stop.Window != default))
        {
            table.Add("Window from", ColumnKind.Clock, halt => halt.Stop?.Window.From);
            table.Add("Window to", ColumnKind.Clock, halt => halt.Stop?.Window.To);
            table.Add("Minutes early", ColumnKind.Count, halt => Missed(halt.Visit?.Early));
            table.Add("Minutes late", ColumnKind.Count, halt => Missed(halt.Visit?.Late));
        }

        if (isSimulated && Terms.HasWindows(problem))
        {
            table.Add(
                "On time",
                ColumnKind.Chance,
                halt => halt.Stop?.Window.To is null ? null : halt.Simulated?.OnTimeProbability);
        }
    }

    private static void AddLoads(ColumnSet<Halt> table, Problem problem)
    {
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            AddAmount("Deliver", stop => stop.Delivery);
            AddAmount("Collect", stop => stop.Pickup);
            table.Add($"Aboard {dimension}".TrimEnd(), ColumnKind.Quantity, halt => halt.Load?[index]);

            void AddAmount(string verb, Func<Stop, Amount> amountOf)
            {
                if (problem.Stops.Any(stop => amountOf(stop)[dimension]?.High > 0))
                {
                    table.Add(
                        $"{verb} {dimension}".TrimEnd(),
                        ColumnKind.Quantity,
                        halt => halt.Stop is { } stop ? amountOf(stop)[dimension]?.Likely : null);
                }
            }
        }
    }

    private static void AddCoordinates(ColumnSet<Halt> table, Problem problem)
    {
        Place[] places = [.. problem.Depots.Select(depot => depot.Place), .. problem.Stops.Select(stop => stop.Place)];
        if (places.Any(place => place.Latitude is not null))
        {
            table.Add("Latitude", ColumnKind.Coordinate, halt => halt.Place.Latitude);
            table.Add("Longitude", ColumnKind.Coordinate, halt => halt.Place.Longitude);
        }

        if (places.Any(place => place.X is not null))
        {
            table.Add("X", ColumnKind.Coordinate, halt => halt.Place.X);
            table.Add("Y", ColumnKind.Coordinate, halt => halt.Place.Y);
        }
    }

    /// <summary>Minutes outside a window, rounded up so that none is hidden; null if there are none.</summary>
    private static double? Missed(double? minutes) =>
        Math.Ceiling(Math.Round(minutes ?? 0, 6)) is > 0 and var whole ? whole : null;
}
