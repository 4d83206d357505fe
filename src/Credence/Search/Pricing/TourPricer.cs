using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>Works out a tour's summaries, cost and flaws from its nodes and legs. Every rule is applied here.</summary>
/// <remarks>Totals are summed afresh and never adjusted, so that no error builds up over millions of steps.</remarks>
internal sealed class TourPricer<TRules>(CrispProblem problem, IRiskRule? risk)
    where TRules : struct, IRules
{
    private readonly LoadRule<TRules> loads = new(problem);
    private readonly TimeRule<TRules> times = new(problem);

    /// <param name="tour">A tour whose nodes and legs are in place.</param>
    /// <param name="changedAt">The heads before this index and the tails after it still hold; with 0, none do.</param>
    [MethodImpl(Hot.Path)]
    public void Price(Tour tour, int changedAt)
    {
        TourTotals totals = SumLegs(tour);
        totals.Flaws += loads.Summarise(tour) ? 0 : 1;
        if (TRules.Timed)
        {
            // An empty tour's leg may have been anything, so a first stop starts from scratch.
            bool inTime = times.Summarise(tour, tour.Count <= 1 || tour.IsFlawed ? 0 : changedAt);
            totals.Flaws += inTime ? 0 : 1;
            totals.TimeCost = TRules.Extras && inTime ? times.Cost(tour) : 0;
        }

        if (TRules.Extras && problem.IsChoosy)
        {
            foreach (int stop in tour.Stops)
            {
                totals.Flaws += problem.Suits(stop, tour.Vehicle, tour.Period) ? 0 : 1;
            }
        }

        totals.Cost = tour.Vehicle.FixedCost + (tour.Vehicle.DistanceCost * totals.Price) + totals.TimeCost;
        tour.Totals = tour.Count == 0 ? default : totals;
        if (TRules.Extras && risk is not null && tour is { Count: > 0, IsFlawed: false })
        {
            double surcharge = risk.Surcharge(tour);
            tour.Totals.Flaws = double.IsFinite(surcharge) ? 0 : 1;
            tour.Totals.Cost += tour.Totals.RiskCost = tour.IsFlawed ? 0 : surcharge;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TourTotals SumLegs(Tour tour)
    {
        (double price, double length, int missing) = (0, 0, 0);
        foreach (ref readonly Hop leg in tour.Legs.AsSpan(0, tour.Count + 1))
        {
            price += leg.Price;
            if (!TRules.Planar && leg.IsMissing)
            {
                missing++;
            }
            else if (TRules.Extras)
            {
                length += leg.Length;
            }
        }

        int tooLong = length > tour.Vehicle.MaxDistance ? 1 : 0;
        return new TourTotals { Price = price, Length = length, Flaws = missing + tooLong };
    }
}
