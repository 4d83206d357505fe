using CsCheck;
using static Credence.Tests.Line;

namespace Credence.Tests.Checking;

public class ScheduleTests
{
    [Fact]
    public void Visits_begin_early_and_the_vehicle_then_leaves_late()
    {
        var route =
            With(At(10) with { Window = new(50, 90) }, At(20) with { Window = new(100, 200) }).InOrder().Routes[0];

        Assert.Equal([40, 50, 100, 120], Times(route));
        Assert.Equal([40, 100], route.Visits.Select(visit => visit.Slack));
    }

    [Fact]
    public void Paid_time_puts_the_first_visit_off_as_far_as_its_window_allows()
    {
        var problem = With(
            Van with { DurationCost = 1 },
            At(10) with { Window = new(50, 70) },
            At(20) with { Window = new(100, 200) });

        Assert.Equal([60, 70, 100, 120], Times(problem.InOrder().Routes[0]));
    }

    [Theory]
    [InlineData(1, 3, 30, 20)] // being early is cheaper: 20 minutes at 1
    [InlineData(3, 1, 50, 20)] // being late is cheaper: 20 minutes at 1
    [InlineData(1, 1, 30, 20)] // a tie goes to the earlier
    public void A_clash_of_soft_windows_is_paid_where_it_is_cheaper(
        double early, double late, double begin, double penalties)
    {
        var plan = With(
            At(10) with { Window = new(50, 60), EarlyPenalty = early },
            At(20) with { Window = new(0, 40), LatePenalty = late }).InOrder();

        Assert.Equal(begin, plan.Routes[0].Visits[0].Begin);
        Assert.Equal(penalties, plan.Cost.Early + plan.Cost.Late);
    }

    [Fact]
    public void Access_is_spent_once_for_two_stops_at_one_place()
    {
        var route = With(At(10, "drop") with { Access = 7, Service = 5 }, At(10, "collect") with { Access = 7 })
            .InOrder().Routes[0];

        Assert.Equal([0, 17, 22, 32], Times(route));
    }

    [Fact]
    public void A_route_reaches_the_credibility_at_which_its_load_just_fits()
    {
        // 2 × (45 + (2c − 1) × 15) = 100 gives c = 2/3.
        var crates = new Estimate(40, 45, 60);
        var problem =
            With(Van with { Capacity = 100 }, At(1) with { Delivery = crates }, At(2) with { Delivery = crates });

        Assert.Equal(0.6666, problem.InOrder().Routes[0].Credibility);
    }

    /// <summary>With whole numbers throughout, a best schedule has whole minutes too, so all can be tried.</summary>
    [Fact]
    public void The_schedule_is_the_earliest_of_the_cheapest_and_the_engine_prices_it_alike()
    {
        var rate = Gen.Int[-2, 4].Select(value => value < 0 ? null : (double?)value);
        var stop =
            Gen.Select(Gen.Int[0, 3], Gen.Int[0, 22], Gen.Int[0, 6], rate, rate, (x, opens, width, early, late) =>
            At(x) with { Window = new(opens, opens + width), EarlyPenalty = early, LatePenalty = late });
        Gen.Select(stop.Array[3], Gen.Int[0, 3], Gen.Int[8, 24]).Sample(
            (stops, durationCost, maxDuration) =>
            {
                var van = Van with { DurationCost = durationCost, MaxDuration = maxDuration, DistanceCost = 0 };
                var named = stops.Select((each, index) => each with { Id = $"s{index}" });
                var problem = With(van with { Shift = new(0, 30) }, [.. named]);
                var (plan, route, best) =
                    (problem.InOrder(), Search.WorkingRoutes.InOrder(problem), BestByTrial(problem));

                Assert.Equal((best is not null, best is not null), (plan.IsValid, !route.IsInfeasible));
                if (best is var (cost, begins))
                {
                    Assert.Equal(cost, plan.Cost.Total, 1e-6);
                    Assert.Equal(cost, route.Cost, 1e-6);
                    Assert.Equal(begins, plan.Routes[0].Visits.Select(visit => visit.Begin));
                }
            },
            seed: "000000000001",
            iter: 1_500);
    }

    private static (double Cost, double[] Begins)? BestByTrial(Problem problem)
    {
        var (van, stops) = (problem.Vehicles[0], problem.Stops);
        double X(int index) => stops[index].Place.X.Value;
        IEnumerable<double> From(double earliest, Stop stop) => Enumerable.Range(0, 31).Select(minute => (double)minute)
            .Where(minute => minute >= Math.Max(earliest, stop.EarliestBegin) && minute <= stop.LatestBegin);
        double Penalty(Stop stop, double begin) =>
            (Math.Max(0, stop.Window.Opens - begin) * (stop.EarlyPenalty ?? 0))
            + (Math.Max(0, begin - stop.Window.Closes) * (stop.LatePenalty ?? 0));

        return (
            from first in From(X(0), stops[0])
            from second in From(first + Math.Abs(X(1) - X(0)), stops[1])
            from third in From(second + Math.Abs(X(2) - X(1)), stops[2])
            let duration = third + X(2) - (first - X(0))
            where duration <= van.MaxDuration && third + X(2) <= 30
            let penalties = Penalty(stops[0], first) + Penalty(stops[1], second) + Penalty(stops[2], third)
            let cost = (van.DurationCost * duration) + penalties
            select ((double Cost, double[] Begins)?)(cost, [first, second, third])).MinBy(each => each.Value.Cost);
    }

    private static double[] Times(CheckedRoute route) =>
        [route.Departure, .. route.Visits.Select(visit => visit.Begin), route.Finish];
}
