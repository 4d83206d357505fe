using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Pricing;

namespace Credence.Search.Tours;

/// <summary>Lays out tours' arrays, and touches only those that the rules need.</summary>
internal sealed class TourEditor<TRules>(CrispProblem problem, IRiskRule? risk) : ITourEditor
    where TRules : struct, IRules
{
    private readonly TourPricer<TRules> pricer = new(problem, risk);

    private bool HasSoftWindows => TRules.Extras && problem.HasSoftWindows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hop Between(CrispTravel travel, int from, int to) =>
        TRules.Planar ? travel.OnPlane(from, to) : travel.Between(from, to);

    [MethodImpl(Hot.Path)]
    public void Set(Tour tour, int start, ReadOnlySpan<int> stops, int end)
    {
        MakeRoom(tour, stops.Length);
        tour.Count = stops.Length;
        SetNode(tour, 0, start);
        for (int index = 1; index <= stops.Length + 1; index++)
        {
            SetNode(tour, index, index <= stops.Length ? stops[index - 1] : end);
            SetLeg(tour, index - 1);
        }

        pricer.Price(tour, changedAt: 0);
    }

    [MethodImpl(Hot.Path)]
    public void Insert(Tour tour, int position, int stop)
    {
        MakeRoom(tour, tour.Count + 1);
        Slide(tour, position + 1, position + 2);
        SetNode(tour, position + 1, stop);
        SetLeg(tour, position);
        SetLeg(tour, position + 1);
        pricer.Price(tour, position + 1);
    }

    [MethodImpl(Hot.Path)]
    public void Remove(Tour tour, int index, int count)
    {
        Slide(tour, index + count, index);
        SetLeg(tour, index - 1);
        pricer.Price(tour, index);
    }

    [MethodImpl(Hot.Path)]
    public void Copy(Tour source, Tour target)
    {
        MakeRoom(target, source.Count);
        target.StandIn(source);
        (target.Count, target.Totals) = (source.Count, source.Totals);
        Blocks.Copy(source.Delivered, target.Delivered, problem.Dimensions);
        if (TRules.Extras && risk is not null)
        {
            Blocks.Copy(source.Excess, target.Excess, 2 * problem.Dimensions);
        }

        if (source.Room > 0)
        {
            ForEachArray(source, target, new CopyFirst(source.Count + 2));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetNode(Tour tour, int index, int node)
    {
        tour.Nodes[index] = node;
        CrispTravel travel = tour.Travel;
        if (TRules.Planar || node < travel.Points.Length)
        {
            ref readonly Point point = ref travel.Points[node];
            tour.Lanes.X[index] = (float)(point.X - travel.Origin.X);
            tour.Lanes.Y[index] = (float)(point.Y - travel.Origin.Y);
            if (!TRules.Planar)
            {
                tour.Lanes.Z[index] = (float)(point.Z - travel.Origin.Z);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetLeg(Tour tour, int position)
    {
        Hop hop = Between(tour.Travel, tour.Nodes[position], tour.Nodes[position + 1]);
        tour.Legs[position] = hop;
        tour.Lanes.Price[position] = (float)hop.Price;
        if (TRules.Timed)
        {
            tour.Lanes.Minutes[position] = (float)hop.Minutes;
        }
    }

    /// <summary>Moves the nodes from an index to the end, with their legs and tails, which still hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Slide(Tour tour, int from, int to)
    {
        int count = tour.Count + 2 - from;
        tour.Count += to - from;
        Blocks.Slide(tour.Legs, from, to, count);
        if (TRules.Timed)
        {
            Blocks.Slide(tour.Tails, from, to, count);
        }

        // One loop for all the lanes, since the end of each loop is a branch that cannot be predicted.
        (int offset, int stride) = to < from ? (0, Blocks.Singles) : ((count - 1) & -Blocks.Singles, -Blocks.Singles);
        for (; (uint)offset < (uint)count; offset += stride)
        {
            (int source, int target) = (from + offset, to + offset);
            Blocks.Move(tour.Nodes, source, target);
            Blocks.Move(tour.Lanes.X, source, target);
            Blocks.Move(tour.Lanes.Y, source, target);
            Blocks.Move(tour.Lanes.Price, source, target);
            if (!TRules.Planar)
            {
                Blocks.Move(tour.Lanes.Z, source, target);
            }

            if (TRules.Timed)
            {
                Blocks.Move(tour.Lanes.Minutes, source, target);
                Blocks.Move(tour.Lanes.Due, source, target);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom(Tour tour, int stops)
    {
        if (tour.Room < stops + 2)
        {
            Grow(tour, stops);
        }
    }

    /// <summary>Doubles, so that allocation dies away once the tours have reached their lengths.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(Tour tour, int stops)
    {
        tour.Room = Math.Max(8, 2 * (stops + 2));
        ForEachArray(tour, tour, new Resize(tour.Room));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ForEachArray<TAction>(Tour source, Tour target, TAction action) where TAction : struct, IArrayAction
    {
        action.Apply(source.Nodes, ref target.Nodes);
        action.Apply(source.Legs, ref target.Legs);
        action.Apply(source.Lanes.X, ref target.Lanes.X);
        action.Apply(source.Lanes.Y, ref target.Lanes.Y);
        action.Apply(source.Lanes.Price, ref target.Lanes.Price);
        if (!TRules.Planar)
        {
            action.Apply(source.Lanes.Z, ref target.Lanes.Z);
        }

        if (TRules.Timed)
        {
            action.Apply(source.Heads, ref target.Heads);
            action.Apply(source.Tails, ref target.Tails);
            action.Apply(source.Lanes.Minutes, ref target.Lanes.Minutes);
            action.Apply(source.Lanes.Ready, ref target.Lanes.Ready);
            action.Apply(source.Lanes.Due, ref target.Lanes.Due);
        }

        if (HasSoftWindows)
        {
            action.Apply(source.Lanes.ReadyUnpenalised, ref target.Lanes.ReadyUnpenalised);
            action.Apply(source.Lanes.DueUnpenalised, ref target.Lanes.DueUnpenalised);
        }

        if (TRules.Pickups)
        {
            action.Apply(source.PeaksBefore, ref target.PeaksBefore, problem.Dimensions);
            action.Apply(source.PeaksAfter, ref target.PeaksAfter, problem.Dimensions);
            action.Apply(source.Lanes.DeliveryRoom, ref target.Lanes.DeliveryRoom);
            action.Apply(source.Lanes.PickupRoom, ref target.Lanes.PickupRoom);
        }
    }
}
