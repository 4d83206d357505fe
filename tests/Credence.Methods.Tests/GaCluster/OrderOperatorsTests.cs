using Credence.Methods.GaCluster;

namespace Credence.Methods.Tests.GaCluster;

public class OrderOperatorsTests
{
    [Fact]
    public void The_crossover_gives_the_children_of_the_papers_worked_example()
    {
        int[] first = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
        int[] second = [4, 5, 2, 1, 8, 7, 6, 9, 3, 10];

        Assert.Equal([4, 2, 3, 1, 8, 7, 6, 5, 9, 10], OrderOperators.Cross(first, second, 3..7));
        Assert.Equal([1, 8, 2, 4, 5, 6, 7, 9, 3, 10], OrderOperators.Cross(second, first, 3..7));
    }

    [Fact]
    public void A_child_has_every_stop_once()
    {
        int[] stops = [.. Enumerable.Range(0, 9)];
        Random random = new(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int cut = random.Next(10);
            Assert.Equal(stops, OrderOperators.Cross(Shuffled(), Shuffled(), cut..random.Next(cut, 10)).Order());
        }

        int[] Shuffled() => [.. stops.OrderBy(_ => random.Next())];
    }

    [Theory]
    [InlineData(1, 5, new[] { 1, 2, 6, 3, 4, 5, 7, 8, 9, 10 })] // The paper's example.
    [InlineData(5, 0, new[] { 2, 3, 4, 5, 6, 1, 7, 8, 9, 10 })]
    [InlineData(8, 9, new[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 })]
    [InlineData(9, 9, new[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 })]
    public void The_mutation_puts_the_second_stop_after_the_first(int first, int second, int[] expected)
    {
        int[] order = [.. Enumerable.Range(1, 10)];

        OrderOperators.Insert(order, first, second);

        Assert.Equal(expected, order);
    }
}
