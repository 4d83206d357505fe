namespace Credence.Risk;

/// <summary>The figures that confirm or reject a route that a search has made.</summary>
/// <param name="FailureProbability">The chance of an extra depot trip.</param>
/// <param name="OvertimeProbability">The chance of ending past any limit on time.</param>
/// <param name="HardLimitProbabilities">Each visit's chance of beginning by <see cref="Stop.LatestBegin"/>.</param>
/// <param name="ExpectedExtraCost">The mean cost that extra trips cause, by distance and by delay.</param>
internal sealed record RouteRisk(
    double FailureProbability,
    double OvertimeProbability,
    IReadOnlyList<double> HardLimitProbabilities,
    double ExpectedExtraCost)
{
    /// <summary>The highest chance of any one thing going wrong.</summary>
    public double Worst =>
        Math.Max(Math.Max(FailureProbability, OvertimeProbability), 1 - HardLimitProbabilities.Min());
}
