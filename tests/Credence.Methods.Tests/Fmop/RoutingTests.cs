using Credence.Methods.Fmop;
using static Credence.Methods.Tests.Fmop.FmopProblems;

namespace Credence.Methods.Tests.Fmop;

public class RoutingTests
{
    [Fact]
    public void The_TSP_model_matches_enumeration_with_and_without_symmetry()
    {
        foreach (int seed in Enumerable.Range(0, 28))
        {
            int[] cluster = [.. Enumerable.Range(0, 1 + (seed % 7))];
            foreach (Customers customers in new[] { Plane(seed, 7), Roads(seed, 7) }.Select(CustomersOf))
            {
                int[] tour = TspModel.Shortest(customers, cluster, NoLimit, seed);

                Assert.Equal(cluster, tour.Order());
                Assert.Equal(Permutations.Of(cluster).Min(customers.Length), customers.Length(tour), 1e-6);
            }
        }
    }

    // Two triangles with sides of 2 are joined by three rungs of 1, and every other road is 9. The relaxation drives
    // all rungs and half of each side, for 9. A tour crosses on two rungs and drives four sides, for 10.
    [Fact]
    public void The_TSP_model_branches_where_the_relaxation_is_fractional()
    {
        Problem problem = Roads(1, 5);
        TravelMatrix prism = new(6, (from, to) => from == to ? 0 : from / 3 == to / 3 ? 2 : from % 3 == to % 3 ? 1 : 9);
        Customers customers = CustomersOf(problem.With(travel: problem.Travel with { Distance = prism }));

        Assert.Equal(10, customers.Length(TspModel.Shortest(customers, [0, 1, 2, 3, 4], NoLimit, seed: 1)));
    }

    // Stops 0 and 1 lie east at 10 and 11, and 2 and 3 west. Each mixed route drives 42; east or west alone is 22.
    [Fact]
    public void An_interchange_untangles_two_full_vehicles() =>
        Assert.Equal([22, 22], Improved(demand: 50, [0, 3], [2, 1]));

    [Fact]
    public void An_insertion_empties_a_route_where_there_is_room() =>
        Assert.Equal([0, 22, 22], Improved(demand: 50, [0], [1], [2, 3]));

    [Fact]
    public void Nothing_moves_where_there_is_no_room() =>
        Assert.Equal([20, 20, 22, 22], Improved(demand: 51, [0], [1], [2], [3]));

    private static IEnumerable<double> Improved(double demand, params int[][] routes)
    {
        Problem problem = Loads(1, 4, demand, demand, demand, demand);
        Customers customers = CustomersOf(problem.With(
            stops: problem.Stops.Zip([10, 11, -10, -11], (stop, x) => stop with { Place = Place.Xy(x, 0) })));
        return LocalSearch.Improve(customers, routes, () => false).Select(customers.Length).Order();
    }
}
