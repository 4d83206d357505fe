using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Parameters;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Search.Preprocessing;

/// <summary>What the search learns of a problem before it starts. Threads share it and only read.</summary>
internal sealed class SearchContext
{
    private const int LegsForScale = 10;
    private const int StopsForScale = 2_000;

    private readonly Func<IRouteRule>? newRiskRule;
    private readonly FeatureSet? features;

    public SearchContext(
        CrispProblem problem, int threads, Func<IRouteRule>? newRiskRule = null, FeatureSet? features = null)
        : this(problem, Neighbours.Find(problem, threads), threads, newRiskRule, features, legCost: null)
    {
    }

    private SearchContext(
        CrispProblem problem,
        Neighbours neighbours,
        int threads,
        Func<IRouteRule>? newRiskRule,
        FeatureSet? features,
        double? legCost)
    {
        (Problem, this.newRiskRule, this.features) = (problem, newRiskRule, features);
        Neighbours = neighbours;
        Places = PlaceGroups.Find(problem, Neighbours, threads);
        DistanceCost = problem.Vehicles.Average(vehicle => vehicle.DistanceCost);
        TypicalLegCost =
            legCost ?? MeanLegCost(WideNeighbours, (stop, other) => Places?.AreTogether(stop, other) != true);
        ScaleWithinPlaces = Places is null ? 1 : Math.Min(1, MeanLegCost(Neighbours, (_, _) => true) / TypicalLegCost);
        double delivered = problem.Deliveries.Where((_, cell) => cell % problem.Dimensions == 0).Sum();
        OverloadCost = delivered > 0 ? TypicalLegCost * (Places?.Count ?? problem.StopCount) / delivered : 0;
        IsNonMetric = !problem.IsRelaxed && TriangleInequality.IsViolated(problem, Neighbours);
        LikelyUnservable =
            SingleStopBounds.LikelyUnservable(problem, RouteEditorFactory.Create(NewRules()), IsNonMetric);
        DepotDistances = SingleStopBounds.DepotDistances(problem);
        LeastFixedCost = problem.Vehicles.Min(vehicle => vehicle.FixedCost);
        LeastDistanceCost = problem.Vehicles.Min(vehicle => vehicle.DistanceCost);
        MinimisesFleet = problem.FewestRoutesFirst || LeastFixedCost > SearchParameters.HighFixedCost * TypicalLegCost;
        HasWindows = problem.IsTimed
            && problem.Windows.Count(window => double.IsFinite(window.Closes)) > problem.StopCount / 4;
        HasOptionalStops = problem.SkipPenalties.Any(double.IsFinite);
        HasVehicleChoice = problem.Vehicles.Length > 1 || problem.Periods > 1 || problem.Vehicles[0].ChoosesDepots;
        CrispVehicle[] available = Array.FindAll(problem.Vehicles, vehicle => vehicle.Count > 0);
        HasFleetMix = available.Any(vehicle => vehicle.FixedCost > 0) && available.Any(vehicle =>
            vehicle.MaxDuration != available[0].MaxDuration || !vehicle.Capacity.SequenceEqual(available[0].Capacity));
        SpareRoutesPay = HasWindows || HasVehicleChoice || (problem.IsRelaxed && ManyStopsLackRoadFromDepot());
        Orders = new InsertionOrders(problem, DepotDistances);
    }

    public CrispProblem Problem { get; }

    public bool HasRiskRule => newRiskRule is not null;

    public Neighbours Neighbours { get; }

    /// <summary>Null unless many stops share places.</summary>
    public PlaceGroups? Places { get; }

    /// <summary>Neighbours that are not all at the stop's own place.</summary>
    public Neighbours WideNeighbours => Places?.Neighbours ?? Neighbours;

    /// <summary>The share of the temperature that suits a step among the stops of one place.</summary>
    public double ScaleWithinPlaces { get; }

    /// <summary>What a unit of distance costs, on average over the types.</summary>
    public double DistanceCost { get; }

    /// <summary>The usual cost of a leg to a near neighbour, and above 0. Temperatures are measured in it.</summary>
    public double TypicalLegCost { get; }

    /// <summary>About what it costs to move a unit of the first dimension to another route: a leg a stop.</summary>
    public double OverloadCost { get; }

    /// <summary>
    /// Whether adding a stop may well shorten or mend a route, so that the search must pass through broken ones.
    /// </summary>
    public bool IsNonMetric { get; }

    /// <summary>By stop: whether it can hardly be served at all, and deserves only the odd try.</summary>
    public bool[] LikelyUnservable { get; }

    /// <summary>By stop: the least distance of a route for it alone.</summary>
    public double[] DepotDistances { get; }

    /// <summary>Whether it pays to work at driving fewer routes.</summary>
    public bool MinimisesFleet { get; }

    /// <summary>Whether enough stops have a window to shape the routes.</summary>
    public bool HasWindows { get; }

    /// <summary>
    /// The temperature at which any layout of routes can change, in costs of a leg to a near neighbour.
    /// </summary>
    public double InitialTemperature =>
        HasWindows ? SearchParameters.InitialTemperatureWithWindows : SearchParameters.InitialTemperature;

    public bool HasOptionalStops { get; }

    /// <summary>
    /// Whether the same stops could be driven by another type, in another period or from other depots.
    /// </summary>
    public bool HasVehicleChoice { get; }

    /// <summary>Whether vehicles of several sizes have fixed costs to weigh.</summary>
    public bool HasFleetMix { get; }

    /// <summary>Whether good plans often drive more routes than their loads need.</summary>
    public bool SpareRoutesPay { get; }

    public InsertionOrders Orders { get; }

    private double LeastFixedCost { get; }

    private double LeastDistanceCost { get; }

    /// <summary>
    /// The context of a variant of the problem, under the same rules and, if given, at another scale.
    /// </summary>
    public SearchContext For(CrispProblem variant, Neighbours neighbours, int threads, double? legCost) =>
        new(variant, neighbours, threads, newRiskRule, features, legCost);

    /// <summary>The rules for one more thread.</summary>
    public RuleSet NewRules() => new(Problem, newRiskRule?.Invoke(), features);

    /// <summary>No route for this stop alone costs less.</summary>
    public double LeastCostAlone(int stop) => LeastFixedCost + (LeastDistanceCost * DepotDistances[stop]);

    /// <summary>A route is then hard to open, and one that the search has closed seldom comes back.</summary>
    private bool ManyStopsLackRoadFromDepot() => Problem.StopCount / 4
        < Enumerable.Range(0, Problem.StopCount).Count(stop => !Problem.Travel[0].HasRoad(Problem.StopCount, stop));

    private double MeanLegCost(Neighbours neighbours, Func<int, int, bool> counts)
    {
        double durationCost = Problem.Vehicles.Average(vehicle => vehicle.DurationCost);
        (double sum, int legs) = (0, 0);
        for (int stop = 0; stop < Problem.StopCount; stop += 1 + (Problem.StopCount / StopsForScale))
        {
            int enough = legs + LegsForScale;
            foreach (int neighbour in neighbours.Of(stop))
            {
                // Stops at one place say nothing of the scale.
                if (legs < enough && counts(stop, neighbour)
                    && Problem.Travel[0].Between(stop, neighbour) is { Distance: > 0 } leg)
                {
                    sum += (DistanceCost * leg.Distance) + (durationCost * leg.Minutes);
                    legs++;
                }
            }
        }

        return sum > 0 ? sum / legs : 1;
    }
}
