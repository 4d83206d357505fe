using Credence.Common;
using Credence.Crisp;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>Splits a solution into subproblems along new lines each round, and joins the results.</summary>
internal sealed class Decomposition(SearchContext context, RandomNumberGenerator random)
{
    private const int LeastVehiclesInSubproblem = 6;

    private readonly CrispProblem problem = context.Problem;

    public static Solution Join(IReadOnlyList<Solution> parts) => parts.Count == 1 ? parts[0] : new Solution(
        [.. VehicleNumbering.Merge([.. parts.Select(part => part.Routes)])],
        [.. parts.SelectMany(part => part.Unassigned)],
        parts.Aggregate(default(Score), (sum, part) => sum + part.Score));

    /// <summary>Up to the given number; just one if the problem is too small to gain from more.</summary>
    public static int CountSubproblems(CrispProblem problem, Solution solution, int most)
    {
        int byVehicles = VehicleNumbering.ByVehicle(solution.Routes).Length / LeastVehiclesInSubproblem;
        return Math.Clamp(Math.Min(problem.StopCount / SearchParameters.LeastStopsInSubproblem, byVehicles), 1, most);
    }

    public Subproblem[] Split(Solution solution, int most)
    {
        int count = CountSubproblems(problem, solution, most);
        if (count == 1)
        {
            return [Subproblem.Whole(problem, solution.Routes, solution.Unassigned)];
        }

        IndexedRoute[][] vehicles = VehicleNumbering.ByVehicle(solution.Routes);
        IndexedRoute[][][] groups = [.. Bisect(vehicles, count)];
        ILookup<int, int> unassigned = ShareOutUnassigned(solution.Unassigned, groups);
        int turn = random.NextInt(count);
        return [.. groups.Select((group, subproblem) => new Subproblem(
            [.. group.SelectMany(routes => routes)],
            [.. unassigned[subproblem]],
            [.. problem.Vehicles.Select(type => CountOf(type, group) + ShareOfIdle(type, subproblem))]))];

        // The odd ones go round, so that each subproblem gets to use them in some round.
        int ShareOfIdle(CrispVehicle type, int subproblem) =>
            (type.Count - CountOf(type, vehicles) + ((subproblem + turn) % count)) / count;

        static int CountOf(CrispVehicle type, IndexedRoute[][] among) =>
            among.Count(routes => routes[0].Vehicle == type.Index);
    }

    /// <summary>Orders vehicles by which of two random stops they are nearer to, which needs no coordinates.</summary>
    private IEnumerable<IndexedRoute[][]> Bisect(IndexedRoute[][] vehicles, int parts)
    {
        if (parts == 1)
        {
            return [vehicles];
        }

        (int here, int there) = (AnyStop(), AnyStop());
        CrispTravel travel = problem.Travel[0];
        IndexedRoute[][] ordered = [.. vehicles.OrderBy(routes => routes[0].Stops.Average(stop =>
            travel.Between(here, stop).Distance - travel.Between(there, stop).Distance))];
        int cut = ordered.Length * (parts / 2) / parts;
        return [.. Bisect(ordered[..cut], parts / 2), .. Bisect(ordered[cut..], parts - (parts / 2))];

        int AnyStop() => random.Pick<int>(random.Pick<IndexedRoute[]>(vehicles)[0].Stops);
    }

    /// <summary>Each unassigned stop goes to the subproblem of its nearest neighbour that is served.</summary>
    private ILookup<int, int> ShareOutUnassigned(IReadOnlyList<int> unassigned, IndexedRoute[][][] groups)
    {
        int?[] subproblemOf = new int?[unassigned.Count == 0 ? 0 : problem.StopCount];
        for (int subproblem = 0; subproblem < groups.Length && unassigned.Count > 0; subproblem++)
        {
            foreach (int stop in groups[subproblem].SelectMany(routes => routes).SelectMany(route => route.Stops))
            {
                subproblemOf[stop] = subproblem;
            }
        }

        return unassigned.ToLookup(stop =>
        {
            foreach (int neighbour in context.Neighbours.Of(stop))
            {
                if (subproblemOf[neighbour] is { } subproblem)
                {
                    return subproblem;
                }
            }

            return random.NextInt(groups.Length);
        });
    }
}
