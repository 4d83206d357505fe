using Credence.Methods.KMeansAco;
using Credence.Methods.Shared;
using Credence.Methods.Tests.Clusters;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.KMeansAco;

public class AntColonyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_ants_find_the_shortest_of_all_tours(int seed)
    {
        Problem problem = OneDepot(Vans(1, 10), Orders.Scattered(seed, count: 7));

        Assert.Equal(Orders.LeastCost(problem), TourCost(problem), tolerance: 1e-9);
    }

    [Fact]
    public void An_ant_makes_room_before_it_collects()
    {
        // The van leaves full, so it must go to the far corner of the square first and cross its own way: two sides and
        // two diagonals, where going round would be 40.
        Problem problem = OneDepot(
            Vans(1, 10), At(10, 0, pickup: 5), At(10, 10, delivery: 10), At(0, 10, pickup: 5));

        Assert.Equal(20 + (20 * Math.Sqrt(2)), TourCost(problem), tolerance: 1e-9);
    }

    private static double TourCost(Problem problem)
    {
        MethodRun run = RunOn(problem);
        VehicleAtDepot vehicle = new(run, run.Crisp.Vehicles[0], problem.DepotNode(0), returnsToStart: false);
        return vehicle.Cost(new AntColony(run, new KMeansAcoMethod(), new Cluster(vehicle, run.Stops)).FindTour());
    }
}
