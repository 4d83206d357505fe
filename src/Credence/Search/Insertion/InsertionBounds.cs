using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Routes;
using Credence.Search.Rules;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Credence.Search.Insertion;

/// <summary>
/// Bounds the cost of a stop at eight positions at a time, without a branch. It errs only by letting a position
/// through or bounding it low, so it may ignore a rule; <see cref="InsertionEvaluator{TFeatures}"/> has the last word.
/// </summary>
internal sealed class InsertionBounds<TFeatures>(RuleSet rules, CandidatePositions positions)
    where TFeatures : struct, IFeatures
{
    private readonly CrispProblem problem = rules.Problem;
    private readonly SoftWindowRule? softWindows = rules.Optional.OfType<SoftWindowRule>().SingleOrDefault();
    private readonly bool pricesTime = rules.Optional.Any(rule => rule is DurationCostRule or SoftWindowRule);
    private readonly float[] buffer = VectorArrays.New<float>(4 * VectorArrays.Width);
    private FloatStop stop;

    /// <summary>The stop's delivery in the first dimension, erring low.</summary>
    public float Delivery => stop.Delivery;

    /// <summary>Empties the candidate positions, and turns to another stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int nextStop)
    {
        positions.Clear();
        stop.Load<TFeatures>(problem, nextStop);
    }

    /// <summary>Lets through only the positions at which more stops could follow. Returns their minutes.</summary>
    public double AddFollowers(ReadOnlySpan<int> followers) => stop.Append(problem, followers);

    /// <summary>Makes every position of a route a candidate, with a cost that all of them pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(WorkingRoute route, float leastCost)
    {
        if (route.Period != stop.Period)
        {
            stop.Locate(route.Travel, route.Period);
        }

        // The summaries of an infeasible route bound nothing, so each of its positions must be tried.
        bool tryAll = route.IsInfeasible;
        float distanceCost = (float)route.Vehicle.DistanceCost;
        float spareMinutes = TFeatures.Timed ? TimeWindowRule.SpareMinutes(route) : 0;
        DurationCostRule.Bound durationCost = TFeatures.Timed && TFeatures.OptionalRules ? new(route) : default;
        for (int first = 0; first <= route.Count; first += VectorArrays.Width)
        {
            Detours detours = !TFeatures.Planar && route.Travel.Matrix is { } matrix
                ? Detours.InMatrix(route, first, matrix, route.Travel.RowOf(stop.Index), buffer)
                : Detours.InSpace<TFeatures>(route, first, stop);
            Floats bounds =
                (detours.DistanceIn + detours.DistanceOut - route.Vectors.Distance.At(first)) * distanceCost;
            if (TFeatures.OptionalRules)
            {
                bounds += Vector256.Create(leastCost);
            }

            if (TFeatures.Pickups)
            {
                bounds = KeepWhere(CapacityRule.Fits(route, first, stop), bounds);
            }

            if (TFeatures.Timed)
            {
                Floats added = detours.MinutesIn + detours.MinutesOut + Vector256.Create(stop.Service)
                    - route.Vectors.Minutes.At(first);
                if (TFeatures.OptionalRules && pricesTime)
                {
                    Floats penalties =
                        softWindows is null ? Floats.Zero : softWindows.Bound(route, first, detours, stop);
                    bounds += Vector256.MaxNative(durationCost.For(added) + penalties, Floats.Zero);
                }

                Floats overLimit = added - Vector256.Create(spareMinutes);
                bounds = KeepWhere(TimeWindowRule.MayFit(route, first, detours, stop, overLimit), bounds);
            }

            Floats onRoute =
                Vector256.LessThanOrEqual(Vector256<int>.Indices, Vector256.Create(route.Count - first)).AsSingle();
            positions.Add(route, first, KeepWhere(onRoute, tryAll ? Vector256.Create(float.MinValue) : bounds));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats KeepWhere(Floats mask, Floats bounds) =>
        Vector256.ConditionalSelect(mask, bounds, CandidatePositions.Excluded);
}
