namespace Credence.Formats;

/// <summary>A row of the timetable: a visit, the depot at either end of a route, or a stop left out.</summary>
/// <param name="Type">"start", "visit", "end" or "left out".</param>
/// <param name="Id">The id of the stop or depot.</param>
/// <param name="Place">Where it is.</param>
internal sealed record TimetableRow(string Type, string Id, Place Place)
{
    public CheckedRoute? Route { get; private init; }

    /// <summary>Which visit of the route it is, counting from 1.</summary>
    public int? Number { get; private init; }

    public Stop? Stop { get; private init; }

    public Visit? Visit { get; private init; }

    public SimulatedVisit? Simulated { get; private init; }

    public double? Arrival { get; private init; }

    public double? Departure { get; private init; }

    /// <summary>The distance from the place before.</summary>
    public double? Distance { get; private init; }

    /// <summary>What is aboard on leaving.</summary>
    public IReadOnlyList<double>? Load { get; private init; }

    /// <summary>Why it is left out.</summary>
    public string? Reason { get; private init; }

    public static IEnumerable<TimetableRow> Along(RouteRow row)
    {
        CheckedRoute route = row.Route;
        yield return new TimetableRow("start", route.Start.Id, route.Start.Place)
        {
            Route = route,
            Departure = route.Departure,
            Load = [.. route.Loads.Select(load => load.AtDeparture)],
        };
        foreach ((int index, Visit visit) in route.Visits.Index())
        {
            yield return new TimetableRow("visit", visit.Stop.Id, visit.Stop.Place)
            {
                Route = route,
                Number = index + 1,
                Stop = visit.Stop,
                Visit = visit,
                Simulated = row.Simulated?.Visits[index],
                Arrival = visit.Arrival,
                Departure = visit.End,
                Distance = visit.Distance,
                Load = visit.Load,
            };
        }

        if (route.End is { } depot)
        {
            yield return new TimetableRow("end", depot.Id, depot.Place)
            {
                Route = route,
                Arrival = route.Finish,
                Distance = route.Distance - route.Visits.Sum(visit => visit.Distance),
            };
        }
    }

    public static IEnumerable<TimetableRow> LeftOut(CheckedPlan plan) => plan.Unassigned.Select(entry =>
        new TimetableRow("left out", entry.Stop.Id, entry.Stop.Place) { Stop = entry.Stop, Reason = entry.Message });
}
