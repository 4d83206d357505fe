using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Search.Evaluation;

/// <summary>Works out a route's summaries, cost and violations from its nodes and legs, under every rule.</summary>
/// <remarks>Totals are summed afresh and never adjusted, so that no error builds up over millions of steps.</remarks>
internal sealed class RouteEvaluator<TFeatures>(RuleSet rules)
    where TFeatures : struct, IFeatures
{
    private readonly CapacityRule capacity = new(rules.Problem, dimension: 0);
    private readonly TimeWindowRule timeWindows = new(rules.Problem);
    private readonly IRouteRule[] optionalRules = rules.Optional;

    /// <param name="route">A route whose nodes and legs are in place.</param>
    /// <param name="changedAt">The prefixes before it and the suffixes after it still hold; with 0, none do.</param>
    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route, int changedAt)
    {
        (double distance, int missingRoads) = SumLegs(route);
        bool isOverloaded = !capacity.Summarise(route, ref route.Load, TFeatures.Pickups);

        // An empty route's leg may have been anything, so a first stop starts from scratch.
        bool isLate =
            TFeatures.Timed && !timeWindows.Summarise(route, route.Count <= 1 || route.IsInfeasible ? 0 : changedAt);
        route.Totals = default;
        if (route.Count == 0)
        {
            return;
        }

        ref RouteTotals totals = ref route.Totals;
        (totals.Distance, totals.IsOverloaded, totals.IsLate) = (distance, isOverloaded, isLate);
        totals.Cost = route.Vehicle.FixedCost + (route.Vehicle.DistanceCost * distance);
        totals.Violations = missingRoads + (isOverloaded ? 1 : 0) + (isLate ? 1 : 0);
        if (TFeatures.OptionalRules)
        {
            foreach (IRouteRule rule in optionalRules)
            {
                rule.Evaluate(route);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Distance, int MissingRoads) SumLegs(WorkingRoute route)
    {
        (double distance, int missing) = (0, 0);
        foreach (ref readonly CrispLeg leg in route.Legs.AsSpan(0, route.Count + 1))
        {
            distance += leg.Distance;
            if (!TFeatures.Planar && leg.IsMissing)
            {
                missing++;
            }
        }

        return (distance, missing);
    }
}
