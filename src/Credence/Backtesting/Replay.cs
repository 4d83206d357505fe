using Credence.Checking;
using Credence.Learning;
using Credence.Risk;

namespace Credence.Backtesting;

/// <summary>Drives plans for a past day on what really happened, by the rules of the simulation.</summary>
/// <remarks>
/// A drive takes its planned time, times the ratio on record for the stop that it leads to. One without a record takes
/// the ratio of another drive of that day. Anything else without a record is at its learned median.
/// </remarks>
internal sealed class Replay
{
    private static readonly SimulationOptions OneDay = new() { Runs = 1, Threads = 1 };
    private static readonly SimulationOptions ForForecasts = new() { Runs = 1_000, Threads = 1 };

    private readonly PastDay day;
    private readonly Dictionary<DrawKey, double> recorded = [];
    private readonly double[] driveRatios = [];
    private readonly RecordedValues? drives;

    public Replay(PastDay day)
    {
        this.day = day;
        drives = Array.Find(day.Values, values => values.Measure == Measure.Drive);
        if (drives is not null)
        {
            driveRatios = [.. Enumerable.Range(day.AllRows.Start.Value, day.AllRows.End.Value - day.AllRows.Start.Value)
                .Select(RatioIn).Where(double.IsFinite)];
        }

        foreach (RecordedValues values in day.Values.Where(values => values != drives))
        {
            foreach ((int index, Stop stop) in day.Learned.Stops.Index())
            {
                Variate variate = values.Measure.Kind switch
                {
                    MeasureKind.Delivery => Variate.Delivery(stop, values.Measure.Dimension),
                    MeasureKind.Pickup => Variate.Pickup(stop, values.Measure.Dimension),
                    _ => Variate.Service(stop),
                };
                double actual = values.Actual[day.Rows[index]];
                recorded[variate.Key] = double.IsNaN(actual) ? variate.Likely : actual;
            }
        }
    }

    public PastDay Day => day;

    public DrivenPlan Drive(CheckedPlan plan)
    {
        DrivenPlan driven = new(plan) { Cost = plan.Cost.Skipped };
        RouteSimulator real = new(plan.Problem, new ScenarioSampler(OneDay) { Recorded = recorded });
        RouteRiskSimulator forecaster = new(day.Learned, ForForecasts);
        foreach (CheckedRoute route in plan.Routes)
        {
            List<bool> met = [];
            bool isOvertime = Drive(real, route, driven, visit =>
                met.Add(real.Time.ShareWithin(RouteLegs.WithTolerance(visit.Stop.LatestBegin)) == 1));
            Count(driven, route, forecaster.Assess(AsLearned(route)), real.Trips.ShareAbove(0) > 0, isOvertime, met);
        }

        foreach (UnassignedStop entry in plan.Unassigned.Where(entry => entry.Stop.SkipPenalty is null))
        {
            if (OwnTrip(plan.Problem, entry.Stop) is { } trip)
            {
                Drive(real, trip, driven, _ => { });
            }
        }

        return driven;
    }

    /// <summary>The shortest trip to a stop and back, whatever limits it breaks; null if there is no road.</summary>
    private static CheckedRoute? OwnTrip(Problem problem, Stop stop) => (
        from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
        from depot in problem.DepotsOf(vehicle).Starts
        let end = problem.Vehicles[vehicle].Open ? default(int?) : depot
        let route = new IndexedRoute(vehicle, 1, 0, depot, end, [problem.FindStop(stop.Id) ?? 0])
        let evaluation = new RouteEvaluation(problem, route, problem.Credibility)
        where evaluation.Legs.All(leg => leg.Exists)
        select RoutePricing.Price(evaluation)).MinBy(trip => trip.Distance);

    private void Count(DrivenPlan driven, CheckedRoute route, RouteRisk risk, bool failed, bool overran, List<bool> met)
    {
        if (route.Loads.Any(load => load.Capacity is not null))
        {
            driven.Loads.Add(!failed, 1 - risk.FailureProbability);
        }

        if (route.Slack is not null)
        {
            driven.Hours.Add(!overran, 1 - risk.OvertimeProbability);
        }

        int[] windows = [.. Enumerable.Range(0, met.Count)
            .Where(index => double.IsFinite(day.Learned.Stops[route.Indexed.Stops[index]].LatestBegin))
            .OrderBy(index => risk.HardLimitProbabilities[index])];
        foreach (int index in windows)
        {
            driven.Windows.Add(met[index], risk.HardLimitProbabilities[index]);
        }

        if (windows is [int tightest, ..])
        {
            driven.TightestWindows.Add(met[tightest], risk.HardLimitProbabilities[tightest]);
        }
    }

    /// <summary>Adds a route's distance and cost, and tells whether it ended in overtime.</summary>
    private bool Drive(RouteSimulator real, CheckedRoute route, DrivenPlan driven, Action<Visit> atBegin)
    {
        RouteLegs legs = new(day.Learned, route);
        foreach ((int index, (_, RandomLeg leg, RandomLeg toDepot, RandomLeg fromDepot)) in legs.Visits().Index())
        {
            int row = day.Rows[route.Indexed.Stops[index]];
            Record(toDepot, row: null);
            Record(fromDepot, row);
            Record(leg, row);
        }

        Record(legs.LastLeg, row: null);
        bool isOvertime = real.Drive(route, atBegin) > 0;
        driven.Distance += route.Distance;
        driven.ExtraDistance += real.ExtraDistance.Values[0];
        driven.Cost += real.Cost.Values[0];
        return isOvertime;
    }

    private void Record(RandomLeg leg, int? row)
    {
        if (drives is not null)
        {
            double ratio = row is { } own && double.IsFinite(RatioIn(own)) ? RatioIn(own)
                : driveRatios.Length > 0 ? driveRatios[leg.Spread.Key.Bits % (uint)driveRatios.Length]
                : double.NaN;
            Estimate spread = day.Learned.Travel.Spread;
            recorded[leg.Spread.Key] = double.IsNaN(ratio) ? spread.Likely : ratio * (spread.Planned ?? 1);
        }
    }

    private double RatioIn(int row) => drives is null ? double.NaN : drives.Actual[row] / drives.Planned[row];

    /// <summary>A route with its times as planned, and its stops as learned, whatever it was planned on.</summary>
    private CheckedRoute AsLearned(CheckedRoute route) => route with
    {
        Visits = [.. route.Visits.Select((visit, index) => new Visit(day.Learned.Stops[route.Indexed.Stops[index]])
        {
            Begin = visit.Begin,
            WaitLimit = visit.WaitLimit,
            Load = visit.Load,
        })],
    };
}
