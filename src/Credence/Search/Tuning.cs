namespace Credence.Search;

/// <summary>The settings that shape the search, one set for all problems. The benchmark chose them.</summary>
internal static class Tuning
{
    /// <summary>The first temperature, in costs of a hop to a near neighbour.</summary>
    public const double Hot = 1.5;

    /// <summary>The last temperature.</summary>
    public const double Cold = 0.04;

    /// <summary>The temperature while stops are squeezed in.</summary>
    public const double SqueezeHeat = 1.5;

    /// <summary>The share of the budget after which the search stops trying to serve every stop, and anneals.</summary>
    public const double ServeShare = 0.3;

    /// <summary>The share of the budget after which it stops dropping routes.</summary>
    public const double ReduceShare = 0.6;

    /// <summary>How many stops a ruin aims to loosen.</summary>
    public const double MeanRemoved = 10;

    public const double LongestString = 10;

    /// <summary>The chance that a string spares a run in its middle.</summary>
    public const double SplitRate = 0.5;

    /// <summary>The chance, at each stop, that the spared run ends.</summary>
    public const double SplitEndRate = 0.1;

    /// <summary>The chance that an insertion passes over a position.</summary>
    public const double BlinkRate = 0.01;

    // The chance of each shake in a step.
    public const double TailSwapRate = 0.05;
    public const double ReversalRate = 0.01;
    public const double DissolveRate = 0.005;
    public const double ReassignRate = 0.03;
    public const double OpenRate = 0.01;

    /// <summary>Past this size, an insertion looks first in the tours of its stop's neighbours.</summary>
    public const int MostStopsToScreenAll = 1500;

    public const int NeighboursToScreen = 20;

    /// <summary>Threads split the problem only if each gets this many stops.</summary>
    public const int LeastStopsInRegion = 150;
}
