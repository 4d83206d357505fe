using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Risk;

/// <summary>Chooses when a route leaves, and how long it waits for each window that may be served early.</summary>
/// <remarks>
/// Leaving sooner and waiting less make every deadline safer. They cost paid waiting and early penalties, and leaving
/// sooner also uses up the longest duration. A <c>deviate</c> says how safe each deadline is to be, as on a normal law.
/// </remarks>
internal sealed class RouteTiming(CrispProblem problem, Distributions distributions)
{
    private Cumulants[] elapsed = [];
    private double[] waitLimits = [];
    private bool buysEarliness;

    public double Departure { get; private set; }

    /// <summary>By index: driving and service from the departure to that door.</summary>
    public ReadOnlySpan<Cumulants> Elapsed => elapsed;

    public static bool MindsWaiting(WorkingRoute route) =>
        route.Vehicle.DurationCost > 0 || double.IsFinite(route.Vehicle.MaxDuration);

    /// <summary>Takes up a route. All other members concern the one taken up last.</summary>
    [MethodImpl(HotPath.Options)]
    public void Begin(WorkingRoute route)
    {
        if (elapsed.Length < route.Count + 2)
        {
            (elapsed, waitLimits) = (new Cumulants[2 * (route.Count + 2)], new double[2 * (route.Count + 2)]);
        }

        buysEarliness = false;
        Cumulants sum = default;
        for (int index = 1; index <= route.Count + 1; index++)
        {
            (int from, int to) = (route.Nodes[index - 1], route.Nodes[index]);
            sum += distributions.Minutes(route.Period, route.Travel, from, to, route.Legs[index - 1].Length);
            elapsed[index] = sum;
            sum += index > route.Count ? default : distributions.Services[to];
        }
    }

    /// <summary>
    /// Early enough for the slowest first leg; later only where waiting is limited or paid, as far as is safe.
    /// </summary>
    public void ChooseUsual(WorkingRoute route, double deviate)
    {
        double later = MindsWaiting(route) ? Math.Min(WithoutPlannedWaiting(route), LatestSafe(route, deviate)) : 0;
        Leave(route, Math.Max(problem.Windows[route.Nodes[1]].Opens - SlowestFirstLeg(deviate), later));
    }

    /// <summary>Spends whatever the deadlines need. Tells whether that differs from the choice before.</summary>
    public bool ChooseSafer(WorkingRoute route, double deviate)
    {
        (double before, double latest) = (Departure, LatestSafe(route, deviate));
        bool isLimited = double.IsFinite(route.Vehicle.MaxDuration);
        Leave(route, Math.Min(latest, isLimited ? WithoutAnyWaiting(route) : WithoutPlannedWaiting(route)));
        if (problem.AllowsEarly)
        {
            LimitWaits(route, deviate);
        }

        if (!MindsWaiting(route))
        {
            Leave(route, Math.Min(latest, WaitsUntil(route, 1) - SlowestFirstLeg(deviate)));
        }

        return buysEarliness || Departure != before;
    }

    /// <summary>Takes over a timing that was found in another way.</summary>
    public void Adopt(WorkingRoute route, IndexedRoute timed)
    {
        (Departure, buysEarliness) = (timed.LeaveAt ?? Departure, timed.WaitUntil is not null);
        for (int index = 1; index <= route.Count; index++)
        {
            waitLimits[index] = timed.WaitLimit(index - 1) ?? double.PositiveInfinity;
        }
    }

    public IndexedRoute ApplyTo(IndexedRoute route) => route with
    {
        LeaveAt = Departure,
        WaitUntil = !buysEarliness ? null : Enumerable.Range(1, route.Stops.Length)
            .Where(index => double.IsFinite(waitLimits[index]))
            .ToDictionary(index => route.Stops[index - 1], index => waitLimits[index]),
    };

    /// <summary>When a visit begins if the vehicle comes sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WaitsUntil(WorkingRoute route, int index) =>
        buysEarliness ? Math.Min(UsualWait(route, index), waitLimits[index]) : UsualWait(route, index);

    /// <summary>The last minute at which the route may end.</summary>
    public double EndsBy(WorkingRoute route) =>
        Math.Min(Deadline(route, route.Count + 1), Departure + route.Vehicle.MaxDuration);

    /// <summary>The route's duration at the plan's own level.</summary>
    public double PlannedDuration(WorkingRoute route) =>
        Math.Max(route.Whole.Busy, route.Whole.EarliestEnd - Departure);

    /// <summary>What the timing adds to the cheapest schedule's cost, in waiting and in early penalties.</summary>
    public double Cost(WorkingRoute route)
    {
        double cost = route.Vehicle.DurationCost * (PlannedDuration(route) - route.Whole.ShortestDuration);
        double time = Departure;
        for (int index = 1; buysEarliness && index <= route.Count; index++)
        {
            int stop = route.Nodes[index];
            time = Math.Max(time + route.Legs[index - 1].Minutes, WaitsUntil(route, index));
            cost += problem.Windows[stop].EarlyRate * Math.Max(0, UsualWait(route, index) - time);
            time += problem.Visits[stop].Busy;
        }

        return cost;
    }

    private void Leave(WorkingRoute route, double minute) =>
        Departure = Math.Max(route.Prefixes[0].EarliestEnd, Math.Min(minute, route.Whole.LatestBegin));

    /// <summary>A long tail reaches so far that leaving for its very end would waste hours.</summary>
    private double SlowestFirstLeg(double deviate) =>
        elapsed[1].Fourth > 0 ? Exceedance.LimitAt(elapsed[1], deviate + 0.5) : elapsed[1].High;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double UsualWait(WorkingRoute route, int index) =>
        double.MinNative(problem.Windows[route.Nodes[index]].Opens, route.Suffixes[index].LatestBegin);

    private double Deadline(WorkingRoute route, int index) =>
        (index > route.Count ? route.Suffixes[index] : problem.Visits[route.Nodes[index]]).LatestBegin;

    private double LatestSafe(WorkingRoute route, double deviate)
    {
        double latest = double.PositiveInfinity;
        for (int index = 1; index <= route.Count + 1; index++)
        {
            double deadline = Deadline(route, index);
            if (deadline - elapsed[index].High < latest)
            {
                latest = Math.Min(latest, deadline - Exceedance.LimitAt(elapsed[index], deviate));
            }
        }

        return latest;
    }

    /// <summary>The departure after which the plan has no waiting, short of making it late at a price.</summary>
    private double WithoutPlannedWaiting(WorkingRoute route)
    {
        (double unhurried, double punctual) = (0, double.PositiveInfinity);
        for (int index = 1; problem.HasSoftWindows && index <= route.Count; index++)
        {
            int stop = route.Nodes[index];
            double busy = route.Prefixes[index].Busy - problem.Visits[stop].Busy;
            unhurried = Math.Max(unhurried, UsualWait(route, index) - busy);
            punctual = Math.Min(punctual, problem.Windows[stop].Closes - busy);
        }

        return Math.Max(route.Whole.EarliestEnd - route.Whole.Busy, Math.Min(unhurried, punctual));
    }

    /// <summary>The departure after which not even the quickest day has any waiting.</summary>
    private double WithoutAnyWaiting(WorkingRoute route)
    {
        double departure = route.Suffixes[route.Count + 1].EarliestEnd - elapsed[route.Count + 1].Low;
        for (int index = 1; index <= route.Count; index++)
        {
            departure = Math.Max(departure, UsualWait(route, index) - elapsed[index].Low);
        }

        return departure;
    }

    /// <summary>Cuts each wait that may be cut to the last minute from which all later deadlines are safe.</summary>
    private void LimitWaits(WorkingRoute route, double deviate)
    {
        buysEarliness = false;
        for (int index = 1; index <= route.Count; index++)
        {
            (double usual, DurationSegment visit) = (UsualWait(route, index), problem.Visits[route.Nodes[index]]);
            (double limit, double earliest) = (usual, visit.EarliestEnd - visit.Busy);
            for (int later = index + 1; later <= route.Count + 1 && limit > earliest + 1e-9; later++)
            {
                double deadline = later > route.Count ? EndsBy(route) : Deadline(route, later);
                if (deadline - (elapsed[later].High - elapsed[index].High) < limit)
                {
                    Cumulants between = elapsed[later].Without(elapsed[index]);
                    limit = Math.Max(earliest, Math.Min(limit, deadline - Exceedance.LimitAt(between, deviate)));
                }
            }

            waitLimits[index] = limit < usual ? limit : double.PositiveInfinity;
            buysEarliness |= limit < usual;
        }
    }
}
