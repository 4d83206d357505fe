using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Crisp;
using Credence.Search.Tours;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Credence.Search.Pricing;

/// <summary>
/// Bounds the price of a stop at eight positions at a time, without a branch. It errs only by letting a position
/// through or pricing it low; <see cref="InsertionPricer{TRules}"/> has the last word.
/// </summary>
internal sealed class PositionScreen<TRules>(CrispProblem problem, Shortlist shortlist)
    where TRules : struct, IRules
{
    private readonly float[] buffer = Blocks.New<float>(4 * Blocks.Width);
    private int stop;
    private int period;
    private Spot spot;
    private float delivery, pickup, service, earliestEnd, latestBegin;

    /// <summary>The stop's delivery in the first dimension, erring low.</summary>
    public float Delivery => delivery;

    /// <summary>Empties the shortlist, and turns to another stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int nextStop)
    {
        shortlist.Clear();
        (stop, period, spot) = (nextStop, 0, new Spot(problem.Travel[0], nextStop));
        delivery = (float)problem.Deliveries[stop * problem.Dimensions] * (1 - Spot.Blur);
        if (TRules.Pickups)
        {
            pickup = (float)problem.Pickups[stop * problem.Dimensions] * (1 - Spot.Blur);
        }

        if (TRules.Timed)
        {
            ref readonly TimeSegment visit = ref problem.Visits[stop];
            (service, earliestEnd, latestBegin) =
                ((float)visit.Busy, (float)visit.EarliestEnd, (float)visit.LatestBegin);
        }
    }

    /// <summary>Adds every position of a tour to the shortlist, with a toll that all of them pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Screen(Tour tour, float toll)
    {
        if (tour.Period != period)
        {
            (period, spot) = (tour.Period, new Spot(tour.Travel, stop));
        }

        // The summaries of a flawed tour bound nothing, so each of its positions must be tried.
        bool tryAll = tour.IsFlawed;
        float distanceCost = (float)tour.Vehicle.DistanceCost;
        Clock clock = TRules.Timed ? new Clock(tour) : default;
        for (int first = 0; first <= tour.Count; first += Blocks.Width)
        {
            Detours detours = !TRules.Planar && tour.Travel.Matrix is { } matrix
                ? Detours.InMatrix(tour, first, matrix.Around(tour.Travel.RowOf(stop)), buffer)
                : Detours.InSpace<TRules>(tour, first, spot);
            Floats bounds = (detours.PriceIn + detours.PriceOut - tour.Lanes.Price.At(first)) * distanceCost;
            if (TRules.Extras)
            {
                bounds += Vector256.Create(toll);
            }

            if (TRules.Pickups)
            {
                bounds = KeepWhere(LoadFits(tour, first), bounds);
            }

            if (TRules.Timed)
            {
                bounds = TRules.Extras ? bounds + TimeCosts(tour, first, detours, clock) : bounds;
                bounds = KeepWhere(InTime(tour, first, detours, clock), bounds);
            }

            Floats onTour =
                Vector256.LessThanOrEqual(Vector256<int>.Indices, Vector256.Create(tour.Count - first)).AsSingle();
            shortlist.Add(tour, first, KeepWhere(onTour, tryAll ? Vector256.Create(float.MinValue) : bounds));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats KeepWhere(Floats mask, Floats bounds) =>
        Vector256.ConditionalSelect(mask, bounds, Shortlist.Excluded);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats LoadFits(Tour tour, int first) =>
        Vector256.GreaterThanOrEqual(tour.Lanes.DeliveryRoom.At(first), Vector256.Create(delivery))
        & Vector256.GreaterThanOrEqual(tour.Lanes.PickupRoom.At(first), Vector256.Create(pickup));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats InTime(Tour tour, int first, in Detours detours, in Clock clock)
    {
        Floats arrival = tour.Lanes.Ready.At(first) + detours.MinutesIn;
        Floats leaving = Vector256.MaxNative(arrival + Vector256.Create(service), Vector256.Create(earliestEnd));
        Floats onward = leaving + detours.MinutesOut;
        Floats overrun = Vector256.MaxNative(
            Vector256.MaxNative(arrival - Vector256.Create(latestBegin), onward - tour.Lanes.Due.At(first)),
            AddedMinutes(tour, first, detours) - Vector256.Create(clock.SpareMinutes));
        return Vector256.LessThanOrEqual(overrun, (onward * Spot.Blur) + Vector256.Create(spot.MinutesInDoubt));
    }

    /// <summary>
    /// The tour will pay at least for its added minutes and for any clash of soft windows, less what it now pays
    /// for waiting and penalties.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats TimeCosts(Tour tour, int first, in Detours detours, in Clock clock)
    {
        Floats costs = (AddedMinutes(tour, first, detours) * clock.MinuteCost) - Vector256.Create(clock.Avoidable);
        if (problem.HasSoftWindows)
        {
            ref readonly SoftWindow window = ref problem.Windows[stop];
            Floats begin = Vector256.MaxNative(
                tour.Lanes.ReadyUnpenalised.At(first) + detours.MinutesIn, Vector256.Create((float)window.Opens));
            Floats latest = Vector256.MinNative(
                tour.Lanes.DueUnpenalised.At(first) - detours.MinutesOut - Vector256.Create(service),
                Vector256.Create((float)window.Closes));
            costs += Vector256.MaxNative(begin - latest, Floats.Zero) * (float)problem.LeastPenaltyRate;
        }

        return Vector256.MaxNative(costs, Floats.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats AddedMinutes(Tour tour, int first, in Detours detours) =>
        detours.MinutesIn + detours.MinutesOut + Vector256.Create(service) - tour.Lanes.Minutes.At(first);

    /// <summary>What holds for the times of all of a tour's positions.</summary>
    private readonly struct Clock
    {
        public readonly float SpareMinutes, MinuteCost;

        /// <summary>What it pays for waiting and penalties.</summary>
        public readonly float Avoidable;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Clock(Tour tour)
        {
            double busy = tour.Heads[tour.Count + 1].Busy;
            (SpareMinutes, MinuteCost) = ((float)(tour.Vehicle.MaxDuration - busy), (float)tour.Vehicle.DurationCost);
            Avoidable = (float)(tour.Totals.TimeCost - (tour.Vehicle.DurationCost * busy));
        }
    }
}
