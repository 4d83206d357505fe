using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// Every rule of a problem as a mixed-integer program, and the mapping between its solutions and plans.
/// </summary>
internal sealed class RoutingModel
{
    private readonly SamePlaceSymmetry symmetry;

    public RoutingModel(Problem problem)
    {
        Problem = problem;
        Dimensions = [.. problem.Dimensions.Select(dimension => new LoadDimension(problem, dimension))];
        symmetry = new SamePlaceSymmetry(problem, Dimensions);
        Layers =
        [
            .. Layer.Of(problem).Select(layer => new LayerGraph(layer, Dimensions, symmetry))
                .Where(graph => graph.Arcs.Count > 0)
                .Select(graph => new LayerArcs(Linear, graph)),
        ];
        CostTerms costs = new();
        Skipped = [.. problem.Stops.Select((stop, index) => AddChoiceToServe(stop, index, costs))];
        foreach (LayerArcs arcs in Layers)
        {
            AddDrivingCosts(arcs, costs);
            AddLimits(arcs);
            ScheduleRules.Add(arcs, costs);
        }

        FleetRules.Add(Linear, problem, Layers);
        LeftOut = Sum.Of(
            problem.Stops.Index().Where(stop => stop.Item.SkipPenalty is null), stop => Skipped[stop.Index]);
        Routes = Sum.Of(Layers, arcs => arcs.Count(arcs.All.Where(arc => arc.IsFirst)));
        Cost = costs.Total;
        CostCeiling = costs.Ceiling;
    }

    public Problem Problem { get; }

    public LinearModel Linear { get; } = new();

    public LoadDimension[] Dimensions { get; }

    public LayerArcs[] Layers { get; }

    /// <summary>For each stop, whether it is on no route.</summary>
    public Variable[] Skipped { get; }

    /// <summary>The number of required stops on no route.</summary>
    public Sum LeftOut { get; }

    public Sum Routes { get; }

    /// <summary>The cost. No coefficient is negative.</summary>
    public Sum Cost { get; }

    /// <summary>A cost that no plan passes.</summary>
    public double CostCeiling { get; }

    /// <summary>The plan that a solution stands for.</summary>
    public Plan PlanAt(double[] values)
    {
        int stops = Problem.Stops.Count;
        List<IndexedRoute> routes = [];
        foreach (LayerArcs arcs in Layers)
        {
            foreach (Arc first in arcs.All.Where(arc => arc.IsFirst && IsDriven(arc)))
            {
                List<int> visits = [];
                Arc leg = first;
                for (; !leg.IsLast; leg = arcs.Leaving[leg.To].First(IsDriven))
                {
                    visits.Add(leg.To);
                }

                int? end = leg.To == Arc.OpenEnd ? null : leg.To - stops;
                routes.Add(new IndexedRoute(
                    arcs.Layer.VehicleIndex, 1, arcs.Layer.Period, first.From - stops, end, [.. visits]));
            }

            bool IsDriven(Arc arc) => values[arcs[arc].Index] > 0.5;
        }

        return new Plan(
            FleetRules.WithUnits(routes).OrderBy(route => route.Period).Select(route => route.Named(Problem)));
    }

    /// <summary>
    /// The binary variables that are 1 for a valid plan, or for its like with stops at one place reordered.
    /// </summary>
    public HashSet<Variable> ChoicesOf(CheckedPlan plan) =>
    [
        .. plan.Routes.SelectMany(route => LegsOf(route.Indexed with { Stops = symmetry.Ordered(route.Indexed) })),
        .. Skipped.Where((_, stop) => !plan.Routes.Any(route => route.Indexed.Stops.Contains(stop))),
    ];

    /// <summary>The variables of a route's legs; none if the model has ruled the route out.</summary>
    public Variable[] LegsOf(IndexedRoute route)
    {
        int last = route.End is { } end ? Problem.DepotNode(end) : Arc.OpenEnd;
        int[] nodes = [Problem.DepotNode(route.Start), .. route.Stops, last];
        return Layers.Where(arcs => arcs.Layer.VehicleIndex == route.Vehicle && arcs.Layer.Period == route.Period)
            .Select(arcs => arcs.Along(nodes))
            .FirstOrDefault(legs => legs is not null) ?? [];
    }

    private static void AddDrivingCosts(LayerArcs arcs, CostTerms costs)
    {
        VehicleType vehicle = arcs.Layer.Vehicle;
        foreach (Arc arc in arcs.All)
        {
            double cost = (arc.IsFirst ? vehicle.FixedCost : 0)
                + (vehicle.DistanceCost * arc.Distance)
                + (vehicle.DurationCost * arc.Minutes);
            costs.Add(arc.IsLast ? "return" : "reach", arc.IsLast ? arc.From : arc.To, cost * arcs[arc]);
        }
    }

    private static void AddLimits(LayerArcs arcs)
    {
        foreach (Resource total in arcs.Graph.Totals)
        {
            new Flow(arcs, total).Conserved();
        }

        foreach ((Resource roomLeft, Resource pickups) in arcs.Graph.MixedLoads)
        {
            Flow room = new Flow(arcs, roomLeft).Conserved();
            Flow collected = new Flow(arcs, pickups).Conserved();
            foreach (Arc arc in arcs.All.Where(arc => pickups.Most(arc) > roomLeft.Least(arc)))
            {
                room.AtMostZero(
                    $"{pickups.Name}_fits({arcs.Layer.NameOf(arc)})", collected.Past(0, arc) - room.Past(0, arc));
            }
        }
    }

    private Variable AddChoiceToServe(Stop stop, int index, CostTerms costs)
    {
        string name = LinearModel.SafeName(stop.Id);
        Variable skipped = Linear.Choice($"skip({name})");
        Linear.Equal($"once({name})", Sum.Of(Layers, arcs => arcs.Count(arcs.Arriving[index])) + skipped, 1);
        costs.Add("reach", index, stop.SkipPenalty.GetValueOrDefault() * skipped);
        return skipped;
    }
}
