namespace Credence.Formats.Tests;

internal static class RandomPlans
{
    /// <summary>A plan with every setting and decision drawn at random, so that most break some rule.</summary>
    public static CheckedPlan Create(int seed)
    {
        Problem problem = RandomProblems.Create(seed, mostStops: 8);
        RandomValues random = new(seed);
        IEnumerable<Stop> served = problem.Stops.Where(_ => random.Chance(0.9));
        IEnumerable<Route> routes = served.Chunk(random.Whole(2, 4)).Select(stops =>
            new Route(random.OneOf([.. problem.Vehicles]).Id, stops.Select(stop => stop.Id))
            {
                Unit = random.OneOf(1, 1, 1, 2, 2, 3, 1_000_000),
                Period = problem.Periods.Count > 0 ? random.OneOf([.. problem.Periods]) : null,
                Start = random.Chance(0.5) ? random.OneOf([.. problem.Depots]).Id : null,
                End = random.Chance(0.5) ? random.OneOf([.. problem.Depots]).Id : null,
                LeaveAt = random.Maybe(0.2, 0, 60),
                WaitUntil = stops.Where(stop => stop.EarlyPenalty > 0).ToDictionary(stop => stop.Id, _ => 12.5),
            });
        Plan plan = new(routes)
        {
            Credibility = random.OneOf(0.3, 0.8, 1),
            Ranking = random.OneOf(Enum.GetValues<Ranking>()),
            Beta = random.OneOf(0.1, 0.8),
            ServiceLevel = random.Chance(0.4) ? 0.95 : null,
            Correlation = seed % 4 == 0 ? 0.25 : null,
            MinimizesExpectedCost = random.Chance(0.4),
        };
        return Checker.Check(problem, plan);
    }
}
