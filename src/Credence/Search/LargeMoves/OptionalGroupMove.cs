using Credence.Common;
using Credence.Crisp;
using Credence.Search.Insertion;
using Credence.Search.Operators;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search.LargeMoves;

/// <summary>
/// Serves a group of optional stops whatever they cost, or leaves one out: a far village, or the load of a vehicle
/// with a fixed cost.
/// </summary>
internal sealed class OptionalGroupMove(
    SearchContext context, WorkingSolution solution, GreedyInsertion insertion, RandomNumberGenerator random)
    : ILargeMove
{
    private const int LargestGroup = 1_000;
    private const int SmallestGroup = 4;
    private const int NeighboursToSpread = 24;

    private readonly CrispProblem problem = context.Problem;
    private readonly IndexSet reached = new();

    public void Apply(List<int> changed)
    {
        bool serves = random.Chance(0.6);
        int[] candidates = Array.FindAll(solution.OwnStops, stop => IsCandidate(stop, serves));
        if (candidates.Length < SmallestGroup)
        {
            return;
        }

        int seed = random.Pick<int>(candidates);
        if (serves)
        {
            changed.AddRange(GroupAround(seed, serves));
            Serve(changed);
        }
        else
        {
            LeaveOut(seed, changed);
        }
    }

    private bool IsCandidate(int stop, bool serves) => !problem.IsRequired(stop) && (serves
        ? solution.Stops[stop] == StopAssignments.Unassigned && !context.LikelyUnservable[stop]
        : solution.Stops[stop] >= 0);

    /// <summary>The candidates nearest the seed: any number of them, or those before a wide gap.</summary>
    private int[] GroupAround(int seed, bool serves)
    {
        int[] near = [.. Spread(seed).Where(stop => IsCandidate(stop, serves))];
        double[] distances = Array.ConvertAll(near, stop => Neighbours.Apart(problem.Travel[0], seed, stop));
        Array.Sort(distances, near);
        if (near.Length <= SmallestGroup)
        {
            return near;
        }

        int size = random.Chance(0.5)
            ? (int)(SmallestGroup * Math.Pow(2.0 * near.Length / SmallestGroup, random.NextDouble()))
            : Enumerable.Range(SmallestGroup, near.Length - SmallestGroup).MaxBy(
                rank => random.NextDouble() * (distances[rank] - distances[rank - 1]) / (distances[rank] + 1e-9));
        return near[..Math.Min(size, near.Length)];
    }

    /// <summary>The stops that are reached first from neighbour to neighbour.</summary>
    private int[] Spread(int seed)
    {
        reached.Clear();
        reached.Add(seed);
        Array.ForEach(context.Neighbours.Of(seed).ToArray(), stop => reached.Add(stop));
        for (int next = 0; next < reached.Count && reached.Count < LargestGroup; next++)
        {
            foreach (int neighbour in context.WideNeighbours.Of(reached[next], NeighboursToSpread))
            {
                reached.Add(neighbour);
            }

            foreach (int neighbour in context.Places?.With(reached[next]) ?? [])
            {
                reached.Add(neighbour);
            }
        }

        return [.. reached.Members];
    }

    /// <summary>Opens few routes, or the last would be nearly empty and spoil the rest.</summary>
    private void Serve(List<int> group)
    {
        int mostRoutes = insertion.MostRoutes;
        insertion.MostRoutes = Math.Min(mostRoutes, solution.UsedRoutes.Count + (random.Chance(0.8) ? 1 : 2));
        bool nearestFirst = random.Chance(0.5);
        foreach (int stop in group.OrderByDescending(stop => nearestFirst ? 0 : problem.SkipPenalties[stop]))
        {
            insertion.Place(stop, InsertionQuery.Thorough, atAnyPrice: true);
        }

        insertion.MostRoutes = mostRoutes;
        group.RemoveAll(stop => solution.Stops[stop] < 0);
    }

    /// <summary>Takes out the seed's route or its surroundings. Each stop that pays by itself goes back.</summary>
    private void LeaveOut(int seed, List<int> changed)
    {
        changed.AddRange(
            random.Chance(0.3) && solution.RouteOf(seed) is { } whole ? whole.Stops : GroupAround(seed, serves: false));
        foreach (int stop in changed)
        {
            if (solution.RouteOf(stop) is { } route)
            {
                solution.Remove(route, route.IndexOf(stop), 1);
            }
        }

        foreach (int stop in changed.OrderBy(stop => !problem.IsRequired(stop)))
        {
            insertion.Place(stop, InsertionQuery.Thorough);
        }
    }
}
