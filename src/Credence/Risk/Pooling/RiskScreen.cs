using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Risk;

/// <summary>
/// Settles most routes under a service level by means and variances alone, and an insertion without making it.
/// </summary>
/// <remarks>
/// It serves routes whose risk has no price, so that they are either free or forbidden. A close call gets no verdict.
/// </remarks>
internal sealed class RiskScreen(CrispProblem problem, Distributions distributions, RiskPolicy policy)
{
    private readonly bool hasTimeRisk = problem.IsTimed && distributions.HasUncertainTimes;

    /// <summary>Margins, in standard deviations, at which a risk adds nothing worth counting to another.</summary>
    private readonly double negligible = distributions.HasQuantiles ? 7 : 3.7;

    private double limitOfMargins = double.NaN;

    /// <summary>Margins beyond which the limit is kept, or broken, whatever the skew.</summary>
    private double clearlySafe, clearlyRisky;

    public bool Serves(WorkingRoute route) => !problem.AllowsEarly && !distributions.LoadsHighs
        && !(hasTimeRisk && RouteTiming.MindsWaiting(route));

    /// <summary>
    /// Stands in for <see cref="LoadRisk.LeastWith"/> where there is one dimension: 0 if that is clearly under half the
    /// usual limit, 1 if it is clearly over the limit, and else null.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? Failure(WorkingRoute route, RiskSummary summary, int stop)
    {
        if (distributions.Dimensions > 1 || stop < 0 || policy.IsTightened)
        {
            return null;
        }

        UseLimit(policy.UsualLimit);
        if (!distributions.Capacities[route.Vehicle.Index].HasValue)
        {
            return 0;
        }

        Vector256<double> delivered = summary.Excess[0].Brief + distributions.Deliveries[stop].Brief;
        Vector256<double> collected = summary.Excess[1].Brief + distributions.Pickups[stop].Brief;
        return !IsWithin(-delivered[0], clearlySafe, delivered)
            && !(distributions.HasPickups && IsWithin(-collected[0], clearlySafe, collected)) ? 0
            : clearlyRisky > 0 && IsWithin(1e-6 - delivered[0], clearlyRisky, delivered) ? 1
            : null;
    }

    /// <summary>Whether a route holds; null for a close call.</summary>
    /// <param name="move">A feasible route and a stop that it can take as planned, or −1 for none.</param>
    /// <param name="summary">That of the route without the stop.</param>
    /// <param name="failure">The chance that all deliveries, or all pickups, are too much.</param>
    /// <param name="limit">The chance that is allowed.</param>
    [MethodImpl(HotPath.Options)]
    public bool? Holds(in InsertionMove move, RiskSummary summary, double failure, double limit)
    {
        if (failure > limit)
        {
            return false;
        }

        UseLimit(limit);

        // An extra trip can make a visit late too, so a route that is nearly full has less risk to spend on time.
        double safe = failure < limit / 2 ? clearlySafe : Math.Max(clearlySafe, negligible);
        bool? isPunctual = hasTimeRisk ? IsPunctual(move, safe) : true;
        return isPunctual == true && distributions.HasPickups && MayOverflow(move, summary) ? null : isPunctual;
    }

    /// <summary>The variance of a sum of <see cref="Cumulants.Brief"/>s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double VarianceOf(Vector256<double> sum) => sum[1] + (sum[2] * sum[2]) + (2 * sum[3] * sum[3]);

    /// <summary>Whether a margin is no more than so many standard deviations of a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWithin(double margin, double deviations, Vector256<double> sum) =>
        margin * Math.Abs(margin) <= deviations * deviations * VarianceOf(sum);

    /// <summary>The node at an index of the route with the stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NodeAt(int[] nodes, int index, int inserted, int stop) =>
        index == inserted ? stop : nodes[index > inserted ? index - 1 : index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UseLimit(double limit)
    {
        if (limit != limitOfMargins)
        {
            SetMargins(limit);
        }
    }

    private void SetMargins(double limit)
    {
        double deviate = Math.Max(0, Normal.Deviate(limitOfMargins = limit));
        (clearlySafe, clearlyRisky) = distributions.HasQuantiles
            ? (1 + (1.4 * deviate), 0.4 * deviate)
            : (0.4 + (1.15 * deviate), 0.8 * deviate);
    }

    /// <summary>
    /// No origin of an arrival has a later mean than the last wait, or a larger variance than the last sure wait.
    /// </summary>
    [MethodImpl(HotPath.Options)]
    private bool? IsPunctual(in InsertionMove move, double safe)
    {
        WorkingRoute route = move.Route;
        (int inserted, int end) =
            move.Stop < 0 ? (int.MaxValue - 1, route.Count + 1) : (move.Position + 1, route.Count + 2);
        (Vector256<double> sinceSureWait, Vector256<double> atLastWait) = (default, default);
        (double lag, int from, bool isClear) = (route.Prefixes[0].EarliestEnd, route.Start, true);
        for (int index = 1; ; index++)
        {
            int to = NodeAt(route.Nodes, index, inserted, move.Stop);
            double length = index == inserted ? move.Inward.Length
                : index == inserted + 1 ? move.Outward.Length
                : route.Legs[index > inserted ? index - 2 : index - 1].Length;
            sinceSureWait += distributions.BriefMinutes(route.Period, route.Travel, from, to, length);
            double arrival = lag + sinceSureWait.ToScalar();
            double margin = (index == end ? route.Suffixes[route.Count + 1] : problem.Visits[to]).LatestBegin - arrival;
            if (IsWithin(margin, safe, sinceSureWait))
            {
                if (clearlyRisky > 0 && IsWithin(margin + 1e-9, clearlyRisky, sinceSureWait - atLastWait))
                {
                    return false;
                }

                isClear = false;
            }

            if (index == end)
            {
                return isClear ? true : null;
            }

            if (problem.Windows[to].Opens - arrival is > 0 and double wait)
            {
                bool isSure = !IsWithin(wait, safe, sinceSureWait);
                (lag, sinceSureWait) = isSure ? (arrival + wait, default) : (lag + wait, sinceSureWait);
                atLastWait = sinceSureWait;
            }

            sinceSureWait += distributions.BriefServices[to];
            from = to;
        }
    }

    /// <summary>Whether some pickup brings the load near the capacity.</summary>
    [MethodImpl(HotPath.Options)]
    private bool MayOverflow(in InsertionMove move, RiskSummary summary)
    {
        (WorkingRoute route, int dimensions) = (move.Route, distributions.Dimensions);
        (int inserted, int count) = move.Stop < 0 ? (int.MaxValue, route.Count) : (move.Position + 1, route.Count + 1);
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (!distributions.Capacities[(route.Vehicle.Index * dimensions) + dimension].HasValue)
            {
                continue;
            }

            Cumulants delivered = summary.Excess[2 * dimension];
            Cumulants collected = summary.Excess[(2 * dimension) + 1];
            if (move.Stop >= 0)
            {
                delivered += distributions.Deliveries[(move.Stop * dimensions) + dimension];
                collected += distributions.Pickups[(move.Stop * dimensions) + dimension];
            }

            (double excess, double near) = (delivered.Mean, -negligible * Math.Sqrt((delivered + collected).Variance));
            for (int index = 1; index <= count; index++)
            {
                int own = (NodeAt(route.Nodes, index, inserted, move.Stop) * dimensions) + dimension;
                excess += distributions.Pickups[own].Mean - distributions.Deliveries[own].Mean;
                if (excess > near && distributions.Pickups[own].High > distributions.Deliveries[own].Low)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
