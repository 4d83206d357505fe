namespace Credence.Search;

/// <summary>The settings that shape the search, one set for all problems. The benchmark chose them.</summary>
internal static class Tuning
{
    /// <summary>The first temperature, in costs of a hop to a near neighbour.</summary>
    public const double Hot = 1.7;

    /// <summary>Windows put higher walls between layouts of routes.</summary>
    public const double HotWithWindows = 4.5;

    /// <summary>The first temperature for a plan that was made for a like problem.</summary>
    public const double GivenHeat = 0.6;

    /// <summary>The first temperature for a solution that needs only polish.</summary>
    public const double Warm = 0.2;

    /// <summary>The temperature below which routes seldom trade stops.</summary>
    public const double Cool = 0.15;

    public const double ShareUntilCool = 0.75;

    /// <summary>The last temperature.</summary>
    public const double Frozen = 0.015;

    /// <summary>
    /// What a tour is charged while the search cools, in temperatures. Heat favours the slack of a spare tour, and
    /// one that is left open seldom closes later.
    /// </summary>
    public const double TourWeight = 5;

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
    public const double MeanRemoved = 11;

    public const double LongestString = 9;

    /// <summary>The chance that a string spares a run in its middle.</summary>
    public const double SplitRate = 0.5;

    /// <summary>The chance, at each stop, that the spared run ends.</summary>
    public const double SplitEndRate = 0.07;

    /// <summary>The chance that an insertion passes over a position.</summary>
    public const double BlinkRate = 0.01;

    // The chance of each shake in a step.
    public const double TailSwapRate = 0.25;
    public const double ReversalRate = 0.01;
    public const double DissolveRate = 0.003;
    public const double ReassignRate = 0.03;
    public const double OpenRate = 0.01;

    /// <summary>A tail swap is the best of so many, each with one of a stop's nearest neighbours.</summary>
    public const int SwapTries = 14;

    public const int NeighboursToSwap = 10;

    /// <summary>A tail swap that seems to cost more hops than this is not made.</summary>
    public const double DearestSwap = 4;

    /// <summary>The hops that it is taken to cost if a tail swap breaks a window.</summary>
    public const double LateSwap = 2;

    /// <summary>The chance that a step looks for places on the nearest tours only.</summary>
    public const double NarrowRate = 0.8;

    public const int NarrowNeighbours = 7;

    /// <summary>With more vectors of positions than this, even a wide look keeps to neighbours' tours.</summary>
    public const int MostBlocksToScreen = 80;

    public const int WideNeighbours = 20;

    /// <summary>The steps of a founder's cooling, as a multiple of the stops to the power 1.5.</summary>
    public const double StepsForCooling = 5;

    /// <summary>With time for fewer coolings than this, one long one does better than breeding.</summary>
    public const double LeastCoolings = 50;

    /// <summary>The population has one member for so many coolings of the budget.</summary>
    public const double CoolingsForMember = 4;

    /// <summary>A child's cooling, as a share of a founder's.</summary>
    public const double ChildShare = 0.25;

    public const double ChildHeat = 0.3;

    /// <summary>The chance of a new founder in place of a child.</summary>
    public const double OutsiderRate = 0.1;

    /// <summary>The share of legs in which members must differ at first. It falls to 0 by the end.</summary>
    public const double LeastDifference = 0.25;

    /// <summary>The share of the budget that is kept for a last cooling of the best.</summary>
    public const double PolishShare = 0.05;

    /// <summary>Threads split the problem only if each gets this many stops.</summary>
    public const int LeastStopsInRegion = 150;
}
