namespace Credence.Formats.Tests;

internal static class RandomPlans
{
    /// <summary>A plan with every setting and decision drawn at random, so that most break some rule.</summary>
    public static CheckedPlan Create(int seed)
    {
        Problem problem = RandomProblems.Create(seed, mostStops: 8);
        Dice dice = new(seed);
        IEnumerable<Route> routes = problem.Stops.Where(_ => dice.Chance(0.9)).Chunk(dice.Whole(2, 4)).Select(stops =>
            new Route(dice.OneOf([.. problem.Vehicles]).Id, stops.Select(stop => stop.Id))
            {
                Unit = dice.OneOf(1, 1, 1, 2, 2, 3, 1_000_000),
                Period = problem.Periods.Count > 0 ? dice.OneOf([.. problem.Periods]) : null,
                Start = dice.Chance(0.5) ? dice.OneOf([.. problem.Depots]).Id : null,
                End = dice.Chance(0.5) ? dice.OneOf([.. problem.Depots]).Id : null,
                LeaveAt = dice.Maybe(0.2, 0, 60),
            });
        Plan plan = new(routes)
        {
            Credibility = dice.OneOf(0.3, 0.8, 1),
            Ranking = dice.OneOf(Enum.GetValues<Ranking>()),
            Beta = dice.OneOf(0.1, 0.8),
            ServiceLevel = dice.Chance(0.4) ? 0.95 : null,
            MinimizesExpectedCost = dice.Chance(0.4),
        };
        return Checker.Check(problem, plan);
    }
}
