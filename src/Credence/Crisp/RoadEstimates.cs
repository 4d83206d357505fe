namespace Credence.Crisp;

/// <summary>
/// How far apart two places with no road between them seem to be: the shortest path over other places, taking every
/// road in both directions. Each place knows only its nearest, which bounds the time and the memory.
/// </summary>
internal sealed class RoadEstimates
{
    private const int RoadsForPlace = 12;
    private const int KnownForPlace = 300;

    /// <summary>By place: the places that it knows, in rising order, and their distances.</summary>
    private readonly (int[] Places, float[] Distances, float Farthest)[] known;

    /// <param name="size">The number of places.</param>
    /// <param name="between">The leg from one place to another.</param>
    public RoadEstimates(int size, Func<int, int, CrispLeg> between)
    {
        List<(int To, float Distance)>[] roads = [.. Enumerable.Range(0, size).Select(_ => new List<(int, float)>())];
        List<(int To, CrispLeg Leg)> outward = [];
        (double distance, double minutes, double shortest) = (0, 0, 0);
        for (int from = 0; from < size; from++)
        {
            outward.Clear();
            for (int to = 0; to < size; to++)
            {
                if (to != from && between(from, to) is { IsMissing: false } leg)
                {
                    outward.Add((to, leg));
                }
            }

            (int To, CrispLeg Leg)[] nearest = [.. outward.OrderBy(road => road.Leg.Distance).Take(RoadsForPlace)];
            shortest += nearest.Select(road => road.Leg.Distance).FirstOrDefault(length => length > 0);
            foreach ((int to, CrispLeg leg) in nearest)
            {
                roads[from].Add((to, (float)leg.Distance));
                roads[to].Add((from, (float)leg.Distance));
                (distance, minutes) = (distance + leg.Distance, minutes + leg.Minutes);
            }
        }

        Pace = distance > 0 ? minutes / distance : 0;
        ShortRoad = shortest > 0 ? shortest / size : 1;
        known = [.. Enumerable.Range(0, size).Select(from => Dijkstra(roads, from))];
    }

    /// <summary>Minutes for each unit of distance, on average.</summary>
    public double Pace { get; }

    /// <summary>The mean length of the shortest road out of a place, and above 0.</summary>
    public double ShortRoad { get; }

    public double Between(int from, int to) => Array.BinarySearch(known[from].Places, to) is >= 0 and int index
        ? known[from].Distances[index]
        : known[from].Farthest + known[to].Farthest;

    private static (int[], float[], float) Dijkstra(List<(int To, float Distance)>[] roads, int source)
    {
        (Dictionary<int, float> settled, Dictionary<int, float> offered) = ([], []);
        PriorityQueue<int, float> queue = new([(source, 0f)]);
        while (settled.Count < KnownForPlace && queue.TryDequeue(out int place, out float reached))
        {
            foreach ((int next, float distance) in settled.TryAdd(place, reached) ? roads[place] : [])
            {
                if (reached + distance < offered.GetValueOrDefault(next, float.PositiveInfinity))
                {
                    queue.Enqueue(next, offered[next] = reached + distance);
                }
            }
        }

        (int[] places, float[] distances) = ([.. settled.Keys], [.. settled.Values]);
        Array.Sort(places, distances);
        return (places, distances, distances.Max());
    }
}
