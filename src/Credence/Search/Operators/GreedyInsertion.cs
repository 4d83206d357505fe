using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Insertion;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>The recreate: puts each removed stop where it costs least, on a new route, or leaves it out.</summary>
internal sealed class GreedyInsertion(
    SearchContext context,
    IInserter inserter,
    RouteOpener opener,
    RandomNumberGenerator random,
    IRouteVerifier? verifier)
{
    private const double IgnorePenaltyRate = 0.3;
    private const double InfeasibleInsertionRate = 0.3;
    private const int NeighboursForForcedInsertion = 8;

    private readonly CrispProblem problem = context.Problem;
    private readonly WorkingSolution solution = inserter.Solution;

    // With few roads, the only place for a stop may be on a far route or a new one.
    private readonly double narrowRate = context.Problem.IsRelaxed ? 0.5 : SearchParameters.NarrowRate;
    private readonly double openRate = context.Problem.IsRelaxed ? 0.05 : SearchParameters.OpenRate;

    /// <summary>No route is opened past this number.</summary>
    public int MostRoutes { get; set; } = int.MaxValue;

    /// <summary>Places the removed stops, and gives up as soon as the solution is no better than the ceiling.</summary>
    public bool PlaceAll(in Score ceiling)
    {
        Span<int> removed = CollectionsMarshal.AsSpan(solution.Removed);
        Order(removed);

        // Some optional stops pay only together, so now and then they are served whatever the price.
        double penaltyIgnoreRate =
            context.HasOptionalStops && random.Chance(IgnorePenaltyRate) ? 2 * random.NextDouble() : 0;
        bool allowsInfeasible = context.IsNonMetric && random.Chance(InfeasibleInsertionRate);
        bool opening =
            solution.UsedRoutes.Count < MostRoutes && random.Chance(allowsInfeasible ? 0.5 : openRate);
        RouteScope scope = random.Chance(narrowRate) ? RouteScope.Narrow : RouteScope.Wide;
        double margin = solution.MarginUnder(ceiling);
        foreach (int stop in removed)
        {
            bool placed = opening
                ? opener.TryOpenAtRandom(stop, mayBeInfeasible: allowsInfeasible)
                : allowsInfeasible && TryForceBesideNeighbour(stop);
            (opening, allowsInfeasible) = (false, false);
            if (!placed)
            {
                InsertionQuery query = InsertionQuery.Within(margin, scope);
                Place(stop, query, atAnyPrice: penaltyIgnoreRate > 0 && random.Chance(penaltyIgnoreRate));
            }

            margin = solution.MarginUnder(ceiling);
            if (margin <= 0)
            {
                return false;
            }
        }

        if (context.IsNonMetric)
        {
            RetryWhileItHelps(removed);
        }

        return true;
    }

    /// <summary>Places one removed stop, or leaves it out if it has no place or its penalty is less.</summary>
    public bool Place(int stop, InsertionQuery query, bool atAnyPrice = false)
    {
        double limit = atAnyPrice ? query.Limit : double.MinNative(query.Limit, problem.SkipPenalties[stop]);
        if (TryPlace(stop, inserter.Cheapest(stop, query with { Limit = limit })))
        {
            return true;
        }

        solution.Stops.Move(stop, StopAssignments.Unassigned);
        return false;
    }

    /// <summary>Puts a stop at the position found for it, unless a new route costs less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPlace(int stop, in Placement best)
    {
        bool isWorthOpening = problem.FewestRoutesFirst
            ? best.Cost == double.PositiveInfinity
            : context.LeastCostAlone(stop) < best.Cost;
        if (isWorthOpening && !context.LikelyUnservable[stop]
            && solution.UsedRoutes.Count < MostRoutes && opener.TryOpen(stop, best.Cost))
        {
            return true;
        }

        if (best.Route is not { } route)
        {
            return false;
        }

        (bool wasInfeasible, double predicted) = (route.IsInfeasible, route.Cost + best.Cost);
        solution.Insert(route, best.Position, stop);

        // The price of risk is only an estimate until the stop is in place.
        if (!wasInfeasible && !context.HasRiskRule)
        {
            verifier?.Verify(route, predicted);
        }

        return true;
    }

    /// <summary>Puts stops in an order for insertion: by the keys given, or else in one drawn at random.</summary>
    public void Order(Span<int> removed, float[]? by = null)
    {
        random.Shuffle(removed);
        bool crowded = solution.Stops.LeftOut > 0 && random.Chance(0.1);
        if ((by ?? (crowded ? context.Orders.SmallestFirst : context.Orders.Draw(random))) is { } keys)
        {
            InsertionOrders.Sort(removed, keys);
        }

        // Required stops go first, unless an optional one may be the only way to them.
        if (context.HasOptionalStops && !(context.IsNonMetric && random.Chance(0.5)))
        {
            InsertionOrders.Sort(removed, context.Orders.RequiredFirst);
        }
    }

    /// <summary>
    /// Puts a stop beside a neighbour whatever it breaks, in the hope that the stops to come will mend it.
    /// </summary>
    private bool TryForceBesideNeighbour(int stop)
    {
        ReadOnlySpan<int> neighbours = context.Neighbours.Of(stop, NeighboursForForcedInsertion);
        int beside = neighbours.IsEmpty ? stop : random.Pick(neighbours);
        if (solution.RouteOf(beside) is not { } route || !problem.IsCompatible(stop, route.Vehicle, route.Period))
        {
            return false;
        }

        solution.Insert(route, route.IndexOf(beside) - random.NextInt(2), stop);
        return true;
    }

    /// <summary>Where roads are missing, placing one stop can open the way to another that had none.</summary>
    private void RetryWhileItHelps(ReadOnlySpan<int> removed)
    {
        for (bool helped = true; helped;)
        {
            helped = false;
            foreach (int stop in removed)
            {
                if (solution.Stops[stop] == StopAssignments.Unassigned
                    && (problem.IsRequired(stop) || solution.IsInfeasible()))
                {
                    helped |= Place(stop, InsertionQuery.Thorough);
                }
            }
        }
    }
}
