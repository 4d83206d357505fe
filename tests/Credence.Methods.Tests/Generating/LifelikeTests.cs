namespace Credence.Methods.Tests;

public class LifelikeTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    [InlineData(60)]
    [InlineData(450)]
    public void The_fleet_serves_every_stop_even_at_full_credibility(int stops)
    {
        Problem problem = ProblemGenerator.Lifelike(stops, seed: stops) with { Credibility = 1 };

        CheckedPlan plan = Solving.ByEngine(problem);

        Assert.Equal((stops, 0), (problem.Stops.Count, plan.RequiredLeftOut));
        Assert.InRange(problem.Vehicles.Sum(vans => vans.Count), plan.Routes.Count, 2 * plan.Routes.Count);
    }

    [Fact]
    public void Reaches_the_limit_on_stops_with_a_depot_for_every_400()
    {
        Problem problem = ProblemGenerator.Lifelike(Limits.Stops);

        Assert.Equal((Limits.Stops, 250), (problem.Stops.Count, problem.Depots.Count));
    }
}
