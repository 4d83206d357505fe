namespace Credence.Tests.Model;

public sealed class DimensionLimitTests
{
    [Fact]
    public void An_amount_of_many_dimensions_finds_each()
    {
        Amount amount = Numbered(20_000);

        Assert.Equal((19_999, null), (amount["d19999"]?.Likely, amount["kg"]));
        Assert.Equal(20_000, Build(stops: 10, amount).Dimensions.Count);
    }

    // 12,000,000 figures shared among 11,999 stops and a van are 1,000 each.
    [Theory]
    [InlineData(10, 20_001, "up to 20000 dimensions")]
    [InlineData(11_999, 1_001, "up to 1000 dimensions")]
    public void Too_many_for_the_size_of_the_problem_are_refused(int stops, int dimensions, string words)
    {
        InputException refusal = Assert.Throws<InputException>(() => Build(stops, Numbered(dimensions)));

        Assert.Equal("vehicles[0].capacity", refusal.Place);
        Assert.Contains(words, refusal.Reason);
    }

    private static Amount Numbered(int count) =>
        Amount.Of(Enumerable.Range(0, count).Select(n => ($"d{n}", (Estimate)n)));

    private static Problem Build(int stops, Amount capacity) => new(
        [new Depot("yard", Place.Xy(0, 0))],
        [new VehicleType("van") { Capacity = capacity }],
        Enumerable.Range(0, stops).Select(index => new Stop($"{index}", Place.Xy(index, 0))));
}
