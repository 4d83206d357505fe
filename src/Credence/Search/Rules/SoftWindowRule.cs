using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Schedules;

namespace Credence.Search.Rules;

/// <summary>Each minute outside a soft window has a price. A route pays for its cheapest schedule.</summary>
internal sealed class SoftWindowRule(CrispProblem problem) : IRouteRule, IInsertionRule
{
    private readonly OptimalSchedule schedule = new(problem);

    public static IRouteRule? For(CrispProblem problem) => problem.HasSoftWindows ? new SoftWindowRule(problem) : null;

    public RuleSummary NewSummary() => new Summary();

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route)
    {
        Summarise(route);
        route.AddTimeCost(route.Totals.IsLate ? 0 : schedule.Cost(route));
    }

    [MethodImpl(HotPath.Options)]
    public void Evaluate(ref InsertionMove move)
    {
        double? penalties = EarliestSchedule.CostWith(
            problem, move.Route, move.Position, move.Stop, move.Inward.Minutes, move.Outward.Minutes);
        move.Cost = move.Cost + DurationCostRule.CostOf(move) + (penalties ?? 0);
        move.NeedsTrial |= penalties is null;
    }

    /// <summary>The least that the stop's window, by clashing with the others, costs at eight positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Bound(WorkingRoute route, int first, in Detours detours, in FloatStop stop)
    {
        Summary summary = route.Summary<Summary>();
        ref readonly SoftWindow window = ref problem.Windows[stop.Index];
        Vector256<float> begin =
            Vector256.MaxNative(summary.Ready.At(first) + detours.MinutesIn, Vector256.Create((float)window.Opens));
        Vector256<float> latest = Vector256.MinNative(
            summary.Due.At(first) - detours.MinutesOut - Vector256.Create(stop.Service),
            Vector256.Create((float)window.Closes));
        return Vector256.MaxNative(begin - latest, Vector256<float>.Zero) * (float)problem.LeastPenaltyRate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Summarise(WorkingRoute route)
    {
        (Summary summary, SoftWindow[] windows, DurationSegment[] visits) =
            (route.Summary<Summary>(), problem.Windows, problem.Visits);
        double ready = route.Prefixes[0].EarliestEnd;
        double due = route.Suffixes[route.Count + 1].LatestBegin;
        for (int forward = 0, backward = route.Count; backward >= 0; forward++, backward--)
        {
            summary.Ready[forward] = (float)ready;
            summary.Due[backward] = (float)due;
            if (backward > 0)
            {
                (int next, int previous) = (route.Nodes[forward + 1], route.Nodes[backward]);
                ready = double.MaxNative(ready + route.Legs[forward].Minutes, windows[next].Opens) + visits[next].Busy;
                due = double.MinNative(
                    due - route.Legs[backward].Minutes - visits[previous].Busy, windows[previous].Closes);
            }
        }
    }

    /// <summary>
    /// By position: the earliest departure on the leg and the latest arrival at its far end, if no stop were to be
    /// early or late at all.
    /// </summary>
    private sealed class Summary : RuleSummary
    {
        public float[] Ready { get; private set; } = [];

        public float[] Due { get; private set; } = [];

        public override void Resize(int nodes) =>
            (Ready, Due) = (VectorArrays.Resized(Ready, nodes), VectorArrays.Resized(Due, nodes));

        [MethodImpl(HotPath.Options)]
        public override void CopyFrom(RuleSummary source, int nodes)
        {
            Summary other = (Summary)source;
            VectorArrays.Copy(other.Ready, Ready, nodes);
            VectorArrays.Copy(other.Due, Due, nodes);
        }
    }
}
