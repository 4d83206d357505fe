using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4.2.1: each stop bids for the stop that follows it, with no thought of capacity.</summary>
/// <remarks>
/// A stop is followed either directly or by way of the dummy depots, which ends one route and begins another.
/// Direct arcs only lead away from a stop drawn at random. That rules out loops, and makes each chromosome another.
/// </remarks>
internal static class AuctionedRoutes
{
    /// <summary>The auction's tolerance, as a share of the longest arc.</summary>
    private const double Tolerance = 0.01;

    /// <summary>A missing road, as a multiple of the longest arc.</summary>
    private const double MissingRoad = 4;

    /// <summary>The routes; none if the run is cut off, which leaves the stops to be inserted.</summary>
    public static List<int[]> Of(MethodRun run, int period, int[] stops)
    {
        CrispTravel travel = run.Crisp.Travel[period];
        int anchor = run.Random.Pick<int>(stops);
        int[] order = [.. stops.OrderBy(stop => NearestStops.Distance(travel, anchor, stop))];
        int[] depots = [.. Enumerable.Range(run.Crisp.StopCount, run.Crisp.DepotCount)];
        double[] toDepot =
            Array.ConvertAll(order, stop => depots.Min(depot => NearestStops.Distance(travel, stop, depot)));
        double[] fromDepot =
            Array.ConvertAll(order, stop => depots.Min(depot => NearestStops.Distance(travel, depot, stop)));
        double largest = toDepot.Concat(fromDepot).Where(double.IsFinite).DefaultIfEmpty().Max() * 2;
        double[][] costs = new double[order.Length][];
        for (int from = 0; from < order.Length; from++)
        {
            if (run.IsCutOff)
            {
                return [];
            }

            costs[from] = new double[order.Length];
            for (int to = 0; to < order.Length; to++)
            {
                costs[from][to] =
                    Math.Min(Math.Min(Direct(from, to), toDepot[from] + fromDepot[to]), MissingRoad * largest);
            }
        }

        int[] before = Auction.Assign(costs, Tolerance * largest, () => run.IsCutOff) ?? [];
        List<List<int>> routes = [];
        List<int>[] routeOf = new List<int>[order.Length];
        foreach ((int to, int from) in before.Index())
        {
            if (Direct(from, to) < toDepot[from] + fromDepot[to])
            {
                routeOf[to] = routeOf[from];
            }
            else
            {
                routes.Add(routeOf[to] = []);
            }

            routeOf[to].Add(order[to]);
        }

        return routes.ConvertAll(route => route.ToArray());

        double Direct(int from, int to) =>
            from < to ? NearestStops.Distance(travel, order[from], order[to]) : double.PositiveInfinity;
    }
}
