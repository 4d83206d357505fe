using CsCheck;

namespace Credence.Tests.Model;

public class EstimateTests
{
    private static readonly Estimate Crates = new(40, 45, 60);

    [Theory]
    [InlineData(0, 40)]
    [InlineData(0.25, 42.5)] // halfway from low to likely
    [InlineData(0.5, 45)]
    [InlineData(0.8, 54)] // 45 + 0.6 × 15
    [InlineData(1, 60)]
    public void At_runs_from_low_through_likely_to_high(double credibility, double expected) =>
        Assert.Equal(expected, Crates.At(credibility), 1e-12);

    [Fact]
    public void At_never_falls_as_credibility_rises() =>
        Gen.Select(Gen.Double[0, 1e6].Array[3], Gen.Double[0, 1].Array[2]).Sample(
            (values, levels) =>
            {
                Array.Sort(values);
                var estimate = new Estimate(values[0], values[1], values[2]);
                Assert.InRange(estimate.At(levels.Min()), estimate.Low, estimate.At(levels.Max()) + 1e-9);
            },
            seed: "000000000001");

    // With β = 0.8: L = 40 + 0.8 × 5 = 44, and R = 60 − 0.8 × 15 = 48.
    [Theory]
    [InlineData(Ranking.Expected, 47.5)]
    [InlineData(Ranking.Likely, 45)]
    [InlineData(Ranking.Adamo1, 48)]
    [InlineData(Ranking.Adamo2, 54.6)]
    [InlineData(Ranking.Yager1, 46)]
    [InlineData(Ranking.Yager2, 45 + (4.0 / 3))]
    public void Each_ranking_prices_by_its_formula(Ranking ranking, double expected) =>
        Assert.Equal(expected, Crates.Ranked(ranking, 0.8), 1e-12);

    [Theory]
    [InlineData(5, 4, 6, "[5, 4, 6] is out of order")]
    [InlineData(1, 4, 3, "[1, 4, 3] is out of order")]
    [InlineData(-1, 4, 6, "-1 is negative")]
    [InlineData(1, double.NaN, 6, "NaN cannot be used")]
    [InlineData(1, 2, double.PositiveInfinity, "Infinity cannot be used")]
    public void A_bad_estimate_is_refused_with_its_value(double low, double likely, double high, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => new Estimate(low, likely, high)).Message);
}
