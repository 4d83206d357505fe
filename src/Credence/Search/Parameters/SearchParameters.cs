namespace Credence.Search.Parameters;

/// <summary>The settings that shape the search, one set for all problems. The benchmark chose them.</summary>
internal static class SearchParameters
{
    /// <summary>The first temperature, in costs of a leg to a near neighbour.</summary>
    public const double InitialTemperature = 1.7;

    /// <summary>Windows put higher walls between layouts of routes.</summary>
    public const double InitialTemperatureWithWindows = 4.5;

    /// <summary>The first temperature for a plan that was made for a like problem.</summary>
    public const double WarmStartTemperature = 0.6;

    /// <summary>The first temperature for a solution that needs only polish.</summary>
    public const double PolishTemperature = 0.2;

    /// <summary>The temperature below which routes seldom trade stops.</summary>
    public const double LowTemperature = 0.15;

    public const double ShareUntilLowTemperature = 0.75;

    /// <summary>The last temperature.</summary>
    public const double FinalTemperature = 0.015;

    /// <summary>
    /// What a route is charged while the search cools, in temperatures. Heat favours the slack of a spare route, and
    /// one that is left open seldom closes later.
    /// </summary>
    public const double RouteWeight = 5;

    /// <summary>The temperature of the phases that serve every stop and drop routes.</summary>
    public const double FleetMinimisationTemperature = 1.5;

    /// <summary>The share of the budget after which the search stops trying to serve every stop, and anneals.</summary>
    public const double ServeShare = 0.3;

    /// <summary>The same where only a few stops are still left out.</summary>
    public const double ServeShareWhenNearlyDone = 0.75;

    /// <summary>The share of the budget after which it stops dropping routes.</summary>
    public const double ReduceShare = 0.6;

    /// <summary>The same where routes only have a fixed cost.</summary>
    public const double ReduceShareForCost = 0.25;

    /// <summary>A fixed cost of this many legs is more than the annealing would find its own way to save.</summary>
    public const double HighFixedCost = 10;

    /// <summary>How many stops a ruin aims to remove.</summary>
    public const double MeanRemoved = 11;

    public const double LongestString = 9;

    /// <summary>Routes with windows and more stops than this wind about each other, and take wider ruins.</summary>
    public const double LongRoute = 25;

    public const double MeanRemovedOnLongRoutes = 15;

    public const double LongestStringOnLongRoutes = 20;

    /// <summary>The chance that a string spares a run in its middle.</summary>
    public const double SplitRate = 0.5;

    /// <summary>The chance, at each stop, that the spared run ends.</summary>
    public const double SplitEndRate = 0.07;

    /// <summary>The chance that an insertion passes over a position.</summary>
    public const double BlinkRate = 0.01;

    // The chance of each perturbation in a step.
    public const double SwapTailsRate = 0.25;
    public const double ReversalRate = 0.01;
    public const double RouteRemovalRate = 0.003;
    public const double ReassignRate = 0.03;
    public const double OpenRate = 0.01;

    /// <summary>A tail swap is the best of so many, each with one of a stop's nearest neighbours.</summary>
    public const int SwapTries = 14;

    public const int NeighboursToSwap = 10;

    /// <summary>A tail swap that seems to cost more legs than this is not made.</summary>
    public const double MostSwapCost = 4;

    /// <summary>The legs that it is taken to cost if a tail swap breaks a window.</summary>
    public const double LateSwapCost = 2;

    /// <summary>The chance that a step looks for places on the nearest routes only.</summary>
    public const double NarrowRate = 0.8;

    public const int NarrowNeighbours = 7;

    /// <summary>With more vectors of positions than this, even a wide look keeps to neighbours' routes.</summary>
    public const int MostVectorsToBound = 80;

    public const int WideNeighbours = 20;

    /// <summary>The steps that go to large moves for each ordinary one, where a problem has a use for them.</summary>
    public const double LargeMoveSteps = 0.25;

    /// <summary>The most steps that repair a large move, for each stop that it changed.</summary>
    public const double LargeMoveRepairSteps = 20;

    /// <summary>That repair begins at this temperature, if the annealing has fallen below it.</summary>
    public const double LargeMoveTemperature = 0.3;

    /// <summary>
    /// With fewer steps than this times the stops to the power 1.5, one annealing beats a population.
    /// </summary>
    public const double LeastBudgetForPopulation = 100;

    /// <summary>The size of a population, as a multiple of the root of that figure.</summary>
    public const double PopulationFactor = 0.55;

    public const double LargestPopulation = 40;

    /// <summary>The share of the genetic algorithm's budget that makes the first population.</summary>
    public const double InitialPopulationShare = 0.57;

    /// <summary>The share of its individuals that start afresh.</summary>
    public const double FreshShare = 0.45;

    /// <summary>The first temperature of the others, as a share of the initial temperature.</summary>
    public const double Reheat = 0.45;

    /// <summary>A route exchange takes at most about this share of the vehicles.</summary>
    public const double ExchangeShare = 0.8;

    /// <summary>
    /// The power of an exchange's size by which its unmatched stops are divided. Above 1, it favours large ones.
    /// </summary>
    public const double ExchangeSizeBias = 1.75;

    /// <summary>The steps that repair an offspring, for each unmatched stop.</summary>
    public const double RepairSteps = 45;

    /// <summary>The first temperature of that repair, as a share of the initial temperature.</summary>
    public const double RepairTemperatureShare = 0.12;

    /// <summary>The steps of an offspring's trial, as a share of those.</summary>
    public const double TrialShare = 0.15;

    /// <summary>An offspring fails its trial if it then costs this many legs more than its first parent.</summary>
    public const double TrialMargin = 6;

    /// <summary>
    /// The steps, for each stop, that reheat and anneal an offspring that is only a copy of a parent.
    /// </summary>
    public const double CloneSteps = 20;

    /// <summary>The share of legs in which individuals must differ at first. It falls to 0 by the end.</summary>
    public const double LeastDiversity = 0.2;

    /// <summary>The share of the budget that is kept for a last cooling of the best.</summary>
    public const double PolishShare = 0.05;

    /// <summary>Threads split the problem only if each gets this many stops.</summary>
    public const int LeastStopsInSubproblem = 150;
}
