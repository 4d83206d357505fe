using Credence.Methods.Mip;
using Google.OrTools.Sat;

namespace Credence.Methods.Exact;

/// <summary>
/// Searches the same choices with CP-SAT, by propagation and learnt clauses. Where windows decide which orders are
/// possible, fractional routes average their times and bound little, and this is by far the quicker proof.
/// </summary>
/// <remarks>Numbers are rounded in the plan's favour, so its bounds hold, and the checker has the last word.</remarks>
internal sealed class CpSatSearch
{
    private const double UnitsInResource = 1e6;
    private const double UnitsInObjective = 1e10;
    private const long ConflictsInStep = 500;
    private const long MostSteps = 1000;

    private readonly CpModel clauses = new();
    private readonly IntVar?[] columns;

    private CpSatSearch(RoutingModel model)
    {
        columns = [.. model.Linear.Variables.Select(Column)];
        foreach (Row row in model.Linear.Rows.Where(IsWhole))
        {
            clauses.AddLinearConstraint(
                Rounded(row.Sum, resolution: 1), row.IsEquation ? (long)row.Limit : long.MinValue, (long)row.Limit);
        }

        foreach (LayerArcs arcs in model.Layers)
        {
            AddResources(arcs);
        }

        AddCircuits(model);
    }

    /// <summary>Whether it would help, and knows every rule and cost in play: it has no notion of waiting.</summary>
    public static bool Applies(RoutingModel model, Sum objective) =>
        model.Layers.Any(arcs => arcs.Graph.Clock is not null)
        && model.Layers.All(arcs => arcs.Graph.Clock is null || arcs.Graph.Duration is null)
        && objective.Terms.All(term => term.Variable.IsInteger);

    public static SolverResult Run(RoutingModel model, SolverCall call) => new CpSatSearch(model).Solve(call);

    private static bool IsWhole(Row row) =>
        row.Sum.Terms.All(term => term.Variable.IsInteger && double.IsInteger(term.Coefficient));

    private static long Down(double value, double resolution) => (long)Math.Floor(value / resolution);

    private IntVar? Column(Variable variable) =>
        variable.IsBinary ? clauses.NewBoolVar("")
        : variable.IsInteger ? clauses.NewIntVar(0, (long)variable.Most, "")
        : null;

    private LinearExpr Rounded(Sum sum, double resolution) => LinearExpr.WeightedSum(
        sum.Terms.Select(term => columns[term.Variable.Index]),
        sum.Terms.Select(term => Down(term.Coefficient, resolution)));

    /// <summary>
    /// Says again, in a form that propagates far better, that routes are loops through one merged depot.
    /// </summary>
    private void AddCircuits(RoutingModel model)
    {
        MultipleCircuitConstraint circuits = clauses.AddMultipleCircuit();
        foreach (IGrouping<(int From, int To), Variable> leg in model.Layers
            .SelectMany(arcs => arcs.All, (arcs, arc) => (Arc: arc, Driven: arcs[arc]))
            .GroupBy(
                each => (each.Arc.IsFirst ? 0 : each.Arc.From + 1, each.Arc.IsLast ? 0 : each.Arc.To + 1),
                each => each.Driven))
        {
            circuits.AddArc(leg.Key.From, leg.Key.To, Any(Sum.Of(leg, driven => driven)));
        }

        foreach ((int stop, Variable skipped) in model.Skipped.Index())
        {
            circuits.AddArc(stop + 1, stop + 1, Any(skipped));
        }
    }

    private void AddResources(LayerArcs arcs)
    {
        foreach (Resource resource in arcs.Graph.Independent)
        {
            AddResource(arcs, resource, ResolutionFor(arcs, resource));
        }

        foreach ((Resource roomLeft, Resource pickups) in arcs.Graph.MixedLoads)
        {
            double resolution = ResolutionFor(arcs, roomLeft);
            Dictionary<int, IntVar> room = AddResource(arcs, roomLeft, resolution);
            foreach ((int stop, IntVar collected) in AddResource(arcs, pickups, resolution))
            {
                clauses.Add(collected <= room[stop]).OnlyEnforceIf(Any(arcs.Count(arcs.Arriving[stop])));
            }
        }
    }

    private static double ResolutionFor(LayerArcs arcs, Resource resource)
    {
        (double least, double most) = resource.Over(arcs.All);
        return Math.Max(NumericTolerance.Around(most), (most - least) / UnitsInResource);
    }

    /// <summary>Whether one is made, of choices that exclude each other.</summary>
    private BoolVar Any(Sum choices)
    {
        BoolVar any = clauses.NewBoolVar("");
        clauses.Add(Rounded(choices, resolution: 1) == any);
        return any;
    }

    /// <summary>
    /// Gives each stop the resource's value on leaving it. Its limits spare the checker's tolerance.
    /// </summary>
    private Dictionary<int, IntVar> AddResource(LayerArcs arcs, Resource resource, double resolution)
    {
        Dictionary<int, IntVar> values = arcs.Stops.ToDictionary(stop => stop, stop => clauses.NewIntVar(
            Down(arcs.Leaving[stop].Min(resource.Least), resolution), arcs.Leaving[stop].Max(Most), ""));
        foreach (Arc arc in arcs.All)
        {
            BoolVar driven = (BoolVar)columns[arcs[arc].Index]!;
            if (arc.IsFirst)
            {
                clauses.Add(values[arc.To] >= Down(resource.Least(arc) + resource.Gain(arc), resolution))
                    .OnlyEnforceIf(driven);
            }
            else if (arc.IsLast)
            {
                clauses.Add(values[arc.From] <= Most(arc)).OnlyEnforceIf(driven);
            }
            else
            {
                clauses.Add(values[arc.To] >= values[arc.From] + Down(resource.Gain(arc), resolution))
                    .OnlyEnforceIf(driven);
            }
        }

        return values;

        long Most(Arc arc) => Down(resource.Most(arc), resolution) + 2;
    }

    private SolverResult Solve(SolverCall call)
    {
        double largest = call.Objective.Terms.Select(term => term.Coefficient).DefaultIfEmpty().Max();
        double resolution = call.Objective.Terms.All(term => double.IsInteger(term.Coefficient))
            ? 1
            : largest / UnitsInObjective;
        long known = call.Objective.Terms.Where(term => call.Known.Contains(term.Variable))
            .Sum(term => Down(term.Coefficient, resolution));
        LinearExpr objective = Rounded(call.Objective, resolution);
        clauses.Add(objective < known);
        clauses.Minimize(objective);

        long conflicts = ConflictsInStep * Math.Min(MostSteps, call.Budget.StepsLeft);
        using CpSolver solver = new()
        {
            StringParameters = FormattableString.Invariant($"""
                num_workers: 1
                linearization_level: 0
                catch_sigint_signal: false
                random_seed: {call.Seed & int.MaxValue}
                max_number_of_conflicts: {conflicts}
                max_time_in_seconds: {Math.Max(0, call.Seconds / 2):F3}
                """),
        };
        CpSolverStatus status = call.Budget.Run(() => solver.Solve(clauses), solver.StopSearch);
        call.Budget.Spend(1 + (solver.NumConflicts() / ConflictsInStep));
        return status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new SolverResult(
                Array.ConvertAll(columns, column => column is null ? 0.0 : solver.Value(column)),
                solver.BestObjectiveBound * resolution,
                status == CpSolverStatus.Optimal),
            CpSolverStatus.Infeasible => new SolverResult(null, known * resolution, IsFinal: true),
            _ => SolverResult.Nothing,
        };
    }
}
