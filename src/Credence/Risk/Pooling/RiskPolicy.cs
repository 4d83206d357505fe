namespace Credence.Risk;

/// <summary>How much risk a route may run, and what simulation has taught about the search's estimate of it.</summary>
internal sealed class RiskPolicy(SolveOptions options, int stops)
{
    /// <summary>The search aims a little inside the level, so that few routes fail when simulated.</summary>
    private const double TargetShare = 0.97;

    /// <summary>By stop: the share of the usual limit that is left to any route with it.</summary>
    private readonly double[] limitShares = [.. Enumerable.Repeat(1.0, stops)];

    public bool HasServiceLevel => options.ServiceLevel is not null;

    public bool PricesFailures => options.MinimizeExpectedCost;

    /// <summary>The chance of going wrong that the service level allows.</summary>
    public double Allowed { get; } = 1 - (options.ServiceLevel ?? 0);

    public double UsualLimit { get; } = options.ServiceLevel is { } level ? TargetShare * (1 - level) : 1;

    /// <summary>What the cost of failures is multiplied by. Never change it during a search.</summary>
    public double FailureWeight { get; set; } = 1;

    public bool IsTightened { get; private set; }

    public double LimitFor(ReadOnlySpan<int> route)
    {
        double least = 1;
        foreach (int stop in IsTightened ? route : [])
        {
            least = Math.Min(least, limitShares[stop]);
        }

        return least * UsualLimit;
    }

    /// <summary>
    /// Tightens the limit for a route that proved too risky, and its like. Never call it during a search.
    /// </summary>
    /// <param name="route">Its stops.</param>
    /// <param name="estimated">The risk as the search saw it.</param>
    /// <param name="simulated">The risk as the simulation found it.</param>
    public void Tighten(int[] route, double estimated, double simulated)
    {
        IsTightened = true;

        // A route estimated perfectly safe can only be forbidden by a limit under 0.
        double share = estimated > 0 ? Math.Min(estimated / simulated, TargetShare * estimated / UsualLimit) : -1;
        foreach (int stop in route)
        {
            limitShares[stop] = Math.Min(limitShares[stop], share);
        }
    }
}
