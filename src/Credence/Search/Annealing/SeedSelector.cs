using Credence.Common;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>Chooses the stop near which each step of an annealing works.</summary>
internal sealed class SeedSelector(SearchContext context, WorkingSolution solution, RandomNumberGenerator random)
{
    private const double FocusRate = 0.7;
    private const int NeighboursToFocusOn = 15;

    private readonly bool isRelaxed = context.Problem.IsRelaxed;

    /// <summary>The stops at the ends of legs that have no road, as last looked for.</summary>
    private readonly List<int> atMissingRoads = [];

    private int turn;
    private int stepsUntilLooking;

    public void Restart() => (turn, stepsUntilLooking) = (random.NextInt(solution.OwnStops.Length), 0);

    public int Next()
    {
        if (isRelaxed && random.Chance(FocusRate) && NearMissingRoad() is { } stop)
        {
            return stop;
        }

        // Seeds go route by route, so each stop has its turn and the routes at hand stay in the cache.
        turn = turn + 1 < solution.OwnStops.Length ? turn + 1 : 0;
        return solution.OwnStops[turn];
    }

    /// <summary>
    /// The last few missing roads decide whether there is a plan at all, so they get most of the steps.
    /// </summary>
    private int? NearMissingRoad()
    {
        if (--stepsUntilLooking < 0)
        {
            FindMissingRoads();
            stepsUntilLooking = 10 + (solution.OwnStops.Length / 20);
        }

        if (atMissingRoads.Count == 0)
        {
            return null;
        }

        int stop = atMissingRoads[random.NextInt(atMissingRoads.Count)];
        stop = random.Chance(0.3) && solution.RouteOf(stop) is { } route ? random.Pick(route.Stops) : stop;
        int near = random.Chance(0.5) ? random.Pick(context.Neighbours.Of(stop, NeighboursToFocusOn)) : stop;
        return solution.Stops[near] == StopAssignments.OutsideSubproblem ? stop : near;
    }

    private void FindMissingRoads()
    {
        atMissingRoads.Clear();
        foreach (int id in solution.UsedRoutes.Ids)
        {
            WorkingRoute route = solution.Fleet[id];
            for (int index = 1; index <= route.Count; index++)
            {
                if (!route.Travel.HasRoad(route.Nodes[index - 1], route.Nodes[index])
                    || !route.Travel.HasRoad(route.Nodes[index], route.Nodes[index + 1]))
                {
                    atMissingRoads.Add(route.Nodes[index]);
                }
            }
        }
    }
}
