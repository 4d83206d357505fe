using Credence.Crisp;
using Credence.Search.Phases;

namespace Credence.Search;

/// <summary>Leads a search through its phases: build, serve every stop, drop routes, and then improve.</summary>
internal static class Director
{
    private const int MostStopsByDistance = 2_000;

    /// <summary>The best solution found from some routes, which may be none, or broken.</summary>
    /// <param name="team">The chains and their budget.</param>
    /// <param name="start">The routes.</param>
    /// <param name="regard">How much of them to keep.</param>
    public static Routing Run(Team team, IReadOnlyList<ResolvedRoute> start, Regard regard)
    {
        CrispProblem problem = team.Landscape.Problem;
        int[] absent = [.. BuildingOrder(team.Landscape).Except(start.SelectMany(route => route.Stops))];
        team.Chains[0].Load(Region.Whole(problem, start, absent), placeAbsent: true);
        team.Offer(team.Chains[0].Best());
        if (problem.StopCount == 0)
        {
            return team.Best;
        }

        Squeezing.ServeAll(team);
        Squeezing.DropRoutes(team);
        bool keepsLayout = regard == Regard.Layout && absent.Length < problem.StopCount / 2;
        double heat = keepsLayout ? Tuning.GivenHeat : team.Landscape.FullHeat;
        if (regard == Regard.NearlyAll)
        {
            Annealing.Run(team, Tuning.Warm);
        }
        else if (Breeding.HasTimeFor(team))
        {
            new Breeding(team).Run(heat);
        }
        else
        {
            Annealing.Run(team, heat);
        }

        return team.Best;
    }

    /// <summary>Far stops first or, in a large problem, district by district, which keeps the routes compact.</summary>
    private static IEnumerable<int> BuildingOrder(Landscape landscape) =>
        landscape.Problem.StopCount > MostStopsByDistance
            ? landscape.Neighbours.SpatialOrder
            : Enumerable.Range(0, landscape.Problem.StopCount).OrderByDescending(stop => landscape.RoundTrips[stop]);
}
