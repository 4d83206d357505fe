using System.Text.Json;

namespace Credence.Formats;

/// <summary>Takes the shape of each leg of a plan from OSRM's route service.</summary>
internal sealed class ShapeFetch(OsrmConnection server, double snapMetres)
{
    private const int UsualMostPoints = 500;

    /// <summary>A vehicle may turn round at a stop, as the table's times assume.</summary>
    private const string Options = "overview=full&geometries=geojson&continue_straight=false";

    private volatile int mostPoints = UsualMostPoints;

    public async Task<RoadShapes> RunAsync(
        CheckedPlan plan, IProgress<double>? progress, CancellationToken cancellation)
    {
        Site[][] routes = [.. plan.Routes.Select(route => WithoutRepeats(Site.Along(route)))];
        Leg[][] legsByRoute = new Leg[routes.Length][];
        Tally tally = new(routes.Length, progress);
        await OsrmConnection.ForEachAsync(
            routes.Index(),
            async (route, token) =>
            {
                legsByRoute[route.Index] = await FetchAsync(route.Item, token).ConfigureAwait(false);
                tally.Add(1);
            },
            cancellation).ConfigureAwait(false);

        Leg[] legs = [.. legsByRoute.SelectMany(each => each)];
        return new RoadShapes(legs.Select(leg => (leg.From.Point, leg.To.Point, leg.Road)))
        {
            Gaps = [.. legs.Select(leg => leg.Gap).OfType<string>().Distinct()],
        };
    }

    private static Site[] WithoutRepeats(Site[] sites) =>
        [.. sites.Where((site, index) => index == 0 || site.Point != sites[index - 1].Point)];

    private static GeoPoint[][] Roads(JsonElement routes, Waypoint[] waypoints)
    {
        JsonElement route = routes.EnumerateArray().First();
        JsonElement pairs = route.GetProperty("geometry").GetProperty("coordinates");
        GeoPoint[] line = [.. pairs.EnumerateArray().Select(Waypoint.PointOf)];
        JsonElement[] legs = OsrmReply.Items(route.GetProperty("legs"), waypoints.Length - 1);
        return RoadLine.Cut(
            line.Length > 0 ? line : throw new FormatException(),
            [.. legs.Select((leg, index) => (waypoints[index + 1].Point, leg.GetProperty("distance").GetDouble()))]);
    }

    private async Task<Leg[]> FetchAsync(Site[] sites, CancellationToken cancellation)
    {
        if (sites.Length < 2)
        {
            return [];
        }

        if (sites.Length <= mostPoints)
        {
            OsrmReply reply = await server.AskAsync("route", sites.Select(site => site.Point), Options, cancellation)
                .ConfigureAwait(false);
            switch (reply.Code, sites)
            {
                case (OsrmCode.Ok, _):
                    return Legs(reply, sites);
                case (OsrmCode.TooBig, [_, _]):
                    throw reply.TooBigAtAnySize();
                case (OsrmCode.TooBig, _):
                    mostPoints = Math.Min(mostPoints, sites.Length - 1);
                    break;
                case (_, [var from, var to]):
                    return [new Leg(from, to, [], $"the server finds no way from {from} to {to}")];
            }
        }

        // One leg with no road makes the server refuse the whole route, and halving saves the others.
        int middle = sites.Length / 2;
        Leg[] first = await FetchAsync(sites[..(middle + 1)], cancellation).ConfigureAwait(false);
        return [.. first, .. await FetchAsync(sites[middle..], cancellation).ConfigureAwait(false)];
    }

    private Leg[] Legs(OsrmReply reply, Site[] sites)
    {
        Waypoint[] waypoints = Waypoint.AllOf(reply, "waypoints", sites.Length);
        string?[] far =
            [.. waypoints.Zip(sites, (each, site) => each.Metres > snapMetres ? each.Describe(site) : null)];
        return
        [
            .. reply.Read("routes", routes => Roads(routes, waypoints)).Select((road, index) =>
            {
                string? gap = far[index] ?? far[index + 1];
                return new Leg(sites[index], sites[index + 1], gap is null ? road : [], gap);
            }),
        ];
    }

    /// <summary>The road from one site to the next, or why there is none.</summary>
    private sealed record Leg(Site From, Site To, IReadOnlyList<GeoPoint> Road, string? Gap);
}
