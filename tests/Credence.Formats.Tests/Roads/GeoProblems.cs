namespace Credence.Formats.Tests;

/// <summary>Problems with a depot at latitude 10, longitude 20.</summary>
internal static class GeoProblems
{
    public static Problem Of(params IEnumerable<(string Id, double Lat, double Lon)> stops) => new(
        [new Depot("yard", Place.LatLon(10, 20))],
        [new VehicleType("van") { Count = 9 }],
        stops.Select(stop => new Stop(stop.Id, Place.LatLon(stop.Lat, stop.Lon))));

    /// <summary>Stop n lies n × 100 m north and n × 200 m east of the depot.</summary>
    public static Problem Street(int stops) => Of(Enumerable.Range(1, stops)
        .Select(n => ($"s{n}", Math.Round(10 + (n * 0.001), 3), Math.Round(20 + (n * 0.002), 3))));

    public static CheckedPlan InOrder(this Problem problem) =>
        Checker.Check(problem, new Plan([new Route("van", problem.Stops.Select(stop => stop.Id))]));
}
