namespace Credence.Risk;

/// <summary>How much risk a route may run, and what simulation has taught about the search's reckoning of it.</summary>
internal sealed class RiskPolicy(SolveOptions options, int stops)
{
    /// <summary>The search aims a little inside the level, so that few routes fail their confirmation.</summary>
    private const double Aim = 0.97;

    /// <summary>By stop: the share of the usual limit that is left to any route with it.</summary>
    private readonly double[] trust = [.. Enumerable.Repeat(1.0, stops)];

    public bool HasServiceLevel => options.ServiceLevel is not null;

    public bool PricesFailures => options.MinimizeExpectedCost;

    /// <summary>The chance of going wrong that the service level allows.</summary>
    public double Allowed { get; } = 1 - (options.ServiceLevel ?? 0);

    public double UsualLimit { get; } = options.ServiceLevel is { } level ? Aim * (1 - level) : 1;

    /// <summary>What the cost of failures is multiplied by. Never change it during a search.</summary>
    public double FailureWeight { get; set; } = 1;

    public bool HasCautions { get; private set; }

    public double LimitFor(ReadOnlySpan<int> route)
    {
        double least = 1;
        foreach (int stop in HasCautions ? route : [])
        {
            least = Math.Min(least, trust[stop]);
        }

        return least * UsualLimit;
    }

    /// <summary>
    /// Tightens the limit for a route that proved too risky, and its like. Never call it during a search.
    /// </summary>
    /// <param name="route">Its stops.</param>
    /// <param name="reckoned">The risk as the search saw it.</param>
    /// <param name="simulated">The risk as the simulation found it.</param>
    public void Caution(int[] route, double reckoned, double simulated)
    {
        HasCautions = true;

        // A route reckoned perfectly safe can only be forbidden by a limit under 0.
        double share = reckoned > 0 ? Math.Min(reckoned / simulated, Aim * reckoned / UsualLimit) : -1;
        foreach (int stop in route)
        {
            trust[stop] = Math.Min(trust[stop], share);
        }
    }
}
