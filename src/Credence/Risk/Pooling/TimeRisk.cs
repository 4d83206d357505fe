using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Risk;

/// <summary>The chance that a route misses a hard window or ends too late, under a timing that suits it.</summary>
/// <remarks>
/// Waiting makes an arrival time no plain sum. But it is the latest of several: one from the departure, and one from
/// each window at which the vehicle may have waited. Those <em>origins</em> are followed while they can matter.
/// </remarks>
internal sealed class TimeRisk(CrispProblem problem, Distributions distributions)
{
    private const int MostOrigins = 6;

    /// <summary>
    /// The share of the limit on risk that a timing leaves to each origin: first as usual, then in the further tries.
    /// Origins add up, so a route with several needs a small share.
    /// </summary>
    private static readonly double[] Aims = [0.5, 0.9, 0.4, 0.1];

    /// <summary>Oldest first, each as a time less what had elapsed by then.</summary>
    private readonly Cumulants[] origins = new Cumulants[MostOrigins + 1];
    private readonly double[] deviates = new double[Aims.Length];
    private double limitOfDeviates = double.NaN;
    private int originCount;

    /// <summary>That of the route last assessed.</summary>
    public RouteTiming Timing { get; } = new(problem, distributions);

    /// <summary>
    /// The highest chance of missing any one deadline, under the first timing that keeps it within the limit. If none
    /// does, the result is only known to be over the limit.
    /// </summary>
    /// <param name="route">A route that keeps its limits as planned.</param>
    /// <param name="failures">By index, the chance of an extra depot trip there.</param>
    /// <param name="limit">The chance that is allowed.</param>
    public double Assess(WorkingRoute route, ReadOnlySpan<double> failures, double limit)
    {
        if (limit != limitOfDeviates)
        {
            SetDeviates(limit);
        }

        Timing.Begin(route);
        Timing.ChooseUsual(route, deviates[0]);
        double risk = Follow(route, failures, limit);
        bool canImprove = risk > limit && CanRetime(route)
            && Exceedance.Of(Timing.Elapsed[route.Count + 1], route.Vehicle.MaxDuration).Probability <= limit;
        for (int aim = 1; canImprove && risk > limit && aim < Aims.Length; aim++)
        {
            risk = Timing.ChooseSafer(route, deviates[aim]) ? Math.Min(risk, Follow(route, failures, limit)) : risk;
        }

        return risk;
    }

    private void SetDeviates(double limit)
    {
        limitOfDeviates = limit;
        for (int aim = 0; aim < Aims.Length; aim++)
        {
            deviates[aim] = Normal.Deviate(Aims[aim] * limit);
        }
    }

    private bool CanRetime(WorkingRoute route) => problem.AllowsEarly || RouteTiming.MindsWaiting(route);

    [MethodImpl(HotPath.Options)]
    private double Follow(WorkingRoute route, ReadOnlySpan<double> failures, double enough)
    {
        (origins[0], originCount) = (default(Cumulants) + Timing.Departure, 1);
        (double worst, double failed, double tripMinutes) = (0, 0, 0);
        for (int index = 1; index <= route.Count && worst <= enough; index++)
        {
            int stop = route.Nodes[index];
            worst = Math.Max(worst, Misses(index, problem.Visits[stop].LatestBegin, failed, tripMinutes));
            AddOrigin(index, Timing.WaitsUntil(route, index));
            if (failures[index] > 0)
            {
                failed += failures[index];
                tripMinutes = Math.Max(tripMinutes, 2 * route.Travel.Between(route.Start, stop).Minutes);
            }
        }

        double deadline = Timing.EndsBy(route);
        return Timing.Departure + Timing.PlannedDuration(route) > deadline
            ? 1
            : Math.Max(worst, Misses(route.Count + 1, deadline, failed, tripMinutes));
    }

    /// <summary>An extra depot trip on the way counts as a miss wherever it could cause one.</summary>
    private double Misses(int index, double limit, double failed, double tripMinutes)
    {
        if (limit == double.PositiveInfinity)
        {
            return 0;
        }

        (double chance, bool tripTells) = (0, false);
        Exceedance newer = default;
        for (int origin = originCount - 1; origin >= 0; origin--)
        {
            Cumulants arrival = origins[origin] + Timing.Elapsed[index];
            Exceedance older = Exceedance.Of(arrival, limit);
            chance += origin == originCount - 1 || older.Probability == 0
                ? older.Probability
                : older.Beyond(newer, origins[origin].Without(origins[origin + 1]).Variance);
            tripTells |= failed > 0 && arrival.Mean + Math.Sqrt(Math.Max(0, arrival.Variance)) + tripMinutes > limit;
            newer = older;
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
            Cumulants arrival = origin + Timing.Elapsed[index];
            double wait = opens - arrival.Mean;
            bool certain = !Exceedance.IsInDoubt(arrival, opens, remote: 3.5);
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
            origins[originCount - 1] = (default(Cumulants) + opens).Without(Timing.Elapsed[index]);
        }
    }
}
