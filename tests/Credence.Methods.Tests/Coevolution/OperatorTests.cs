using Credence.Methods.Coevolution;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class OperatorTests
{
    private readonly MethodRun run = EvolvingMethodTests.RunOn(CoevolutionMethodTests.Scattered(customers: 20));

    [Fact]
    public void A_customer_is_a_delivery_and_then_the_pickup_at_its_place() =>
        Assert.Equal(Enumerable.Range(0, 40).Chunk(2), new Customers(run).All);

    [Fact]
    public void Cheapest_insertion_drives_out_and_back_along_a_line()
    {
        MethodRun line = EvolvingMethodTests.RunOn(Sources.Create(depots: 1, stops: 5));

        Individual built = new CheapestInsertion(line, new Customers(line)).Build();

        // The farthest stop is 50 away, and the others lie on the way.
        Assert.Equal(100, Assert.Single(built.Routes).Cost);
    }

    [Fact]
    public void Every_operator_serves_each_stop_once_and_improvement_never_loses()
    {
        Customers customers = new(run);
        CheapestInsertion insertion = new(run, customers);
        GeneticOperators operators = new(run, customers, insertion);
        LocalImprovement improvement = new(run, customers, insertion);
        int gains = 0;
        for (int round = 0; round < 30; round++)
        {
            Individual mother = operators.Recombine(insertion.Build());
            Individual child = operators.Cross(mother, insertion.Build());
            Individual improved = improvement.Improve(child);

            Assert.All(
                [mother, child, improved],
                each => Assert.Equal(run.Stops, each.Routes.SelectMany(route => route.Stops).Order()));
            Assert.False(child.Score.Beats(improved.Score));
            gains += improved.Score.Beats(child.Score) ? 1 : 0;
        }

        Assert.InRange(gains, 15, 30);
    }
}
