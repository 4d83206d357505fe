using Credence.Crisp;

namespace Credence.Search.Phases;

/// <summary>Splits a solution into regions along new lines each round, and joins the results.</summary>
internal sealed class Partition(Landscape landscape, Dice dice)
{
    private const int LeastVehiclesInRegion = 6;

    private readonly CrispProblem problem = landscape.Problem;

    public static Routing Join(IReadOnlyList<Routing> parts) => parts.Count == 1 ? parts[0] : new Routing(
        [.. Units.Merge([.. parts.Select(part => part.Routes)])],
        [.. parts.SelectMany(part => part.Absent)],
        parts.Aggregate(default(Score), (sum, part) => sum + part.Score));

    /// <summary>Up to the given number; just one if the problem is too small to gain from more.</summary>
    public static int CountRegions(CrispProblem problem, Routing routing, int most)
    {
        int byVehicles = Units.ByVehicle(routing.Routes).Length / LeastVehiclesInRegion;
        return Math.Clamp(Math.Min(problem.StopCount / Tuning.LeastStopsInRegion, byVehicles), 1, most);
    }

    public Region[] Split(Routing routing, int most)
    {
        int count = CountRegions(problem, routing, most);
        if (count == 1)
        {
            return [Region.Whole(problem, routing.Routes, routing.Absent)];
        }

        ResolvedRoute[][] vehicles = Units.ByVehicle(routing.Routes);
        ResolvedRoute[][][] groups = [.. Bisect(vehicles, count)];
        ILookup<int, int> absent = ShareOutAbsent(routing.Absent, groups);
        int turn = dice.Below(count);
        return [.. groups.Select((group, region) => new Region(
            [.. group.SelectMany(routes => routes)],
            [.. absent[region]],
            [.. problem.Vehicles.Select(type => CountOf(type, group) + ShareOfIdle(type, region))]))];

        // The odd ones go round, so that each region gets to use them in some round.
        int ShareOfIdle(CrispVehicle type, int region) =>
            (type.Count - CountOf(type, vehicles) + ((region + turn) % count)) / count;

        static int CountOf(CrispVehicle type, ResolvedRoute[][] among) =>
            among.Count(routes => routes[0].Vehicle == type.Index);
    }

    /// <summary>Orders vehicles by which of two random stops they are nearer to, which needs no coordinates.</summary>
    private IEnumerable<ResolvedRoute[][]> Bisect(ResolvedRoute[][] vehicles, int parts)
    {
        if (parts == 1)
        {
            return [vehicles];
        }

        (int here, int there) = (AnyStop(), AnyStop());
        CrispTravel travel = problem.Travel[0];
        ResolvedRoute[][] ordered = [.. vehicles.OrderBy(routes => routes[0].Stops.Average(stop =>
            travel.Between(here, stop).Price - travel.Between(there, stop).Price))];
        int cut = ordered.Length * (parts / 2) / parts;
        return [.. Bisect(ordered[..cut], parts / 2), .. Bisect(ordered[cut..], parts - (parts / 2))];

        int AnyStop() => dice.Pick<int>(dice.Pick<ResolvedRoute[]>(vehicles)[0].Stops);
    }

    /// <summary>Each absent stop goes to the region of its nearest neighbour that is served.</summary>
    private ILookup<int, int> ShareOutAbsent(IReadOnlyList<int> absent, ResolvedRoute[][][] groups)
    {
        int?[] regionOf = new int?[absent.Count == 0 ? 0 : problem.StopCount];
        for (int region = 0; region < groups.Length && absent.Count > 0; region++)
        {
            foreach (int stop in groups[region].SelectMany(routes => routes).SelectMany(route => route.Stops))
            {
                regionOf[stop] = region;
            }
        }

        return absent.ToLookup(stop =>
        {
            foreach (int neighbour in landscape.Neighbours.Of(stop))
            {
                if (regionOf[neighbour] is { } region)
                {
                    return region;
                }
            }

            return dice.Below(groups.Length);
        });
    }
}
