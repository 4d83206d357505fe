using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Search.Evaluation;

/// <summary>What it costs, exactly, to put a stop at a position: in constant time where the summaries tell.</summary>
/// <param name="rules">The thread's rules.</param>
/// <param name="editor">The editor that applies them.</param>
/// <param name="violationCost">What mending a violation is worth, which must be more than any detour.</param>
internal sealed class InsertionEvaluator<TFeatures>(RuleSet rules, RouteEditor<TFeatures> editor, double violationCost)
    where TFeatures : struct, IFeatures
{
    private const double Impossible = double.PositiveInfinity;
    private const int LongestRouteTriedThroughout = 48;

    private readonly CapacityRule capacity = new(rules.Problem, dimension: 0);
    private readonly TimeWindowRule timeWindows = new(rules.Problem);
    private readonly IStopFilter[] filters = [.. rules.Optional.OfType<IStopFilter>()];
    private readonly IInsertionRule[] insertionRules = [.. rules.Optional.OfType<IInsertionRule>()];
    private readonly WorkingRoute trial = WorkingRoute.Scratch(rules.Problem);

    /// <summary>What the stop adds at any position, beside its detour; infinite if the route cannot take it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastCost(WorkingRoute route, int stop)
    {
        double cost = capacity.CouldFit(route, route.Load, stop, TFeatures.Pickups) ? 0 : Impossible;
        for (int index = 0; TFeatures.OptionalRules && index < filters.Length && cost < Impossible; index++)
        {
            cost += filters[index].LeastCost(route, stop);
        }

        return cost;
    }

    /// <summary>The rise in cost, or infinity if a rule would break. <see cref="LeastCost"/> must be finite.</summary>
    [MethodImpl(HotPath.Options)]
    public double Cost(WorkingRoute route, int position, int stop)
    {
        if (route.IsInfeasible)
        {
            // A trial at every position of a long route would take too long, and only a gap is likely to be mended.
            bool isWorthTrying = route.Count <= LongestRouteTriedThroughout || route.Legs[position].IsMissing;
            return isWorthTrying ? CostByTrial(route, position, stop) : Impossible;
        }

        CrispLeg inward = RouteEditor<TFeatures>.Between(route.Travel, route.Nodes[position], stop);
        CrispLeg outward = RouteEditor<TFeatures>.Between(route.Travel, stop, route.Nodes[position + 1]);
        if ((!TFeatures.Planar && (inward.IsMissing || outward.IsMissing))
            || (TFeatures.Pickups && !capacity.FitsAt(route, route.Load, position, stop)))
        {
            return Impossible;
        }

        double duration =
            TFeatures.Timed ? timeWindows.DurationWith(route, position, stop, inward.Minutes, outward.Minutes) : 0;
        if (duration == Impossible)
        {
            return Impossible;
        }

        double cost = route.Vehicle.DistanceCost * (inward.Distance + outward.Distance - route.Legs[position].Distance);
        if (!TFeatures.OptionalRules || insertionRules.Length == 0)
        {
            return cost;
        }

        InsertionMove move;
        (move.Route, move.Position, move.Stop, move.Inward, move.Outward) = (route, position, stop, inward, outward);
        (move.Duration, move.Cost, move.NeedsTrial) = (duration, cost, false);
        foreach (IInsertionRule rule in insertionRules)
        {
            rule.Evaluate(ref move);
            if (move.Cost == Impossible)
            {
                return Impossible;
            }
        }

        return move.NeedsTrial ? CostByTrial(route, position, stop) : move.Cost;
    }

    /// <summary>Makes the insertion on a copy. One that adds a violation is refused.</summary>
    private double CostByTrial(WorkingRoute route, int position, int stop)
    {
        editor.Copy(route, trial);
        editor.Insert(trial, position, stop);
        int mended = route.Totals.Violations - trial.Totals.Violations;
        return mended < 0 ? Impossible : trial.Cost - route.Cost - (mended * violationCost);
    }
}
