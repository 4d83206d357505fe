namespace Credence.Checking;

/// <summary>
/// The least distance and time between depots and stops by way of any other stops. Where travel is not metric,
/// only these can show that a stop is out of reach on every route.
/// </summary>
internal sealed class ShortestPaths(Problem problem)
{
    // Past this many legs, the search for indirect paths would take longer than a user will wait for a message.
    private const double MostLegs = 2e6;

    private readonly Dictionary<(int Period, int Depot, bool Outward), CheckedLeg[]> found = [];

    public bool CanDiffer(int period) =>
        Math.Pow(problem.Stops.Count, 2) * problem.Depots.Count * problem.PeriodCount <= MostLegs
        && problem.NetworkIn(period).Geometry == Geometry.Matrix;

    /// <summary>The two legs of a route with one stop, each as short and as quick as it could ever be.</summary>
    public CheckedLeg[] For(IndexedRoute alone) =>
    [
        Paths(alone.Period, alone.Start, outward: true)[alone.Stops[0]],
        alone.End is { } end ? Paths(alone.Period, end, outward: false)[alone.Stops[0]] : CheckedLeg.OpenEnd,
    ];

    /// <summary>By stop: the least distance and time from a depot, or to it.</summary>
    public CheckedLeg[] Paths(int period, int depot, bool outward)
    {
        if (!found.TryGetValue((period, depot, outward), out CheckedLeg[]? paths))
        {
            double[] lengths = Dijkstra(leg => leg.Length);
            double[] minutes = Dijkstra(leg => leg.Minutes);
            found[(period, depot, outward)] = paths = [.. lengths.Zip(
                minutes,
                (length, time) => double.IsFinite(length) ? new CheckedLeg(length, length, time, true) : default)];
        }

        return paths;

        double[] Dijkstra(Func<CheckedLeg, double> weight)
        {
            double[] least = [.. problem.Stops.Select(_ => double.PositiveInfinity)];
            List<int> open = [.. Enumerable.Range(0, least.Length)];
            (int node, double reached) = (problem.DepotNode(depot), 0);
            while (open.Count > 0 && double.IsFinite(reached))
            {
                foreach (int stop in open)
                {
                    (int from, int to) = outward ? (node, stop) : (stop, node);
                    if (CheckedLeg.Between(problem, period, from, to, problem.Credibility) is { Exists: true } leg)
                    {
                        least[stop] = Math.Min(least[stop], reached + weight(leg));
                    }
                }

                node = open.MinBy(stop => least[stop]);
                reached = least[node];
                open.Remove(node);
            }

            return least;
        }
    }
}
