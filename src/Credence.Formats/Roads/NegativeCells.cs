namespace Credence.Formats;

/// <summary>Mends the cells in which OSRM's table service gave a negative distance or time.</summary>
/// <remarks>
/// Its route service does not share the fault, so the first few drives are asked for there. The others are estimated
/// from what is sound in the table.
/// </remarks>
internal sealed class NegativeCells(OsrmConnection server, IReadOnlyList<NamedPoint> places, RoadTable table)
{
    private const int MostRoutesAsked = 20;
    private const int MostListed = 3;
    private const double UsualDetour = 1.3;

    /// <summary>Between two points on one stretch, rounding can fall just below zero. That needs no warning.</summary>
    private const double RoundingMetres = 10, RoundingSeconds = 10;

    private bool hasRouteService = true;

    public async Task MendAsync(ReadLog log, CancellationToken cancellation)
    {
        (int count, int routed, double? speed) = (0, 0, null);
        List<string> examples = [];
        foreach ((int from, int to) in Negative())
        {
            (double metres, double seconds) = table[from, to];
            (double, double) mended = (Math.Max(0, metres), Math.Max(0, seconds));
            if (!(Math.Abs(metres) < RoundingMetres && Math.Abs(seconds) < RoundingSeconds))
            {
                (double, double)? route =
                    ++count <= MostRoutesAsked ? await RouteAsync(from, to, cancellation).ConfigureAwait(false) : null;
                routed += route is null ? 0 : 1;
                mended = route ?? Estimate(from, to, speed ??= MeanSpeed());
                if (count <= MostListed)
                {
                    examples.Add($"{Spelling.Quote(places[from].Id)} to {Spelling.Quote(places[to].Id)}");
                }
            }

            table[from, to] = mended;
        }

        if (count > 0)
        {
            string source = routed == count ? "taken from its route service"
                : routed == 0 ? "estimated from the rest of its table"
                : $"taken from its route service for {routed}, and estimated for the others";
            log.Warn(
                "--osrm",
                $"the server gave a negative distance or time for {ReadLog.Count(count, "drive")} "
                + $"({string.Join(", ", examples)}{(count > MostListed ? " and more" : "")}). The figures were "
                + $"{source}; check such a drive if the plan uses it.");
        }
    }

    private IEnumerable<(int From, int To)> Negative() =>
        table.Pairs().Where(pair => table[pair.From, pair.To] is ( < 0, _) or (_, < 0));

    private async Task<(double Metres, double Seconds)?> RouteAsync(int from, int to, CancellationToken cancellation)
    {
        if (!hasRouteService)
        {
            return null;
        }

        try
        {
            GeoPoint[] ends = [places[from].Point, places[to].Point];
            OsrmReply reply =
                await server.GetAsync("route", ends, "overview=false", cancellation).ConfigureAwait(false);
            return reply.Code == OsrmCode.Ok && (Read("distance"), Read("duration"))
                is ( >= 0 and < 1e12 and var metres, >= 0 and < 1e12 and var seconds)
                ? (metres, seconds)
                : null;

            double Read(string key) =>
                reply.Read("routes", routes => routes.EnumerateArray().First().GetProperty(key).GetDouble());
        }
        catch (IOException)
        {
            hasRouteService = false;
            return null;
        }
    }

    /// <summary>The sound figure gives the other. No road is shorter than the straight line.</summary>
    private (double Metres, double Seconds) Estimate(int from, int to, double speed)
    {
        (double metres, double seconds) = table[from, to];
        double straight = places[from].Point.MetresTo(places[to].Point);
        if (metres < 0)
        {
            metres = seconds >= 0 ? Math.Max(seconds * speed, straight) : straight * UsualDetour;
        }

        return (metres, seconds < 0 ? metres / speed : seconds);
    }

    /// <summary>Metres a second, over the sound cells.</summary>
    private double MeanSpeed()
    {
        (double metres, double seconds) = table.Pairs().Select(pair => table[pair.From, pair.To])
            .Where(cell => cell is ( > 0, > 0))
            .Aggregate((0.0, 0.0), (sum, cell) => (sum.Item1 + cell.Metres, sum.Item2 + cell.Seconds));
        return seconds > 0 ? metres / seconds : Network.DefaultKmPerHour / 3.6;
    }
}
