using Credence.Methods.Hgsa;

namespace Credence.Methods.Tests;

public class TemperatureScheduleTests
{
    // From 20, with β = 0.9 and a cost of 250. ln 2 = 0.693147, ln 3 = 1.098612, tanh β = 0.716298, squared 0.513083.
    [Theory]
    [InlineData(CoolingSchedule.Logarithmic, 28.854, 18.205)] // 20 / 0.693147; 20 / 1.098612
    [InlineData(CoolingSchedule.LogarithmicCubed, 60.056, 15.083)] // 20 / 0.333025; 20 / 1.325969
    [InlineData(CoolingSchedule.Geometric, 18, 16.2)] // × 0.9; × 0.9
    [InlineData(CoolingSchedule.Tanh, 18.865, 17.028)] // × 4.716298 / 5; × 4.513083 / 5
    [InlineData(CoolingSchedule.InverseTanh, 18.331, 17.087)] // × 4.582649 / 5; × 4.660902 / 5
    [InlineData(CoolingSchedule.Fitness, 16.016, 12.826)] // × 4.004 / 5; × 4.004 / 5
    public void Each_schedule_follows_its_formula(CoolingSchedule schedule, double first, double second)
    {
        TemperatureSchedule cooling = new(schedule, initial: 20, beta: 0.9);

        cooling.Cool(cost: 250);
        Assert.Equal(first, cooling.Temperature, tolerance: 0.001);
        cooling.Cool(cost: 250);
        Assert.Equal(second, cooling.Temperature, tolerance: 0.001);
    }

    [Fact]
    public void A_plan_that_costs_nothing_still_cools()
    {
        TemperatureSchedule cooling = new(CoolingSchedule.Fitness, initial: 20, beta: 0.9);

        cooling.Cool(cost: 0);

        Assert.Equal(20 * 4.5 / 5, cooling.Temperature);
    }
}
