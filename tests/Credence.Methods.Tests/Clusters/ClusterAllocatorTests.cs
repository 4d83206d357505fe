using Credence.Methods.Shared;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.Clusters;

public class ClusterAllocatorTests
{
    [Theory]
    [InlineData(2, 0)]
    [InlineData(1, 1)]
    public void A_cluster_goes_to_the_nearest_depot_with_a_free_vehicle(int vansInWest, int depotOfFartherCluster)
    {
        MethodRun run = RunOn(new Problem(
            [new Depot("west", Place.Xy(0, 0)), new Depot("east", Place.Xy(100, 0))],
            [new VehicleType("w") { Start = "west", Count = vansInWest }, new VehicleType("e") { Start = "east" }],
            [At(40), At(10)]));
        ClusterLoads loads = new(run);
        ClusterAllocator allocator = new(run, returnsToStart: false);

        IndexedRoute[] routes = allocator.Complete(allocator.Allocate(loads.Around(loads.Points))).Routes;

        Assert.Equal([depotOfFartherCluster, 0], routes.Select(route => route.Start));
    }

    [Fact]
    public void A_stop_that_makes_its_route_too_long_takes_a_spare_vehicle()
    {
        // Out to 10 and back is 20; going on to -10 would make it 40.
        MethodRun run =
            RunOn(OneDepot(Vans(2, 10) with { MaxDistance = 30 }, At(10), At(-10), At(5)));
        ClusterLoads loads = new(run);
        ClusterAllocator allocator = new(run, returnsToStart: false);

        (IndexedRoute[] routes, int reinserted) = allocator.Complete(allocator.Allocate(loads.Around([default])));

        Assert.Equal(1, reinserted);
        Assert.Equal([[0, 2], [1]], routes.Select(route => route.Stops));
    }
}
