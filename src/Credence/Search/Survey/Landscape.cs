using Credence.Crisp;
using Credence.Search.Pricing;

namespace Credence.Search;

/// <summary>What the search learns of a problem before it starts. Threads share it and only read.</summary>
internal sealed class Landscape
{
    private const int ArcsForScale = 10;
    private const int StopsForScale = 2_000;

    public Landscape(CrispProblem problem, int threads, Func<IRiskRule>? newRiskRule = null, RuleSet? rules = null)
    {
        Problem = problem;
        NewRiskRule = newRiskRule;
        rules ??= RuleSet.Of(problem);
        HotCode = HotCode.For(newRiskRule is null ? rules.Value : rules.Value with { Extras = true });
        Neighbours = new Neighbours(problem, threads);
        DistanceCost = problem.Vehicles.Average(vehicle => vehicle.DistanceCost);
        ArcCost = MeanNearArcCost();
        double delivered = problem.Deliveries.Where((_, cell) => cell % problem.Dimensions == 0).Sum();
        CostOfRoom = delivered > 0 ? ArcCost * problem.StopCount / delivered : 0;
        IsIrregular = Shortcuts.Matter(problem, Neighbours);
        LongShots = LoneTrips.LongShots(problem, HotCode.NewEditor(problem, newRiskRule?.Invoke()), IsIrregular);
        RoundTrips = LoneTrips.ShortestRoundTrips(problem);
        LeastFixedCost = problem.Vehicles.Min(vehicle => vehicle.FixedCost);
        LeastDistanceCost = problem.Vehicles.Min(vehicle => vehicle.DistanceCost);
        RoutesAreDear = problem.FewestRoutesFirst || LeastFixedCost > Tuning.DearFixedCost * ArcCost;
        HasWindows = problem.IsTimed
            && problem.Windows.Count(window => double.IsFinite(window.Closes)) > problem.StopCount / 4;
        HasOptionalStops = problem.SkipPenalties.Any(double.IsFinite);
        HasVehicleChoice = problem.Vehicles.Length > 1 || problem.Periods > 1 || problem.Vehicles[0].ChoosesDepots;
        Orders = new InsertionOrders(problem, RoundTrips);
    }

    public CrispProblem Problem { get; }

    public HotCode HotCode { get; }

    public Func<IRiskRule>? NewRiskRule { get; }

    public Neighbours Neighbours { get; }

    /// <summary>What a unit of distance costs, on average over the types.</summary>
    public double DistanceCost { get; }

    /// <summary>The usual cost of a hop to a near neighbour, and above 0. Temperatures are measured in it.</summary>
    public double ArcCost { get; }

    /// <summary>About what it costs to move a unit of the first dimension to another tour: a hop a stop.</summary>
    public double CostOfRoom { get; }

    /// <summary>
    /// Whether adding a stop may well shorten or mend a route, so that the search must pass through broken ones.
    /// </summary>
    public bool IsIrregular { get; }

    /// <summary>By stop: whether it can hardly be served at all, and deserves only the odd try.</summary>
    public bool[] LongShots { get; }

    /// <summary>By stop: the least distance of a route for it alone.</summary>
    public double[] RoundTrips { get; }

    /// <summary>Whether it pays to work at driving fewer routes.</summary>
    public bool RoutesAreDear { get; }

    /// <summary>Whether enough stops have a window to shape the routes.</summary>
    public bool HasWindows { get; }

    /// <summary>The temperature that melts any layout of routes, in costs of a hop to a near neighbour.</summary>
    public double FullHeat => HasWindows ? Tuning.HotWithWindows : Tuning.Hot;

    public bool HasOptionalStops { get; }

    /// <summary>
    /// Whether the same stops could be driven by another type, in another period or from other depots.
    /// </summary>
    public bool HasVehicleChoice { get; }

    /// <summary>Whether good plans often drive more routes than their loads need.</summary>
    public bool SpareToursPay => HasWindows || HasVehicleChoice;

    public InsertionOrders Orders { get; }

    private double LeastFixedCost { get; }

    private double LeastDistanceCost { get; }

    /// <summary>No route for this stop alone costs less.</summary>
    public double LeastCostAlone(int stop) => LeastFixedCost + (LeastDistanceCost * RoundTrips[stop]);

    private double MeanNearArcCost()
    {
        double durationCost = Problem.Vehicles.Average(vehicle => vehicle.DurationCost);
        (double sum, int arcs) = (0, 0);
        for (int stop = 0; stop < Problem.StopCount; stop += 1 + (Problem.StopCount / StopsForScale))
        {
            int enough = arcs + ArcsForScale;
            foreach (int neighbour in Neighbours.Of(stop))
            {
                // Stops at one place say nothing of the scale.
                if (arcs < enough && Problem.Travel[0].Between(stop, neighbour) is { Price: > 0 } hop)
                {
                    sum += (DistanceCost * hop.Price) + (durationCost * hop.Minutes);
                    arcs++;
                }
            }
        }

        return sum > 0 ? sum / arcs : 1;
    }
}
