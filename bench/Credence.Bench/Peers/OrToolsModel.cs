using Credence.Checking;
using Credence.Methods.Shared;
using Google.OrTools.ConstraintSolver;

namespace Credence.Bench.Peers;

/// <summary>
/// A problem as OR-Tools routing takes it. Costs, loads and durations are registered as native matrices and vectors,
/// and a rule that the problem lacks is left out.
/// </summary>
internal sealed class OrToolsModel : IDisposable
{
    public const Rule Rules = Rule.SeveralDepots | Rule.HardWindows | Rule.Hours | Rule.RouteLimits
        | Rule.NoCoordinates | Rule.FewestVehicles;

    public static readonly string Scope = "the model here has capacity, hard windows, several depots and duration "
        + $"limits, for up to {RulesInUse.MostStops} stops";

    // OR-Tools takes whole numbers. Needs round up and limits down, so that its plans hold in the real ones.
    private const double Scale = 10_000;
    private const double Nudge = 1e-6;
    private const long Unbounded = 1L << 50;

    private readonly Problem problem;
    private readonly (VehicleType Type, int Unit, int Depot)[] fleet;
    private readonly RoutingIndexManager indices;
    private readonly RoutingModel routing;

    public OrToolsModel(Problem problem)
    {
        this.problem = problem;
        HasWindows = problem.Stops.Any(stop => stop.Window != default)
            || problem.Depots.Any(depot => depot.Window != default)
            || problem.Vehicles.Any(type => type.Shift != default);
        fleet =
        [
            .. from each in problem.Vehicles.Index()
               from unit in Enumerable.Range(1, Math.Min(each.Item.Count, MostUseful(each.Item)))
               select (each.Item, unit, problem.DepotsOf(each.Index).Starts[0]),
        ];
        int[] homes = [.. fleet.Select(vehicle => problem.DepotNode(vehicle.Depot))];
        indices = new RoutingIndexManager(Nodes.Count(), fleet.Length, homes, homes);
        routing = new RoutingModel(indices);
        AddCosts();
        AddLoads();
        if (IsTimed)
        {
            AddTimes();
        }
    }

    private bool HasWindows { get; }

    private bool IsTimed => HasWindows || problem.Vehicles.Any(type => type.MaxDuration is not null);

    private IEnumerable<int> Nodes => Enumerable.Range(0, problem.Stops.Count + problem.Depots.Count);

    private string Dimension => problem.Dimensions is [string only] ? only : "";

    public Plan? Solve(RoutingSearchParameters search) => routing.SolveWithParameters(search) is { } found
        ? new Plan(fleet
            .Select((vehicle, at) => new Route(vehicle.Type.Id, StopsOf(at, found)) { Unit = vehicle.Unit })
            .Where(route => route.Stops.Count > 0))
        : null;

    public void Dispose()
    {
        routing.Dispose();
        indices.Dispose();
    }

    private static long Up(double value) => (long)Math.Ceiling((value * Scale) - Nudge);

    private static long Down(double? limit) =>
        (long)Math.Min(Unbounded, Math.Floor((limit * Scale) + Nudge ?? Unbounded));

    /// <summary>Idle vehicles slow every move, so a fleet that only loads limit is cut to well over enough.</summary>
    private int MostUseful(VehicleType type) => IsTimed || CapacityOf(type) is not { } capacity
        ? problem.Stops.Count
        : (int)Math.Min(problem.Stops.Count, (1.3 * problem.Stops.Sum(LoadOf) / capacity) + 4);

    private double? CapacityOf(VehicleType type) => type.Capacity[Dimension]?.At(1 - problem.Credibility);

    private double LoadOf(Stop stop) => stop.Delivery[Dimension]?.At(problem.Credibility) ?? 0;

    private double AtStop(int node, Func<Stop, double> value) =>
        node < problem.Stops.Count ? value(problem.Stops[node]) : 0;

    private long[][] Matrix(Func<int, int, double> value) =>
        [.. Nodes.Select(from => Nodes.Select(to => Up(value(from, to))).ToArray())];

    private void AddCosts()
    {
        (Network network, VehicleType like) = (problem.NetworkIn(0), problem.Vehicles[0]);
        long[][] costs = Matrix((from, to) =>
            like.DistanceCost * (network.Between(from, to)?.Distance.Ranked(problem.Ranking, problem.Beta) ?? 0));
        routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(costs));

        long overAnyPlan = 2L * problem.Stops.Count * costs.Max(row => row.Max());
        long fixedCost = Up(like.FixedCost) + (problem.Objective == Objective.Vehicles ? overAnyPlan : 0);
        routing.SetFixedCostOfAllVehicles(fixedCost);

        // A first plan may not fit a limited fleet. It can then leave stops out at a price, and go on from there.
        if (problem.Vehicles.All(type => type.Count != VehicleType.Unlimited))
        {
            for (int stop = 0; stop < problem.Stops.Count; stop++)
            {
                routing.AddDisjunction([indices.NodeToIndex(stop)], overAnyPlan + fixedCost);
            }
        }
    }

    private void AddLoads()
    {
        int loads = routing.RegisterUnaryTransitVector([.. Nodes.Select(node => Up(AtStop(node, LoadOf)))]);
        routing.AddDimension(loads, 0, Down(CapacityOf(problem.Vehicles[0])), fix_start_cumul_to_zero: true, "load");
    }

    private void AddTimes()
    {
        double level = problem.Credibility;
        long[][] times = Matrix((from, to) =>
            AtStop(from, stop => stop.Service.At(level)) + CheckedLeg.Between(problem, 0, from, to, level).Minutes);
        double? longest = problem.Vehicles[0].MaxDuration;
        if (!HasWindows)
        {
            // With no waiting, a duration is a load like any other, which is much quicker to test than a span.
            routing.AddMatrixDimension(times, Down(longest), fix_start_cumul_to_zero: true, "time");
            return;
        }

        routing.AddDimension(AsCallback(times), Unbounded, Unbounded, fix_start_cumul_to_zero: false, "time");
        RoutingDimension time = routing.GetMutableDimension("time");
        foreach ((int node, Stop stop) in problem.Stops.Index())
        {
            Keep(indices.NodeToIndex(node), stop.Window);
        }

        foreach ((int vehicle, (VehicleType type, _, int depot)) in fleet.Index())
        {
            foreach (long end in new[] { routing.Start(vehicle), routing.End(vehicle) })
            {
                Keep(end, problem.Depots[depot].Window);
                Keep(end, type.Shift);
            }

            if (longest is not null)
            {
                time.SetSpanUpperBoundForVehicle(Down(longest), vehicle);
            }
        }

        void Keep(long index, TimeWindow window) => time.CumulVar(index).SetRange(Up(window.Opens), Down(window.To));
    }

    /// <summary>
    /// OR-Tools 9.15 copies a registered matrix whenever it tests a route's windows, which all but stops it at 1,000
    /// stops. A callback into .NET that looks the time up is much the lesser cost.
    /// </summary>
    private int AsCallback(long[][] times)
    {
        int[] nodes = [.. Enumerable.Range(0, indices.GetNumberOfIndices()).Select(at => indices.IndexToNode(at))];
        return routing.RegisterTransitCallback((from, to) => times[nodes[from]][nodes[to]]);
    }

    private IEnumerable<string> StopsOf(int vehicle, Assignment found)
    {
        for (long at = Next(routing.Start(vehicle)); !routing.IsEnd(at); at = Next(at))
        {
            yield return problem.Stops[indices.IndexToNode(at)].Id;
        }

        long Next(long index) => found.Value(routing.NextVar(index));
    }
}
