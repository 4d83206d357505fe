namespace Credence.Formats;

/// <summary>Gathers the page's routes, each with its simulated risks and its roads where these are known.</summary>
internal sealed class ReportRoutes(CheckedPlan plan, Simulation? simulation, RoadShapes? roads, JsonWriter json)
{
    /// <summary>Of a degree, a tenth of a metre; of a minute, far less than the page shows.</summary>
    private const int Decimals = 6;

    public void Write() => json.Key("routes").Objects(plan.Routes.Index(), each =>
    {
        json.Member("number", each.Index + 1);
        WriteRoute(each.Item, simulation?.Routes[each.Index]);
    });

    private static double Rounded(double value) => Math.Round(value, Decimals);

    private void WriteRoute(CheckedRoute route, SimulatedRoute? simulated)
    {
        json.Member("vehicle", Display.Vehicle(route))
            .Member("period", route.Period)
            .Member("start", route.Indexed.Start)
            .Member("end", route.Indexed.End)
            .Member("departure", route.Departure)
            .Member("finish", route.Finish)
            .Member("margin", route.Slack)
            .Member("distance", route.Distance)
            .Member("cost", route.Cost.Total)
            .Member("credibility", route.Credibility)
            .Member("extraTrip", simulated?.FailureProbability)
            .Member("overtime", simulated?.OvertimeProbability);
        json.Key("loads").Objects(route.Loads, load => json
            .Member("start", load.AtDeparture)
            .Member("peak", load.Peak)
            .Member("capacity", load.Capacity));
        json.Key("visits").Objects(route.Visits.Index(), each => WriteVisit(each.Item, simulated?.Visits[each.Index]));
        if (roads is not null)
        {
            json.Key("road").List(
                Layout.Inline,
                roads.LegsOf(route).SelectMany(leg => leg),
                point => WriteRounded(point.Longitude, point.Latitude));
        }
    }

    private void WriteVisit(Visit visit, SimulatedVisit? simulated)
    {
        json.Member("stop", plan.Problem.FindStop(visit.Stop.Id))
            .Member("distance", Rounded(visit.Distance))
            .Member("arrival", Rounded(visit.Arrival))
            .Member("begin", Rounded(visit.Begin))
            .Member("end", Rounded(visit.End))
            .Member("margin", visit.Slack is { } slack ? Rounded(slack) : null)
            .Member("early", visit.Early, unless: 0)
            .Member("late", visit.Late, unless: 0);
        json.Key("load").List(Layout.Inline, visit.Load, load => json.Value(load));
        if (simulated is not null)
        {
            json.Member("onTime", simulated.OnTimeProbability).Key("range");
            WriteRounded(simulated.BeginP5, simulated.BeginP95);
        }
    }

    private void WriteRounded(params double[] values) =>
        json.List(Layout.Inline, values, value => json.Value(Rounded(value)));
}
