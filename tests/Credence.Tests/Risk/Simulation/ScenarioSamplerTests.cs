using System.Numerics;
using Credence.Risk;

namespace Credence.Tests.Risk;

public class ScenarioSamplerTests
{
    private const int Runs = 50_000;

    [Theory]
    [InlineData(2, 5, 11, 0)]
    [InlineData(2, 2, 11, 0)]
    [InlineData(2, 11, 11, 0)]
    [InlineData(2, 5, 11, 0.5)]
    [InlineData(2, 5, 11, 1)]
    public void Draws_are_triangular_at_any_correlation(double low, double likely, double high, double correlation)
    {
        double[] draws = [.. Draw(new Variate(low, likely, high, DrawKey.Of("a")), correlation).Order()];

        // Kolmogorov and Smirnov: one true sample in a thousand strays over 1.95/√n from its distribution.
        double stray = draws.Select((x, rank) => Math.Abs(Cumulative(x) - ((rank + 0.5) / Runs))).Max();
        Assert.InRange(stray, 0, 1.95 / Math.Sqrt(Runs));
        Assert.True(draws[0] >= low && draws[^1] <= high);

        double Cumulative(double x) => x < likely || likely == high
            ? (x - low) * (x - low) / ((high - low) * (likely - low))
            : 1 - ((high - x) * (high - x) / ((high - low) * (high - likely)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    [InlineData(0.8)]
    [InlineData(1)]
    public void Two_things_are_high_together_as_often_as_two_correlated_normals(double correlation)
    {
        double[] first = Draw(Even("s1"), correlation);
        double[] second = Draw(Even("s2"), correlation);

        // Sheppard's formula for both lying above their medians.
        double bothHigh = first.Zip(second).Average(pair => pair.First > 1 && pair.Second > 1 ? 1 : 0);
        RiskFixtures.AssertChance(0.25 + (Math.Asin(correlation) / Math.Tau), bothHigh, Runs);
    }

    [Fact]
    public void At_correlation_1_all_things_share_one_percentile_and_capacity_mirrors_it()
    {
        double[] first = Draw(Even("s1"), 1);
        double[] capacity = Draw(Even("van") with { Kind = VariateKind.Capacity }, 1);

        Assert.Equal(first, Draw(Even("s2"), 1));
        Assert.InRange(first.Zip(capacity).Max(pair => Math.Abs(pair.First + pair.Second - 2)), 0, 1e-4);
    }

    [Fact]
    public void The_sum_of_many_like_named_things_has_the_variance_of_independent_ones()
    {
        // [0, 1, 2] has the variance 1/6. A correlation of only 0.0005 between them would add a tenth.
        ScenarioSampler scenarios = new(new SimulationOptions { Runs = Runs });
        (Samples sum, Samples scratch) = (new(Runs), new(Runs));
        foreach (int stop in Enumerable.Range(1, 200))
        {
            sum.Add(scenarios.Draw(Even($"{stop}"), scratch));
        }

        RiskFixtures.AssertMean(200, sum.Mean());
        Assert.Equal(1, Math.Pow(sum.Mean().StandardError, 2) * Runs / (200.0 / 6), 0.025);
    }

    [Theory]
    [InlineData(0.5f, 0)]
    [InlineData(0.8413447f, 1)]
    [InlineData(0.025f, -1.959964f)]
    [InlineData(0.999f, 3.090232f)]
    [InlineData(1e-6f, -4.753424f)]
    public void The_normal_law_matches_its_tables(float probability, float z)
    {
        Assert.Equal(z, Normal.Quantile(new Vector<float>(probability))[0], 2e-5);
        Assert.Equal(probability, Normal.Cumulative(new Vector<float>(z))[0], 2e-6);
    }

    private static Variate Even(string name) => new(0, 1, 2, DrawKey.Of(name));

    private static double[] Draw(Variate variate, double correlation)
    {
        Samples draws = new(Runs);
        new ScenarioSampler(new SimulationOptions { Runs = Runs, Correlation = correlation }).Draw(variate, draws);
        return draws.Values.ToArray();
    }
}
