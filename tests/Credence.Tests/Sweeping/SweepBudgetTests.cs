using Credence.Sweeping;
using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

public class SweepBudgetTests
{
    [Theory]
    [InlineData(1, new[] { 10.0, 8.67, 8.67, 8.67 })] // After the first level: 29 left for three, less 1 each.
    [InlineData(9, new[] { 10.0, 0, 0, 0 })] // Simulation is never cut short, so the searches give way.
    public void Searches_share_what_simulation_leaves_of_the_time(double secondsToSimulate, double[] searches)
    {
        HandClock clock = new();
        SolveOptions solve = new() { Time = TimeSpan.FromSeconds(40) };
        SweepOptions options = new() { Levels = [0.25, 0.5, 0.75, 1], Solve = solve };
        SweepBudget budget = new(new Problem([Home], [Van], [At(1)]), options, null, clock);

        foreach (double expected in searches)
        {
            TimeSpan search = budget.TimeForSearch().Value;
            Assert.Equal(expected, search.TotalSeconds, 0.01);
            clock.Now += search + TimeSpan.FromSeconds(secondsToSimulate);
            budget.FinishLevel(search);
        }
    }

    [Fact]
    public void Without_a_time_no_search_is_given_one() =>
        Assert.Null(new SweepBudget(new Problem([Home], [Van], []), new(), null, new HandClock()).TimeForSearch());

    private sealed class HandClock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
