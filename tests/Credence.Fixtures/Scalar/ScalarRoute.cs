using Credence.Risk;

namespace Credence.Fixtures;

/// <summary>Drives one route on one day at a time. What no day changes is worked out beforehand.</summary>
internal sealed class ScalarRoute
{
    private readonly CheckedRoute route;
    private readonly ScalarVisit[] visits;
    private readonly ScalarLoad[] loads;
    private readonly ScalarLeg lastLeg;
    private readonly double earliestFinish;
    private readonly double latestFinish;

    public ScalarRoute(Problem problem, CheckedRoute route, SimulationOptions options)
    {
        RouteLegs legs = new(problem, route);
        this.route = route;
        visits = [.. legs.Visits().Select(each => new ScalarVisit(
            each.Visit,
            new ScalarDraw(Variate.Service(each.Visit.Stop), options),
            new ScalarLeg(each.Leg, options),
            [new ScalarLeg(each.ToDepot, options), new ScalarLeg(each.FromDepot, options)]))];
        loads = [.. problem.Dimensions.Select((name, index) => Variate.Capacity(route, name) is { } limit
            ? new ScalarLoad(route, name, limit, legs.RoomForPickups(index), problem.DeliveriesKnown, options)
            : null).OfType<ScalarLoad>()];
        lastLeg = new ScalarLeg(legs.LastLeg, options);
        (earliestFinish, latestFinish) = (legs.EarliestFinish, legs.LatestFinish);
    }

    /// <summary>Drives one run, and writes each visit's begin to <c>begins[visit][run]</c>.</summary>
    public (double Cost, double ExtraDistance, double ExtraCost, bool Failed, bool Overtime) Drive(
        int run, double[][] begins)
    {
        foreach (ScalarLoad load in loads)
        {
            load.Load(run);
        }

        (double time, double penalties) = (route.Departure, 0);

        // The base figures are those of the same day without failures.
        (double baseTime, double basePenalties) = (time, 0);
        (double distance, double extraDistance, bool failed) = (0, 0, false);
        for (int visit = 0; visit < visits.Length; visit++)
        {
            ScalarVisit each = visits[visit];
            (double length, double minutes) = each.Leg.In(run);
            double service = each.Service.In(run);
            distance += length;
            time = (begins[visit][run] = each.Begin(time + minutes, ref penalties)) + service;
            (baseTime, basePenalties) = failed
                ? (each.Begin(baseTime + minutes, ref basePenalties) + service, basePenalties)
                : (time, penalties);
            if (TripsFor(visit, run) is > 0 and int trips)
            {
                failed = true;
                foreach (ScalarLeg leg in each.ExtraTrip)
                {
                    (length, minutes) = leg.In(run);
                    extraDistance += trips * length;
                    time += trips * minutes;
                }
            }
        }

        (double lastLength, double lastMinutes) = lastLeg.In(run);
        double finish = Math.Max(time + lastMinutes, earliestFinish);
        double cost = Price(distance + lastLength + extraDistance, finish, penalties);
        double baseCost =
            Price(distance + lastLength, Math.Max(baseTime + lastMinutes, earliestFinish), basePenalties);
        return (cost, extraDistance, cost - baseCost, failed, finish > latestFinish);
    }

    private double Price(double distance, double finish, double penalties) => route.Vehicle.FixedCost + penalties
        + (distance * route.Vehicle.DistanceCost) + ((finish - route.Departure) * route.Vehicle.DurationCost);

    private int TripsFor(int visit, int run)
    {
        for (int trips = 0; ; trips++)
        {
            bool isFinished = true;
            foreach (ScalarLoad load in loads)
            {
                isFinished &= trips == 0 ? load.Arrive(visit, run) : load.ReturnTo(visit);
            }

            if (isFinished || trips == SimulatedLoad.MostTrips)
            {
                return trips;
            }
        }
    }

    private sealed record ScalarVisit(Visit Visit, ScalarDraw Service, ScalarLeg Leg, ScalarLeg[] ExtraTrip)
    {
        private readonly (double Opens, double Closes) window = (Visit.Stop.Window.Opens, Visit.Stop.Window.Closes);
        private readonly (double Early, double Late) rates =
            (Visit.Stop.EarlyPenalty ?? 0, Visit.Stop.LatePenalty ?? 0);
        private readonly double notBefore = Math.Min(Visit.Stop.Window.Opens, Visit.Begin);

        public double Begin(double arrival, ref double penalties)
        {
            double begin = double.MaxNative(arrival, notBefore);
            if (rates.Early + rates.Late > 0)
            {
                penalties += (Math.Max(0, window.Opens - begin) * rates.Early)
                    + (Math.Max(0, begin - window.Closes) * rates.Late);
            }

            return begin;
        }
    }

    private sealed class ScalarLeg(RandomLeg leg, SimulationOptions options)
    {
        private readonly ScalarDraw distance = new(leg.Distance, options);
        private readonly ScalarDraw time = new(leg.Time, options);
        private readonly ScalarDraw spread = new(leg.Spread, options);
        private readonly ScalarDraw access = new(leg.Access, options);
        private readonly double pace = leg.Pace;

        public (double Distance, double Minutes) In(int run) =>
            (distance.In(run), (time.In(run) * pace * spread.In(run)) + access.In(run));
    }
}
