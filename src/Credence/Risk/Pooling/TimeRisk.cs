using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Risk;

/// <summary>The chance that a route misses a hard window or ends too late, and when it should leave.</summary>
/// <remarks>
/// Waiting makes an arrival time no plain sum. But it is the latest of several: one from the departure, and one from
/// each window at which the vehicle may have waited. Those <em>origins</em> are followed while they can matter.
/// </remarks>
internal sealed class TimeRisk(CrispProblem problem, Distributions distributions)
{
    private const int MostOrigins = 6;

    /// <summary>A departure that is put off keeps this many standard deviations before each deadline.</summary>
    private const double DepartureMargin = 3;

    /// <summary>Oldest first, each as a time less what had elapsed by then.</summary>
    private readonly Cumulants[] origins = new Cumulants[MostOrigins + 1];
    private int originCount;

    /// <summary>By index: driving and service from the departure to that door.</summary>
    private Cumulants[] elapsed = [];

    /// <summary>When the route last assessed should leave.</summary>
    public double Departure { get; private set; }

    /// <summary>
    /// The highest chance of missing any one limit. It may stop at the first that passes <paramref name="enough"/>.
    /// </summary>
    /// <param name="route">A route that keeps its limits as planned.</param>
    /// <param name="failures">By index, the chance of an extra depot trip there.</param>
    /// <param name="enough">A chance that settles the matter.</param>
    public double Assess(WorkingRoute route, ReadOnlySpan<double> failures, double enough)
    {
        SumTimes(route);
        Departure = ChooseDeparture(route);
        (origins[0], originCount) = (default(Cumulants) + Departure, 1);
        (double worst, double failed, double tripMinutes) = (0, 0, 0);
        for (int index = 1; index <= route.Count && worst <= enough; index++)
        {
            int stop = route.Nodes[index];
            worst = Math.Max(worst, Misses(index, problem.Visits[stop].LatestBegin, failed, tripMinutes));
            AddOrigin(index, Math.Min(problem.Windows[stop].Opens, route.Suffixes[index].LatestBegin));
            if (failures[index] > 0)
            {
                failed += failures[index];
                tripMinutes = Math.Max(tripMinutes, 2 * route.Travel.Between(route.Start, stop).Minutes);
            }
        }

        double deadline = Math.Min(route.Suffixes[route.Count + 1].LatestBegin, Departure + route.Vehicle.MaxDuration);
        return Departure + PlannedDuration(route) > deadline
            ? 1
            : Math.Max(worst, Misses(route.Count + 1, deadline, failed, tripMinutes));
    }

    /// <summary>The duration of the route last assessed, at the plan's own level.</summary>
    public double PlannedDuration(WorkingRoute route) =>
        Math.Max(route.Whole.Busy, route.Whole.EarliestEnd - Departure);

    private void SumTimes(WorkingRoute route)
    {
        if (elapsed.Length < route.Count + 2)
        {
            elapsed = new Cumulants[2 * (route.Count + 2)];
        }

        for (int index = 1; index <= route.Count + 1; index++)
        {
            (int from, int to) = (route.Nodes[index - 1], route.Nodes[index]);
            Cumulants drive = distributions.Minutes(route.Period, route.Travel, from, to, route.Legs[index - 1]);
            elapsed[index] = index == 1 ? drive : elapsed[index - 1] + distributions.Services[from] + drive;
        }
    }

    /// <summary>
    /// Early enough for the slowest first leg; later only where waiting is limited or paid, and then with a margin.
    /// </summary>
    private double ChooseDeparture(WorkingRoute route)
    {
        DurationSegment whole = route.Whole;
        double departure = problem.Windows[route.Nodes[1]].Opens - elapsed[1].High;
        if (route.Vehicle.DurationCost > 0 || double.IsFinite(route.Vehicle.MaxDuration))
        {
            double later = whole.EarliestEnd - whole.Busy;
            for (int index = 1; index <= route.Count + 1; index++)
            {
                double limit =
                    (index > route.Count ? route.Suffixes[index] : problem.Visits[route.Nodes[index]]).LatestBegin;
                ref readonly Cumulants time = ref elapsed[index];
                later = Math.Min(
                    later, limit - Math.Min(time.High, time.Mean + (DepartureMargin * Math.Sqrt(time.Variance))));
            }

            departure = Math.Max(departure, later);
        }

        return Math.Max(route.Prefixes[0].EarliestEnd, Math.Min(departure, whole.LatestBegin));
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
