using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Search.Evaluation;

/// <summary>Makes the editor that is compiled for a set of rules.</summary>
internal sealed class RouteEditorFactory(RuleSet rules) : ISpecialiser<IRouteEditor>
{
    public static IRouteEditor Create(RuleSet rules) => rules.Features.Specialise(new RouteEditorFactory(rules));

    public IRouteEditor For<TFeatures>() where TFeatures : struct, IFeatures => new RouteEditor<TFeatures>(rules);
}

/// <summary>Lays out routes' arrays, and touches only those that the rules need.</summary>
internal sealed class RouteEditor<TFeatures>(RuleSet rules) : IRouteEditor
    where TFeatures : struct, IFeatures
{
    private readonly RouteEvaluator<TFeatures> evaluator = new(rules);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CrispLeg Between(CrispTravel travel, int from, int to) =>
        TFeatures.Planar ? travel.OnPlane(from, to) : travel.Between(from, to);

    [MethodImpl(HotPath.Options)]
    public void Set(WorkingRoute route, int start, ReadOnlySpan<int> stops, int end)
    {
        EnsureCapacity(route, stops.Length);
        route.Count = stops.Length;
        SetNode(route, 0, start);
        for (int index = 1; index <= stops.Length + 1; index++)
        {
            SetNode(route, index, index <= stops.Length ? stops[index - 1] : end);
            SetLeg(route, index - 1);
        }

        evaluator.Evaluate(route, changedAt: 0);
    }

    [MethodImpl(HotPath.Options)]
    public void Insert(WorkingRoute route, int position, int stop)
    {
        EnsureCapacity(route, route.Count + 1);
        Slide(route, position + 1, position + 2);
        SetNode(route, position + 1, stop);
        SetLeg(route, position);
        SetLeg(route, position + 1);
        evaluator.Evaluate(route, position + 1);
    }

    [MethodImpl(HotPath.Options)]
    public void Remove(WorkingRoute route, int index, int count)
    {
        Slide(route, index + count, index);
        SetLeg(route, index - 1);
        evaluator.Evaluate(route, index);
    }

    [MethodImpl(HotPath.Options)]
    public void Copy(WorkingRoute source, WorkingRoute target)
    {
        EnsureCapacity(target, source.Count);
        target.TakeVehicleOf(source);
        (target.Count, target.Totals) = (source.Count, source.Totals);
        target.Load.Delivered = source.Load.Delivered;
        if (source.NodeCapacity > 0)
        {
            ForEachArray(source, target, new CopyFirst(source.Count + 2));
            for (int index = 0; TFeatures.OptionalRules && index < source.Summaries.Length; index++)
            {
                target.Summaries[index].CopyFrom(source.Summaries[index], source.Count + 2);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetNode(WorkingRoute route, int index, int node)
    {
        route.Nodes[index] = node;
        CrispTravel travel = route.Travel;
        if (TFeatures.Planar || node < travel.Points.Length)
        {
            ref readonly Point point = ref travel.Points[node];
            route.Vectors.X[index] = (float)(point.X - travel.Origin.X);
            route.Vectors.Y[index] = (float)(point.Y - travel.Origin.Y);
            if (!TFeatures.Planar)
            {
                route.Vectors.Z[index] = (float)(point.Z - travel.Origin.Z);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetLeg(WorkingRoute route, int position)
    {
        CrispLeg leg = Between(route.Travel, route.Nodes[position], route.Nodes[position + 1]);
        route.Legs[position] = leg;
        route.Vectors.Distance[position] = (float)leg.Distance;
        if (TFeatures.Timed)
        {
            route.Vectors.Minutes[position] = (float)leg.Minutes;
        }
    }

    /// <summary>Moves the nodes from an index to the end, with their legs and suffixes, which still hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Slide(WorkingRoute route, int from, int to)
    {
        int count = route.Count + 2 - from;
        route.Count += to - from;
        VectorArrays.Slide(route.Legs, from, to, count);
        if (TFeatures.Timed)
        {
            VectorArrays.Slide(route.Suffixes, from, to, count);
        }

        // One loop for all the arrays, since the end of each loop is a branch that cannot be predicted.
        (int offset, int stride) = to < from
            ? (0, VectorArrays.FloatsPerMove)
            : ((count - 1) & -VectorArrays.FloatsPerMove, -VectorArrays.FloatsPerMove);
        for (; (uint)offset < (uint)count; offset += stride)
        {
            (int source, int target) = (from + offset, to + offset);
            VectorArrays.Move(route.Nodes, source, target);
            VectorArrays.Move(route.Vectors.X, source, target);
            VectorArrays.Move(route.Vectors.Y, source, target);
            VectorArrays.Move(route.Vectors.Distance, source, target);
            if (!TFeatures.Planar)
            {
                VectorArrays.Move(route.Vectors.Z, source, target);
            }

            if (TFeatures.Timed)
            {
                VectorArrays.Move(route.Vectors.Minutes, source, target);
                VectorArrays.Move(route.Vectors.Due, source, target);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EnsureCapacity(WorkingRoute route, int stops)
    {
        if (route.NodeCapacity < stops + 2)
        {
            Grow(route, stops);
        }
    }

    /// <summary>Doubles, so that allocation dies away once the routes have reached their lengths.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(WorkingRoute route, int stops)
    {
        if (route.NodeCapacity == 0)
        {
            route.Summaries = [.. rules.Optional.Select(rule => rule.NewSummary()).OfType<RuleSummary>()];
        }

        route.NodeCapacity = Math.Max(8, 2 * (stops + 2));
        ForEachArray(route, route, new Resize(route.NodeCapacity));
        foreach (RuleSummary summary in route.Summaries)
        {
            summary.Resize(route.NodeCapacity);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForEachArray<TAction>(WorkingRoute source, WorkingRoute target, TAction action)
        where TAction : struct, IArrayAction
    {
        action.Apply(source.Nodes, ref target.Nodes);
        action.Apply(source.Legs, ref target.Legs);
        action.Apply(source.Vectors.X, ref target.Vectors.X);
        action.Apply(source.Vectors.Y, ref target.Vectors.Y);
        action.Apply(source.Vectors.Distance, ref target.Vectors.Distance);
        if (!TFeatures.Planar)
        {
            action.Apply(source.Vectors.Z, ref target.Vectors.Z);
        }

        if (TFeatures.Timed)
        {
            action.Apply(source.Prefixes, ref target.Prefixes);
            action.Apply(source.Suffixes, ref target.Suffixes);
            action.Apply(source.Vectors.Minutes, ref target.Vectors.Minutes);
            action.Apply(source.Vectors.Ready, ref target.Vectors.Ready);
            action.Apply(source.Vectors.Due, ref target.Vectors.Due);
        }

        if (TFeatures.Pickups)
        {
            action.Apply(source.Load.PeaksBefore, ref target.Load.PeaksBefore);
            action.Apply(source.Load.PeaksAfter, ref target.Load.PeaksAfter);
            action.Apply(source.Vectors.DeliveryRoom, ref target.Vectors.DeliveryRoom);
            action.Apply(source.Vectors.PickupRoom, ref target.Vectors.PickupRoom);
        }
    }
}
