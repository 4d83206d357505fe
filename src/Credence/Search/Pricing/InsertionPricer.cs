using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>What it costs, exactly, to put a stop at a position: in constant time where the summaries tell.</summary>
internal sealed class InsertionPricer<TRules>(Landscape landscape, TourEditor<TRules> editor, IRiskRule? risk)
    where TRules : struct, IRules
{
    private const double Impossible = double.PositiveInfinity;
    private const int LongestTourTriedThroughout = 48;

    private readonly CrispProblem problem = landscape.Problem;
    private readonly LoadRule<TRules> loads = new(landscape.Problem);
    private readonly Tour trial = Tour.Spare(landscape.Problem);

    /// <summary>Whether the tour could take the stop anywhere, as far as totals tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(Tour tour, int stop) =>
        (!TRules.Extras || problem.Suits(stop, tour.Vehicle, tour.Period)) && loads.CouldFit(tour, stop);

    /// <summary>About what the stop's risk adds at any position of a tour that admits it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Toll(Tour tour, int stop) =>
        TRules.Extras && risk is not null && !tour.IsFlawed ? risk.Toll(tour, stop) : 0;

    /// <summary>The rise in cost, or infinity if a rule would break. The tour must admit the stop.</summary>
    [MethodImpl(Hot.Path)]
    public double Price(Tour tour, int position, int stop)
    {
        if (tour.IsFlawed)
        {
            // A trial at every position of a long tour would take too long, and only a gap is likely to be mended.
            bool isWorthTrying = tour.Count <= LongestTourTriedThroughout || tour.Legs[position].IsMissing;
            return isWorthTrying ? PriceByTrial(tour, position, stop) : Impossible;
        }

        CrispVehicle vehicle = tour.Vehicle;
        Hop inward = TourEditor<TRules>.Between(tour.Travel, tour.Nodes[position], stop);
        Hop outward = TourEditor<TRules>.Between(tour.Travel, stop, tour.Nodes[position + 1]);
        ref readonly Hop replaced = ref tour.Legs[position];
        if ((TRules.Pickups && !loads.Fits(tour, position, stop))
            || ((TRules.Extras || !TRules.Planar)
                && tour.Totals.Length + inward.Length + outward.Length - replaced.Length > vehicle.MaxDistance))
        {
            return Impossible;
        }

        double price = vehicle.DistanceCost * (inward.Price + outward.Price - replaced.Price);
        if (TRules.Timed)
        {
            double duration = Duration(tour, position, stop, inward.Minutes, outward.Minutes);
            if (duration == Impossible || duration > vehicle.MaxDuration)
            {
                return Impossible;
            }

            price += TRules.Extras ? (vehicle.DurationCost * duration) - tour.Totals.TimeCost : 0;
        }

        if (!TRules.Extras)
        {
            return price;
        }

        double? penalties = !problem.HasSoftWindows ? 0
            : risk is null ? PlainSchedule.CostWith(problem, tour, position, stop, inward.Minutes, outward.Minutes)
            : null;
        return penalties is null || risk?.NeedsTrial(tour, position) == true
            ? PriceByTrial(tour, position, stop)
            : price + penalties.Value + Toll(tour, stop);
    }

    /// <summary>The tour's shortest duration with the stop, or infinity if a window would be missed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Duration(Tour tour, int position, int stop, double minutesIn, double minutesOut)
    {
        ref readonly TimeSegment head = ref tour.Heads[position];
        ref readonly TimeSegment visit = ref problem.Visits[stop];
        ref readonly TimeSegment tail = ref tour.Tails[position + 1];
        TimeSegment served = head.Then(minutesIn, visit);
        return head.CanReach(minutesIn, visit) && served.CanReach(minutesOut, tail)
            ? served.Then(minutesOut, tail).ShortestDuration
            : Impossible;
    }

    /// <summary>
    /// Makes the insertion on a copy. Mending a flaw is worth more than any detour, and adding one is refused.
    /// </summary>
    private double PriceByTrial(Tour tour, int position, int stop)
    {
        editor.Copy(tour, trial);
        editor.Insert(trial, position, stop);
        int mended = tour.Totals.Flaws - trial.Totals.Flaws;
        return mended < 0 ? Impossible : trial.Cost - tour.Cost - (mended * 1e6 * landscape.ArcCost);
    }
}
