using Credence.Maps.Extracts;
using Credence.Maps.Graph;
using Credence.Maps.Pbf;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;

namespace Credence.Maps.Tests.Roads;

/// <summary>The hierarchy against Dijkstra's search as a textbook has it, on the graph without shortcuts.</summary>
public sealed class SearchTests : MapTest
{
    [Theory]
    [InlineData(1, Contractor.UsualWorkPerNode)]
    [InlineData(2, int.MaxValue)]
    [InlineData(3, 20)]
    [InlineData(4, 0)]
    public void The_fast_search_equals_Dijkstras_however_much_is_left_as_a_core(int seed, int workPerNode)
    {
        DrawTown(side: 20, seed);
        Open().Dispose();

        Compare(MapPath, seed, workPerNode);
    }

    [SharedDataTheory]
    [InlineData("liechtenstein")]
    [InlineData("malta")]
    [InlineData("prague")]
    public void The_fast_search_equals_Dijkstras_on_real_maps(string name) =>
        Compare(SharedData.PathOf("maps", $"{name}.osm.pbf"), seed: 1, Contractor.UsualWorkPerNode);

    [Fact]
    public void Jobs_with_different_vehicles_may_share_one_map_at_once()
    {
        DrawTown(side: 8, seed: 5);
        (double, double)[] points = [(10, 20), (650, 130), (340, 610)];
        double?[] alone = [.. RoadProfile.All.Select(each => TravelBetween(each, points).Duration[1, 2]?.Likely)];
        using StreetMap map = Open(cache: PathOf("cache"));

        Parallel.For(0, 12, job => Assert.Equal(
            alone[job % 3], map.WithRoads(ProblemAt(points), RoadProfile.All[job % 3]).Travel.Duration[1, 2]?.Likely));
    }

    [Fact]
    public void Work_on_a_map_can_be_cancelled_and_the_map_used_again()
    {
        DrawTown(side: 4, seed: 1);
        using StreetMap map = Open();
        Problem problem = ProblemAt((0, 0), (200, 200));

        Assert.Throws<OperationCanceledException>(() => map.WithRoads(problem, cancellation: new(canceled: true)));
        Assert.NotNull(map.WithRoads(problem).Travel.Distance[0, 1]);
    }

    private static void Compare(string path, int seed, int workPerNode)
    {
        using PbfFile file = new(path);
        RoadGraph graph = RoadGraph.Build(AreaExtract.Read(file, BoundingBox.World, default), RoadProfile.Car, default);
        ContractionHierarchy hierarchy = Contractor.Contract(graph.Turns, default, workPerNode);
        (Random random, Snapper snapper, PathFinder finder) = (new(seed), new(graph), new(graph, hierarchy));
        RoadPosition[] positions =
        [
            .. Enumerable.Range(0, 30).Select(_ => graph.ShapeOf(random.Next(graph.Segments.Length)).ToArray())
                .Select(shape => snapper.Snap(shape[0].Towards(shape[1], random.Next(4) / 3.0))),
        ];
        Cost[][] rows = new Cost[positions.Length][];

        new ManyToMany(graph, hierarchy, positions, default).ForEachRow((from, row) => rows[from] = [.. row], default);

        foreach ((RoadPosition from, Cost[] row) in positions.Zip(rows))
        {
            long[] weights = Dijkstra(graph.Turns, from.Departures(graph).Select(each => each.Arc));
            foreach ((RoadPosition to, Cost cost) in positions.Zip(row))
            {
                long plain = to.Arrivals(graph).Min(each => weights[each.Arc.Head] + each.Arc.Cost.Weight);
                Assert.Equal(Math.Min(plain, from.DirectlyTo(to, graph).Cost.Weight), cost.Weight);
                Assert.Equal(cost.Metres, Coordinate.Length([.. finder.Find(from, to)]), 1 + (cost.Metres * 1e-4));
            }
        }
    }

    private static long[] Dijkstra(AdjacencyArray graph, IEnumerable<Arc> seeds)
    {
        long[] weights = [.. Enumerable.Repeat((long)int.MaxValue, graph.NodeCount)];
        PriorityQueue<int, long> queue = new(seeds.Select(seed => (seed.Head, (long)seed.Cost.Weight)));
        while (queue.TryDequeue(out int node, out long weight))
        {
            if (weight < weights[node])
            {
                weights[node] = weight;
                foreach (Arc arc in graph[node])
                {
                    queue.Enqueue(arc.Head, weight + arc.Cost.Weight);
                }
            }
        }

        return weights;
    }
}
