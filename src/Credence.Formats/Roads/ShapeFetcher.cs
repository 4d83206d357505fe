using System.Text.Json;

namespace Credence.Formats;

/// <summary>Takes the shape of each leg of a plan from OSRM's route service.</summary>
internal sealed class ShapeFetcher(OsrmConnection server, double snapMetres)
{
    private const int UsualMostPoints = 500;

    /// <summary>A vehicle may turn round at a stop, as the table's times assume.</summary>
    private const string Options = "overview=full&geometries=geojson&continue_straight=false";

    private volatile int mostPoints = UsualMostPoints;

    public async Task<RoadShapes> RunAsync(
        CheckedPlan plan, IProgress<double>? progress, CancellationToken cancellation)
    {
        NamedPoint[][] routes = [.. plan.Routes.Select(route => WithoutRepeats(NamedPoint.Along(route)))];
        Leg[][] legsByRoute = new Leg[routes.Length][];
        ProgressCounter counter = new(routes.Length, progress);
        await OsrmConnection.ForEachAsync(
            routes.Index(),
            async (route, token) =>
            {
                legsByRoute[route.Index] = await FetchAsync(route.Item, token).ConfigureAwait(false);
                counter.Add(1);
            },
            cancellation).ConfigureAwait(false);

        Leg[] legs = [.. legsByRoute.SelectMany(each => each)];
        return new RoadShapes(legs.Select(leg => (leg.From.Point, leg.To.Point, leg.Road)))
        {
            Gaps = [.. legs.Select(leg => leg.Gap).OfType<string>().Distinct()],
        };
    }

    private static NamedPoint[] WithoutRepeats(NamedPoint[] places) =>
        [.. places.Where((place, index) => index == 0 || place.Point != places[index - 1].Point)];

    private static GeoPoint[][] Roads(JsonElement routes, Waypoint[] waypoints)
    {
        JsonElement route = routes.EnumerateArray().First();
        JsonElement pairs = route.GetProperty("geometry").GetProperty("coordinates");
        GeoPoint[] line = [.. pairs.EnumerateArray().Select(Waypoint.PointOf)];
        JsonElement[] legs = OsrmReply.Items(route.GetProperty("legs"), waypoints.Length - 1);
        return RoadLine.Split(
            line.Length > 0 ? line : throw new FormatException(),
            [.. legs.Select((leg, index) => (waypoints[index + 1].Point, leg.GetProperty("distance").GetDouble()))]);
    }

    private async Task<Leg[]> FetchAsync(NamedPoint[] places, CancellationToken cancellation)
    {
        if (places.Length < 2)
        {
            return [];
        }

        if (places.Length <= mostPoints)
        {
            OsrmReply reply = await server.GetAsync("route", places.Select(place => place.Point), Options, cancellation)
                .ConfigureAwait(false);
            switch (reply.Code, places)
            {
                case (OsrmCode.Ok, _):
                    return Legs(reply, places);
                case (OsrmCode.TooBig, [_, _]):
                    throw reply.TooBigAtAnySize();
                case (OsrmCode.TooBig, _):
                    mostPoints = Math.Min(mostPoints, places.Length - 1);
                    break;
                case (_, [var from, var to]):
                    return [new Leg(from, to, [], $"the server finds no way from {from} to {to}")];
            }
        }

        // One leg with no road makes the server refuse the whole route, and halving saves the others.
        int middle = places.Length / 2;
        Leg[] first = await FetchAsync(places[..(middle + 1)], cancellation).ConfigureAwait(false);
        return [.. first, .. await FetchAsync(places[middle..], cancellation).ConfigureAwait(false)];
    }

    private Leg[] Legs(OsrmReply reply, NamedPoint[] places)
    {
        Waypoint[] waypoints = Waypoint.AllOf(reply, "waypoints", places.Length);
        string?[] far =
            [.. waypoints.Zip(places, (each, place) => each.Metres > snapMetres ? each.Describe(place) : null)];
        return
        [
            .. reply.Read("routes", routes => Roads(routes, waypoints)).Select((road, index) =>
            {
                string? gap = far[index] ?? far[index + 1];
                return new Leg(places[index], places[index + 1], gap is null ? road : [], gap);
            }),
        ];
    }

    /// <summary>The road from one place to the next, or why there is none.</summary>
    private sealed record Leg(NamedPoint From, NamedPoint To, IReadOnlyList<GeoPoint> Road, string? Gap);
}
