using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Search.Evaluation;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Rules;
using Credence.Search.Solutions;

namespace Credence.Search.Insertion;

/// <summary>
/// A position on a driven route, and what a stop costs there. With no route, the cost is the limit not beaten.
/// </summary>
internal readonly record struct Placement(WorkingRoute? Route, int Position, double Cost);

/// <summary>Finds where on the driven routes a stop costs least.</summary>
internal interface IInserter
{
    IRouteEditor Editor { get; }

    WorkingSolution Solution { get; }

    /// <summary>The cheapest position for a removed stop.</summary>
    Placement Cheapest(int stop, in InsertionQuery query);

    /// <summary>
    /// The cheapest position for the first of some stops at one place, where the rest seem to fit too.
    /// </summary>
    Placement Cheapest(ReadOnlySpan<int> block, in InsertionQuery query);

    /// <summary>Whether a feasible route stays so with a stop at a position.</summary>
    bool Fits(WorkingRoute route, int position, int stop);
}

/// <summary>Makes the inserter that is compiled for a problem's rules.</summary>
internal sealed class InserterFactory(SearchContext context, RuleSet rules, RandomNumberGenerator random)
    : ISpecialiser<IInserter>
{
    public static IInserter Create(SearchContext context, RandomNumberGenerator random)
    {
        RuleSet rules = context.NewRules();
        return rules.Features.Specialise(new InserterFactory(context, rules, random));
    }

    public IInserter For<TFeatures>() where TFeatures : struct, IFeatures =>
        new Inserter<TFeatures>(context, rules, random);
}

/// <inheritdoc/>
internal sealed class Inserter<TFeatures> : IInserter
    where TFeatures : struct, IFeatures
{
    private const int MostRoutesToCount = 512;

    /// <summary>Estimating a route's risk takes as long as bounding this many vectors of positions.</summary>
    private const int BlocksForRisk = 8;

    private readonly SearchContext context;
    private readonly RandomNumberGenerator random;
    private readonly int blocksForRoute;
    private readonly CandidatePositions positions = new();
    private readonly CandidateRoutes candidates;
    private readonly InsertionBounds<TFeatures> bounds;
    private readonly InsertionEvaluator<TFeatures> evaluator;

    public Inserter(SearchContext context, RuleSet rules, RandomNumberGenerator random)
    {
        RouteEditor<TFeatures> editor = new(rules);
        (this.context, this.random, Editor) = (context, random, editor);
        Solution = new WorkingSolution(context, editor);
        blocksForRoute = context.HasRiskRule ? 1 + BlocksForRisk : 1;
        candidates = new CandidateRoutes(Solution);
        bounds = new InsertionBounds<TFeatures>(rules, positions);
        evaluator = new InsertionEvaluator<TFeatures>(rules, editor, 1e6 * context.TypicalLegCost);
    }

    public IRouteEditor Editor { get; }

    public WorkingSolution Solution { get; }

    [MethodImpl(HotPath.Options)]
    public Placement Cheapest(int stop, in InsertionQuery query)
    {
        bounds.Begin(stop);
        if (query.Scope == RouteScope.Narrow || WouldBoundMany())
        {
            BoundPositions(candidates.Near(NeighboursOf(stop, query)), stop);
            Placement near = EvaluateCandidates(stop, query, followerMinutes: 0);
            if (near.Route is not null || query.Scope != RouteScope.UntilFound)
            {
                return near;
            }

            positions.Clear();
        }

        BoundPositions(candidates.WithRoom(bounds.Delivery), stop);
        return EvaluateCandidates(stop, query, followerMinutes: 0);
    }

    [MethodImpl(HotPath.Options)]
    public Placement Cheapest(ReadOnlySpan<int> block, in InsertionQuery query)
    {
        bounds.Begin(block[0]);
        double minutes = bounds.AddFollowers(block[1..]);
        ReadOnlySpan<int> ids = query.Scope == RouteScope.Narrow || WouldBoundMany()
            ? candidates.Near(NeighboursOf(block[0], query))
            : candidates.WithRoom(bounds.Delivery);
        foreach (ref readonly int id in ids)
        {
            WorkingRoute route = Solution.Fleet[id];
            if (route.Count > 0 && route.Load.Delivered + bounds.Delivery <= route.Vehicle.Capacity[0]
                && evaluator.LeastCost(route, block[^1]) < double.PositiveInfinity)
            {
                BoundPositions(new ReadOnlySpan<int>(in id), block[0]);
            }
        }

        Placement best = EvaluateCandidates(block[0], query, minutes);
        return best with { Cost = best.Cost - (minutes * best.Route?.Vehicle.DurationCost ?? 0) };
    }

    [MethodImpl(HotPath.Options)]
    public bool Fits(WorkingRoute route, int position, int stop) =>
        evaluator.LeastCost(route, stop) < double.PositiveInfinity
        && evaluator.Cost(route, position, stop) < double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> NeighboursOf(int stop, in InsertionQuery query)
    {
        int count =
            query.Scope == RouteScope.Narrow ? SearchParameters.NarrowNeighbours : SearchParameters.WideNeighbours;
        return (query.SeesPastPlace ? context.WideNeighbours : context.Neighbours).Of(stop, count);
    }

    /// <summary>
    /// Where most routes are full, looking at all the others is quick, and finds places that neighbours hide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WouldBoundMany()
    {
        int routes = Solution.UsedRoutes.Count;
        int blocks = (routes * blocksForRoute) + (Solution.OwnStops.Length / VectorArrays.Width);
        return blocks > SearchParameters.MostVectorsToBound
            && (routes > MostRoutesToCount
                || candidates.CountWithRoom(bounds.Delivery) * blocks > SearchParameters.MostVectorsToBound * routes);
    }

    [MethodImpl(HotPath.Options)]
    private void BoundPositions(ReadOnlySpan<int> ids, int stop)
    {
        Fleet fleet = Solution.Fleet;
        foreach (int id in ids)
        {
            WorkingRoute route = fleet[id];
            if (route.Count > 0 && evaluator.LeastCost(route, stop) is < double.PositiveInfinity and double leastCost)
            {
                bounds.Add(route, (float)leastCost);
            }
        }
    }

    [MethodImpl(HotPath.Options)]
    private Placement EvaluateCandidates(int stop, in InsertionQuery query, double followerMinutes)
    {
        Placement best = new(null, 0, query.Limit);
        while (positions.TryTake(best.Cost, out int id, out int position, out float bound))
        {
            WorkingRoute route = Solution.Fleet[id];
            double cost = random.Chance(query.BlinkRate)
                ? double.PositiveInfinity
                : evaluator.Cost(route, position, stop) + (followerMinutes * route.Vehicle.DurationCost);
            if (cost < best.Cost)
            {
                best = new Placement(route, position, cost);

                // No other bound is lower, so nothing else can be better by more than the floats' error.
                if (cost <= bound + (1e-3 * context.TypicalLegCost))
                {
                    break;
                }
            }
        }

        return best;
    }
}
