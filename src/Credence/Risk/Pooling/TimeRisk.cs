using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Risk;

/// <summary>The chance that a tour misses a hard window or ends too late, and when it should leave.</summary>
/// <remarks>
/// Waiting makes an arrival time no plain sum. But it is the latest of several: one from the departure, and one from
/// each window at which the vehicle may have waited. Those <em>origins</em> are followed while they can matter.
/// </remarks>
internal sealed class TimeRisk(CrispProblem problem, Uncertainty uncertainty)
{
    private const int MostOrigins = 6;

    /// <summary>A departure that is put off keeps this many standard deviations before each deadline.</summary>
    private const double DepartureMargin = 3;

    /// <summary>Oldest first, each as a time less what had elapsed by then.</summary>
    private readonly Cumulants[] origins = new Cumulants[MostOrigins + 1];
    private int originCount;

    /// <summary>By index: driving and service from the departure to that door.</summary>
    private Cumulants[] elapsed = [];

    /// <summary>When the tour last assessed should leave.</summary>
    public double Departure { get; private set; }

    /// <summary>
    /// The highest chance of missing any one limit. It may stop at the first that passes <paramref name="enough"/>.
    /// </summary>
    /// <param name="tour">A tour that keeps its limits as planned.</param>
    /// <param name="failures">By index, the chance of an extra depot trip there.</param>
    /// <param name="enough">A chance that settles the matter.</param>
    public double Assess(Tour tour, ReadOnlySpan<double> failures, double enough)
    {
        SumTimes(tour);
        Departure = ChooseDeparture(tour);
        (origins[0], originCount) = (default(Cumulants) + Departure, 1);
        (double worst, double failed, double tripMinutes) = (0, 0, 0);
        for (int index = 1; index <= tour.Count && worst <= enough; index++)
        {
            int stop = tour.Nodes[index];
            worst = Math.Max(worst, Misses(index, problem.Visits[stop].LatestBegin, failed, tripMinutes));
            AddOrigin(index, Math.Min(problem.Windows[stop].Opens, tour.Tails[index].LatestBegin));
            if (failures[index] > 0)
            {
                failed += failures[index];
                tripMinutes = Math.Max(tripMinutes, 2 * tour.Travel.Between(tour.Start, stop).Minutes);
            }
        }

        double deadline = Math.Min(tour.Tails[tour.Count + 1].LatestBegin, Departure + tour.Vehicle.MaxDuration);
        return Departure + PlannedDuration(tour) > deadline
            ? 1
            : Math.Max(worst, Misses(tour.Count + 1, deadline, failed, tripMinutes));
    }

    /// <summary>The duration of the tour last assessed, at the plan's own level.</summary>
    public double PlannedDuration(Tour tour) =>
        Math.Max(tour.Heads[tour.Count + 1].Busy, tour.Heads[tour.Count + 1].EarliestEnd - Departure);

    private void SumTimes(Tour tour)
    {
        if (elapsed.Length < tour.Count + 2)
        {
            elapsed = new Cumulants[2 * (tour.Count + 2)];
        }

        for (int index = 1; index <= tour.Count + 1; index++)
        {
            (int from, int to) = (tour.Nodes[index - 1], tour.Nodes[index]);
            Cumulants drive = uncertainty.Minutes(tour.Period, tour.Travel, from, to, tour.Legs[index - 1]);
            elapsed[index] = index == 1 ? drive : elapsed[index - 1] + uncertainty.Services[from] + drive;
        }
    }

    /// <summary>
    /// Early enough for the slowest first leg; later only where waiting is limited or paid, and then with a margin.
    /// </summary>
    private double ChooseDeparture(Tour tour)
    {
        TimeSegment whole = tour.Heads[tour.Count + 1];
        double departure = problem.Windows[tour.Nodes[1]].Opens - elapsed[1].High;
        if (tour.Vehicle.DurationCost > 0 || double.IsFinite(tour.Vehicle.MaxDuration))
        {
            double later = whole.EarliestEnd - whole.Busy;
            for (int index = 1; index <= tour.Count + 1; index++)
            {
                double limit = (index > tour.Count ? tour.Tails[index] : problem.Visits[tour.Nodes[index]]).LatestBegin;
                ref readonly Cumulants time = ref elapsed[index];
                later = Math.Min(
                    later, limit - Math.Min(time.High, time.Mean + (DepartureMargin * Math.Sqrt(time.Variance))));
            }

            departure = Math.Max(departure, later);
        }

        return Math.Max(tour.Heads[0].EarliestEnd, Math.Min(departure, whole.LatestBegin));
    }

    /// <summary>An extra depot trip on the way counts as a miss wherever it could cause one.</summary>
    private double Misses(int index, double limit, double failed, double tripMinutes)
    {
        if (limit == double.PositiveInfinity)
        {
            return 0;
        }

        (double chance, double variance, bool tripTells) = (0, 0, false);
        Exceedance newer = default;
        for (int origin = originCount - 1; origin >= 0; origin--)
        {
            Cumulants arrival = origins[origin] + elapsed[index];
            Exceedance older = Exceedance.Of(arrival, limit);
            chance += older.Beyond(newer, arrival.Variance - variance);
            tripTells |= failed > 0 && arrival.Mean + Math.Sqrt(Math.Max(0, arrival.Variance)) + tripMinutes > limit;
            (newer, variance) = (older, arrival.Variance);
        }

        return chance + (tripTells ? failed : 0);
    }

    /// <summary>
    /// Drops the origins that surely wait here, and adds this window unless one of them surely does not.
    /// </summary>
    private void AddOrigin(int index, double opens)
    {
        int kept = 0;
        bool mayWait = true;
        foreach (Cumulants origin in origins.AsSpan(0, originCount))
        {
            Cumulants arrival = origin + elapsed[index];
            double wait = opens - arrival.Mean;
            bool certain = wait * wait >= 12 * arrival.Variance || opens <= arrival.Low || opens >= arrival.High;
            mayWait &= wait > 0 || !certain;
            if (wait <= 0 || !certain)
            {
                origins[kept++] = origin;
            }
        }

        originCount = kept;
        if (mayWait || kept == 0)
        {
            originCount = Math.Min(kept, MostOrigins) + 1;
            origins[originCount - 1] = (default(Cumulants) + opens).Without(elapsed[index]);
        }
    }
}
