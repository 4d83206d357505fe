namespace Credence.Planning.Tests;

public sealed class NumberFormatTests
{
    [Theory]
    [InlineData(479.6, "08:00")]
    [InlineData(0, "00:00")]
    [InlineData(1530, "25:30")]
    public void Clock_times_are_to_the_nearest_minute(double minutes, string text) =>
        Assert.Equal(text, NumberFormat.Clock(minutes));

    [Theory]
    [InlineData(0.8999, 0.8, "0.89")]
    [InlineData(0.57, 0.5, "0.57")] // 0.57 × 100 is 56.99999999999999.
    [InlineData(0.857, 0.855, "0.855")]
    [InlineData(0.7999, 0.8, "0.79")]
    [InlineData(1, 0.8, "1.00")]
    [InlineData(0, 0.8, "none")]
    public void A_credibility_is_rounded_down_but_not_under_its_level(double reached, double planned, string text) =>
        Assert.Equal(text, NumberFormat.Reached(reached, planned));

    [Fact]
    public void Margins_round_to_the_safe_side()
    {
        Assert.Equal("4", NumberFormat.Slack(4.9));
        Assert.Equal("15", NumberFormat.Slack(14.999999999));
        Assert.Equal("1", NumberFormat.Missed(0.1));
        Assert.Null(NumberFormat.Missed(1e-12));
    }
}
