using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Preprocessing;

/// <summary>
/// The stops grouped by place: one door, or doors that are far nearer to each other than to any other. A route saves
/// nothing until the last of its stops at a place has gone, so most steps move them together.
/// </summary>
internal sealed class PlaceGroups
{
    /// <summary>The radius of a place, as a share of the usual distance between two stops.</summary>
    private const double LargestRadius = 0.03;

    /// <summary>The next stop must be this many times as far as the farthest one of the place.</summary>
    private const double LeastGap = 8;

    /// <summary>Ordinary steps cope with a few small groups.</summary>
    private const int LeastSizeThatMatters = 8;
    private const double LeastShareThatMatters = 0.2;

    private const int NeighboursAtOwnPlace = 2;

    private readonly int[] groupOf;
    private readonly int[][] groups;

    private PlaceGroups(CrispProblem problem, int[][] groups, int threads)
    {
        this.groups = groups;
        groupOf = new int[problem.StopCount];
        foreach ((int group, int[] stops) in groups.Index())
        {
            Array.ForEach(stops, stop => groupOf[stop] = group);
        }

        Neighbours = ListNeighbours(Neighbours.Among(problem, Array.ConvertAll(groups, stops => stops[0]), threads));
    }

    public int Count => groups.Length;

    public double MeanSize => (double)groupOf.Length / Count;

    /// <summary>Lists that see past a stop's own place: a few stops there, and then one at each near place.</summary>
    public Neighbours Neighbours { get; }

    /// <summary>The groups, or null where too few stops share a place to matter.</summary>
    public static PlaceGroups? Find(CrispProblem problem, Neighbours neighbours, int threads)
    {
        CrispTravel travel = problem.Travel[0];
        double radius = LargestRadius * UsualDistance(problem);
        int[][] groups = Link(problem, neighbours, radius, mayHideGap: _ => true);

        // In a dense town, lists that show no gap can link street after street.
        HashSet<int> sprawling = [.. groups
            .Where(stops => stops.Any(stop => Neighbours.Apart(travel, stops[0], stop) > 2 * radius))
            .SelectMany(stops => stops)];
        groups = sprawling.Count == 0 ? groups : Link(problem, neighbours, radius, stop => !sprawling.Contains(stop));
        bool matters = groups.Length < (1 - LeastShareThatMatters) * problem.StopCount
            || groups.Sum(stops => stops.Length >= LeastSizeThatMatters ? stops.Length : 0) > problem.StopCount / 50;
        return matters ? new PlaceGroups(problem, groups, threads) : null;
    }

    /// <summary>The stops at this stop's place, itself included.</summary>
    public int[] With(int stop) => groups[groupOf[stop]];

    /// <summary>Whether two nodes are stops at one place.</summary>
    public bool AreTogether(int a, int b) => Math.Max(a, b) < groupOf.Length && groupOf[a] == groupOf[b];

    /// <summary>The nearest position, going one way from this one, whose leg does not lie within a place.</summary>
    public int EdgeOfPlace(WorkingRoute route, int position, int direction)
    {
        while (AreTogether(route.Nodes[position], route.Nodes[position + 1]))
        {
            position += direction;
        }

        return position;
    }

    private static double UsualDistance(CrispProblem problem)
    {
        RandomNumberGenerator random = new(0, 0);
        return Enumerable.Range(0, Math.Min(500, 10 * problem.StopCount))
            .Select(_ => problem.Travel[0].Between(AnyStop(), AnyStop()))
            .Where(leg => !leg.IsMissing).Select(leg => leg.Distance).DefaultIfEmpty().Average();

        int AnyStop() => random.NextInt(problem.StopCount);
    }

    /// <summary>Links each stop to its neighbours before the last wide gap within the radius.</summary>
    private static int[][] Link(CrispProblem problem, Neighbours neighbours, double radius, Func<int, bool> mayHideGap)
    {
        DisjointSets sets = new(problem.StopCount);
        for (int stop = 0; stop < problem.StopCount; stop++)
        {
            ReadOnlySpan<int> near = neighbours.Of(stop);
            (int linked, double last) = (0, 0);
            for (int rank = 0; rank < near.Length && last <= radius; rank++)
            {
                double next = Neighbours.Apart(problem.Travel[0], stop, near[rank]);
                (linked, last) = (next > LeastGap * last ? rank : linked, next);
            }

            // A place can have more stops than a list holds.
            bool fillsList = last <= (mayHideGap(stop) ? radius / 4 : 0);
            foreach (int neighbour in fillsList ? near : near[..linked])
            {
                sets.Union(stop, neighbour);
            }
        }

        return [.. Enumerable.Range(0, problem.StopCount).GroupBy(sets.Find).Select(stops => stops.ToArray())];
    }

    /// <summary>Each stop sees other stops of a place, and so between them they see all its routes.</summary>
    private Neighbours ListNeighbours(Neighbours places)
    {
        RandomNumberGenerator random = new(0, 0);
        int each = NeighboursAtOwnPlace + places.Of(0).Length;
        List<int> lists = new(groupOf.Length * each);
        for (int stop = 0; stop < groupOf.Length; stop++)
        {
            for (int own = 1; own < With(stop).Length && own <= NeighboursAtOwnPlace; own++)
            {
                lists.Add(random.Pick<int>(With(stop)));
            }

            foreach (int place in places.Of(groupOf[stop]))
            {
                lists.Add(random.Pick<int>(groups[place]));
            }

            lists.AddRange(Enumerable.Repeat(stop, ((stop + 1) * each) - lists.Count));
        }

        return new Neighbours([.. lists], each, []);
    }
}
