using Credence.Crisp;

namespace Credence.Search.Phases;

/// <summary>
/// Crosses two solutions: one gives the routes of a district, and the other the rest
/// (after the selective route exchange of Nagata and Kobayashi, 2010).
/// </summary>
internal static class RouteExchange
{
    /// <summary>The child's routes. Stops that fall between the two parents' are on none.</summary>
    public static List<ResolvedRoute> Cross(Landscape landscape, Routing host, Routing donor, Dice dice)
    {
        CrispTravel travel = landscape.Problem.Travel[0];
        int centre = dice.Below(landscape.Problem.StopCount);
        ResolvedRoute[][] donors = Units.ByVehicle(donor.Routes);
        ResolvedRoute[][] given =
        [
            .. donors.OrderBy(own => StopsOf(own).Average(stop => travel.Between(centre, stop).Price))
                .Take(1 + dice.Below(Math.Max(1, donors.Length / 2))),
        ];
        HashSet<int> taken = [.. given.SelectMany(StopsOf)];

        // As many of the host's vehicles give way, those that lose the most of their stops.
        IEnumerable<ResolvedRoute> kept = Units.ByVehicle(host.Routes)
            .OrderByDescending(own => StopsOf(own).Average(stop => taken.Contains(stop) ? 1 : 0))
            .Skip(given.Length)
            .SelectMany(own => own)
            .Select(route => route with { Stops = Array.FindAll(route.Stops, stop => !taken.Contains(stop)) })
            .Where(route => route.Stops.Length > 0);
        return [.. Units.Merge([given.SelectMany(own => own), kept])];
    }

    /// <summary>By stop: the next on its route, or −1.</summary>
    public static int[] Successors(Routing routing, int stops)
    {
        int[] successors = [.. Enumerable.Repeat(-1, stops)];
        foreach (ResolvedRoute route in routing.Routes)
        {
            for (int index = 1; index < route.Stops.Length; index++)
            {
                successors[route.Stops[index - 1]] = route.Stops[index];
            }
        }

        return successors;
    }

    /// <summary>The share of stops that a solution leaves by a leg which another drives in neither direction.</summary>
    public static double ShareOfLegsUnlike(Routing routing, int[] successors)
    {
        int unlike = routing.Routes
            .SelectMany(route => route.Stops.Zip(route.Stops.Skip(1)))
            .Count(leg => successors[leg.First] != leg.Second && successors[leg.Second] != leg.First);
        return (double)unlike / successors.Length;
    }

    private static IEnumerable<int> StopsOf(ResolvedRoute[] routes) => routes.SelectMany(route => route.Stops);
}
