namespace Credence.Risk;

/// <summary>The figures that confirm or reject a route that a search has made.</summary>
/// <param name="FailureProbability">The chance of an extra depot trip.</param>
/// <param name="OvertimeProbability">The chance of ending past the shift, the depot's hours or the longest duration.</param>
/// <param name="HardLimitProbabilities">For each visit, the chance of beginning by <see cref="Stop.LatestBegin"/>.</param>
/// <param name="ExpectedExtraCost">The mean cost that extra trips cause, by distance and by delay.</param>
internal sealed record RouteRisk(
    double FailureProbability,
    double OvertimeProbability,
    IReadOnlyList<double> HardLimitProbabilities,
    double ExpectedExtraCost);
