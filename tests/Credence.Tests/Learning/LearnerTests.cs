using static Credence.Tests.Learning.Records;

namespace Credence.Tests.Learning;

public class LearnerTests
{
    // With 4 days, the records of one customer seldom reach its 90th percentile, and never its 99th.
    [Theory]
    [InlineData(4, 600)]
    [InlineData(80, 60)]
    public void Each_quantile_is_passed_as_often_as_it_says(int days, int customers)
    {
        var records = Skewed(customers, days + (24_000 / customers));
        var learned = Customers(customers).Learn(records.Take(days * customers)).Problem;

        Assert.All([0.5, 0.9, 0.99], level =>
        {
            var passed = records.Skip(days * customers).Average(record =>
                record.Delivery[""].Value.Likely > learned.DeliveryAt(learned.FindStop(record.Id).Value).At(level)
                    ? 1.0
                    : 0);
            Assert.InRange(passed / (1 - level), level > 0.9 ? 0.5 : 0.75, level > 0.9 ? 2 : 1.3);
        });
    }

    [Fact]
    public void A_steady_customer_gets_a_narrow_estimate_beside_a_wild_one()
    {
        var learned = Customers(20).Learn(Of(20, 60, (record, at) =>
            record with { Delivery = 100 * Math.Exp((at.Customer % 2 == 0 ? 0.05 : 0.6) * at.Own) })).Problem;

        Assert.InRange(learned.DeliveryAt(0).At(0.95), 103, 135);
        Assert.InRange(learned.DeliveryAt(1).At(0.95), 190, 400);
    }

    [Fact]
    public void A_ratio_to_the_order_is_applied_to_todays_order()
    {
        var problem = Customers(21);
        problem = problem.With(stops: problem.Stops.Select((stop, at) => stop with { Delivery = at == 1 ? 0 : 500 }));

        var learned = problem.Learn(Of(20, 30, (record, at) =>
            record with { Ordered = 10 + at.Day, Delivery = (10 + at.Day) * (1.2 + (0.05 * at.Own)) })).Problem;

        // The last stop has no record, and takes everyone's ratio.
        Assert.All([0, 20], stop => Assert.InRange(learned.DeliveryAt(stop).Likely, 585, 615));
        Assert.InRange(learned.DeliveryAt(0).At(0.95), 625, 665);
        Assert.Equal(0, learned.DeliveryAt(1));
    }

    [Fact]
    public void Learning_again_applies_the_ratio_to_the_order_and_not_to_its_own_result()
    {
        var records = Of(5, 10, (record, at) => record with { Ordered = 10, Delivery = 20 + at.Own });
        var problem = Customers(5);
        problem = problem.With(stops: problem.Stops.Select(stop => stop with { Delivery = 50 }));
        var once = problem.Learn(records).Problem;

        Assert.Equal(once.DeliveryAt(0), once.Learn(records).Problem.DeliveryAt(0));
    }

    [Fact]
    public void A_stop_without_records_borrows_unless_it_has_a_triangle_or_another_load()
    {
        var stops = Customers(34).Stops.ToArray();
        stops[31] = stops[31] with { Delivery = 300 };
        stops[32] = stops[32] with { Delivery = new Estimate(1, 2, 3) };
        stops[33] = stops[33] with { Pickup = 5 };

        var learned = Customers(34).With(stops: stops).Learn(Skewed(30, 20)).Problem;

        Assert.InRange(learned.DeliveryAt(30).Likely, 55, 105);
        Assert.True(learned.DeliveryAt(30).At(0.95) > 150);
        Assert.InRange(learned.DeliveryAt(31).Likely, 270, 330);
        Assert.True(learned.DeliveryAt(31).At(0.95) > 500);
        Assert.Equal(new Estimate(1, 2, 3), learned.DeliveryAt(32));
        Assert.Equal(Amount.None, learned.Stops[33].Delivery);
    }

    [Fact]
    public void One_record_gives_a_wide_estimate_and_a_warning()
    {
        var learned = Customers(1).Learn([new HistoryRecord(FirstDay, "c0") { Delivery = 100 }]);

        Assert.InRange(learned.Problem.DeliveryAt(0).At(0.95), 170, 600);
        Assert.Contains("1 record of 1 day cannot show rare days", Assert.Single(learned.Warnings));
    }

    [Fact]
    public void A_rise_of_everyone_lifts_a_customer_who_has_not_ordered_since()
    {
        var records = Of(40, 60, (record, at) =>
            record with { Delivery = (at.Day < 40 ? 100 : 150) * Math.Exp(0.1 * at.Own) });

        var learned = Customers(40).Learn(records.Where(each => each.Id != "c0" || each.Date < FirstDay.AddDays(40)));

        Assert.InRange(learned.Problem.DeliveryAt(0).Likely, 135, 165);
    }

    // The day's factor has 0.3² of the variance 0.3² + 0.5², which is 0.26.
    [Theory]
    [InlineData(0, 0, 0.02)]
    [InlineData(0.3, 0.2, 0.33)]
    public void It_finds_how_far_a_days_loads_go_together(double common, double least, double most) =>
        Assert.InRange(Customers(30).Learn(Skewed(30, 200, common)).Problem.Correlation.Loads, least, most);

    [Fact]
    public void Drives_give_the_spread_of_every_period_and_the_correlation_of_traffic()
    {
        var problem = Customers(1).With(
            periods: ["dry", "snow"],
            travel: new Travel { Periods = new Dictionary<string, Travel> { ["snow"] = new() { Spread = 2 } } });

        var learned = problem.Learn(Of(30, 150, (record, at) =>
            record with { PlannedDrive = 10, Drive = 11 * Math.Exp((0.3 * at.Own) + (0.2 * at.Common)) })).Problem;

        // The deviation is 0.36, so the 95th percentile is 1.1 × 1.81.
        Assert.InRange(learned.Travel.Spread.At(0.95), 1.8, 2.25);
        Assert.Equal(2 * learned.Travel.Spread.Likely, learned.Travel.Periods["snow"].Spread.Likely, 0.01);
        Assert.InRange(learned.Correlation.Traffic, 0.22, 0.4);
        Assert.Equal(0, learned.Correlation.Loads);
    }

    [Fact]
    public void A_wait_for_the_window_is_no_service()
    {
        var problem = Customers(1);
        problem = problem.With(stops: [problem.Stops[0] with { Window = new(480, 600) }]);

        var learned = problem.Learn(Of(1, 40, (record, _) => record with { Arrival = 450, Service = 40 })).Problem;

        Assert.Equal(10, learned.Stops[0].Service.Likely, 0.2);
    }

    [Fact]
    public void A_slip_of_the_pen_is_named_and_does_not_swamp_the_rest()
    {
        var records = Skewed(30, 30);
        var clean = Customers(30).Learn(records).Problem;
        records[600] = records[600] with { Delivery = 4_000_000 };

        var learned = Customers(30).Learn(records);

        var outlier = Assert.Single(learned.Outliers, each => each.IsCapped);
        Assert.Equal(("c0", FirstDay.AddDays(20), 4_000_000), (outlier.Id, outlier.Date, outlier.Value));
        Assert.Contains("\"c0\" on 2026-01-25, delivery 4000000", Assert.Single(learned.Warnings));
        Assert.InRange(learned.Problem.DeliveryAt(1).At(0.95) / clean.DeliveryAt(1).At(0.95), 0.9, 1.1);
    }

    [Fact]
    public void Ids_that_match_nothing_are_listed()
    {
        Assert.Equal(["c2", "c3"], Customers(2).Learn(Skewed(4, 10)).UnmatchedIds);
        Assert.Contains(
            Customers(2).Learn(Skewed(4, 10).Select(record => record with { Id = $"0{record.Id}" })).Warnings,
            warning => warning.StartsWith("no id of the records is a stop", StringComparison.Ordinal));
    }

    [Fact]
    public void The_order_of_records_and_their_split_into_lines_change_nothing()
    {
        var records = Skewed(10, 30);
        var halves = records.Select(record => record with { Delivery = record.Delivery[""].Value.Likely / 2 }).ToList();

        Assert.Equal(
            Customers(10).Learn(records).Problem.Stops.Select(stop => stop.Delivery),
            Customers(10).Learn(halves.Concat(halves).Reverse()).Problem.Stops.Select(stop => stop.Delivery));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    public void Records_that_never_vary_give_nearly_that_number(double load)
    {
        var learned = Customers(10).Learn(Of(10, 50, (record, _) => record with { Delivery = load })).Problem;

        Assert.Equal(load, learned.DeliveryAt(0).At(0.99), 0.3);
    }

    [Fact]
    public void A_load_in_an_unknown_dimension_is_refused()
    {
        var problem = Line.With(Line.Van with { Capacity = Amount.Of(("kg", 9), ("m3", 9)) }, Line.At(1, "c0"));

        var fault = Assert.Throws<InputException>(() => problem.Learn(Skewed(1, 3)));

        Assert.Contains("as in \"delivery kg\"", fault.Message);
    }
}
