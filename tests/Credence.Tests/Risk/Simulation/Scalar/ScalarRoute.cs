#nullable enable
namespace Credence.Risk.Scalar;

/// <summary>Drives one route on one day at a time. What no day changes is worked out beforehand.</summary>
internal sealed class ScalarRoute
{
    private readonly CheckedRoute route;
    private readonly Call[] calls;
    private readonly ScalarLoad[] holds;
    private readonly Road lastLeg;
    private readonly double earliestFinish;
    private readonly double latestFinish;

    public ScalarRoute(Problem problem, CheckedRoute route, SimulationOptions options)
    {
        RouteLegs legs = new(problem, route);
        this.route = route;
        calls = [.. legs.Visits().Select(call => new Call(
            call.Visit,
            new ScalarDraw(Variate.Service(call.Visit.Stop), options),
            new Road(call.Leg, options),
            [new Road(call.ToDepot, options), new Road(call.FromDepot, options)]))];
        holds = [.. problem.Dimensions.Select((name, index) => Variate.Capacity(route, name) is { } limit
            ? new ScalarLoad(route, name, limit, legs.RoomForPickups(index), problem.DeliveriesKnown, options)
            : null).OfType<ScalarLoad>()];
        lastLeg = new Road(legs.LastLeg, options);
        (earliestFinish, latestFinish) = (legs.EarliestFinish, legs.LatestFinish);
    }

    /// <summary>Drives one run, and writes each visit's begin to <c>begins[visit][run]</c>.</summary>
    public (double Cost, double ExtraDistance, double ExtraCost, bool Failed, bool Overtime) Drive(
        int run, double[][] begins)
    {
        foreach (ScalarLoad load in holds)
        {
            load.Load(run);
        }

        (double time, double penalties) = (route.Departure, 0);
        (double untroubledTime, double untroubledPenalties) = (time, 0);
        (double distance, double extraDistance, bool failed) = (0, 0, false);
        for (int visit = 0; visit < calls.Length; visit++)
        {
            Call call = calls[visit];
            (double length, double minutes) = call.Leg.In(run);
            double service = call.Service.In(run);
            distance += length;
            time = (begins[visit][run] = call.Begin(time + minutes, ref penalties)) + service;
            (untroubledTime, untroubledPenalties) = failed
                ? (call.Begin(untroubledTime + minutes, ref untroubledPenalties) + service, untroubledPenalties)
                : (time, penalties);
            if (TripsFor(visit, run) is > 0 and int trips)
            {
                failed = true;
                foreach (Road road in call.Trip)
                {
                    (length, minutes) = road.In(run);
                    extraDistance += trips * length;
                    time += trips * minutes;
                }
            }
        }

        (double lastLength, double lastMinutes) = lastLeg.In(run);
        double finish = Math.Max(time + lastMinutes, earliestFinish);
        double cost = Price(distance + lastLength + extraDistance, finish, penalties);
        double untroubledCost =
            Price(distance + lastLength, Math.Max(untroubledTime + lastMinutes, earliestFinish), untroubledPenalties);
        return (cost, extraDistance, cost - untroubledCost, failed, finish > latestFinish);
    }

    private double Price(double distance, double finish, double penalties) => route.Vehicle.FixedCost + penalties
        + (distance * route.Vehicle.DistanceCost) + ((finish - route.Departure) * route.Vehicle.DurationCost);

    private int TripsFor(int visit, int run)
    {
        for (int trips = 0; ; trips++)
        {
            bool isFinished = true;
            foreach (ScalarLoad load in holds)
            {
                isFinished &= trips == 0 ? load.Arrive(visit, run) : load.ReturnTo(visit);
            }

            if (isFinished || trips == SimulatedLoad.MostTrips)
            {
                return trips;
            }
        }
    }

    private sealed record Call(Visit Visit, ScalarDraw Service, Road Leg, Road[] Trip)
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

    private sealed class Road(RandomLeg leg, SimulationOptions options)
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
