namespace Credence.Search;

/// <summary>The settings that shape the search, one set for all problems. The benchmark chose them.</summary>
internal static class Tuning
{
    /// <summary>The first temperature, in costs of a hop to a near neighbour.</summary>
    public const double Hot = 1.5;

    /// <summary>Windows put higher walls between layouts of routes.</summary>
    public const double HotWithWindows = 6;

    /// <summary>The first temperature for a plan that was made for a like problem.</summary>
    public const double GivenHeat = 0.6;

    /// <summary>The first temperature for a solution that needs only polish.</summary>
    public const double Warm = 0.2;

    /// <summary>The last temperature.</summary>
    public const double Cold = 0.04;

    /// <summary>The temperature while stops are squeezed in.</summary>
    public const double SqueezeHeat = 1.5;

    /// <summary>The share of the budget after which the search stops trying to serve every stop, and anneals.</summary>
    public const double ServeShare = 0.3;

    /// <summary>The share of the budget after which it stops dropping routes.</summary>
    public const double ReduceShare = 0.6;

    /// <summary>The same where routes only have a fixed cost.</summary>
    public const double ReduceShareForCost = 0.25;

    /// <summary>A fixed cost of this many hops is more than the annealing would find its own way to save.</summary>
    public const double DearFixedCost = 10;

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

    /// <summary>With more vectors of positions than this, an insertion looks first on its neighbours' tours.</summary>
    public const int MostBlocksToScreen = 80;

    public const int NeighboursToScreen = 20;

    /// <summary>The steps of a founder's cooling, as a multiple of the stops to the power 1.5.</summary>
    public const double StepsForCooling = 5;

    /// <summary>With time for fewer coolings than this, one long one does better than breeding.</summary>
    public const double LeastCoolings = 50;

    /// <summary>The population has one member for so many coolings of the budget.</summary>
    public const double CoolingsForMember = 4;

    /// <summary>A child's cooling, as a share of a founder's.</summary>
    public const double ChildShare = 0.4;

    public const double ChildHeat = 0.6;

    /// <summary>The chance of a new founder in place of a child.</summary>
    public const double OutsiderRate = 0.1;

    /// <summary>The share of legs in which members must differ at first. It falls to 0 by the end.</summary>
    public const double LeastDifference = 0.25;

    /// <summary>The share of the budget that is kept for a last cooling of the best.</summary>
    public const double PolishShare = 0.05;

    /// <summary>Threads split the problem only if each gets this many stops.</summary>
    public const int LeastStopsInRegion = 150;
}
