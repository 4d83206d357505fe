namespace Credence.Tests.Risk.Pooling;

internal static class Risks
{
    /// <summary>The highest chance that any route fails or runs over, or that any hard window is missed.</summary>
    public static double WorstRisk(this Simulation simulation) => simulation.Routes
        .SelectMany(route => route.Visits.Select(visit => 1 - visit.HardLimitProbability)
            .Append(route.FailureProbability)
            .Append(route.OvertimeProbability))
        .DefaultIfEmpty()
        .Max();
}
