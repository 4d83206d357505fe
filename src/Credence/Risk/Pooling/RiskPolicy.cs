namespace Credence.Risk;

/// <summary>How much risk a route may run, and what simulation has taught about the search's estimate of it.</summary>
internal sealed class RiskPolicy(SolveOptions options, int stops)
{
    /// <summary>The search aims a little inside the level, so that few routes fail when simulated.</summary>
    private const double TargetShare = 0.97;

    /// <summary>By stop: the share of the usual limit that is left to any route with it.</summary>
    private readonly double[] limitShares = [.. Enumerable.Repeat(1.0, stops)];

    /// <summary>How many times the real risk the search's estimate tends to be.</summary>
    private double bias = 1;

    public bool HasServiceLevel => options.ServiceLevel is not null;

    public bool PricesFailures { get; } = options.MinimizeExpectedCost;

    /// <summary>The chance of going wrong that the service level allows.</summary>
    public double Allowed { get; } = 1 - (options.ServiceLevel ?? 0);

    /// <summary>The real chance that is aimed at.</summary>
    public double Target { get; } = options.ServiceLevel is { } level ? TargetShare * (1 - level) : 1;

    /// <summary>The limit on the search's estimate, for a route that has given no cause for a tighter one.</summary>
    public double UsualLimit => double.MinNative(1, Target * bias);

    /// <summary>What the cost of failures is multiplied by. Never change it during a search.</summary>
    public double FailureWeight { get; set => (field, Version) = (value, Version + 1); } = 1;

    /// <summary>It changes whenever the verdict on some route may.</summary>
    public int Version { get; private set; }

    public bool IsTightened { get; private set; }

    /// <summary>The limit for a route, with one more stop unless that is −1.</summary>
    public double LimitFor(ReadOnlySpan<int> route, int added = -1)
    {
        double least = IsTightened && added >= 0 ? limitShares[added] : 1;
        foreach (int stop in IsTightened ? route : [])
        {
            least = Math.Min(least, limitShares[stop]);
        }

        return least * UsualLimit;
    }

    /// <summary>Allows for the bias that some routes show in the estimate. Never call it during a search.</summary>
    public void Calibrate(IEnumerable<(double Estimated, double Simulated)> routes)
    {
        // Only routes near the limit tell how the estimate errs there. One imagined route without bias steadies a few.
        (double Estimated, double Simulated)[] near =
            [.. routes.Where(route => Math.Max(route.Estimated, route.Simulated) > Target / 2), (Target, Target)];
        bias = Math.Clamp(near.Sum(route => route.Estimated) / near.Sum(route => route.Simulated), 0.25, 2);
        Version++;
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
        Version++;

        // A route estimated perfectly safe can only be forbidden by a limit under 0.
        double share = estimated > 0 ? estimated * Math.Min(Target / simulated, TargetShare) / UsualLimit : -1;
        foreach (int stop in route)
        {
            limitShares[stop] = Math.Min(limitShares[stop], share);
        }
    }
}
