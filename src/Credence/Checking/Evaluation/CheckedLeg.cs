namespace Credence.Checking;

/// <summary>One leg at one credibility level.</summary>
/// <param name="Distance">The distance that is paid for.</param>
/// <param name="Length">The distance that counts towards a vehicle's limit.</param>
/// <param name="Minutes">The time from leaving to standing at the next door.</param>
/// <param name="Exists">False where there is no road; the figures are then 0.</param>
internal readonly record struct CheckedLeg(double Distance, double Length, double Minutes, bool Exists)
{
    /// <summary>The last leg of an open route.</summary>
    public static CheckedLeg OpenEnd => new(0, 0, 0, Exists: true);

    public static CheckedLeg Between(Problem problem, int period, int from, int to, double level)
    {
        Network network = problem.NetworkIn(period);
        if (network.Between(from, to) is not { } leg)
        {
            return default;
        }

        double travel = leg.Time.At(level) * leg.Pace * network.Travel.Spread.At(level);
        double access = to < problem.Stops.Count && !leg.SamePlace ? problem.Stops[to].Access.At(level) : 0;
        return new CheckedLeg(
            leg.Distance.Ranked(problem.Ranking, problem.Beta), leg.Distance.At(level), travel + access, true);
    }
}
