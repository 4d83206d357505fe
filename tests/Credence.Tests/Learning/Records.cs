using static Credence.Tests.Line;

namespace Credence.Tests.Learning;

/// <summary>Seeded records of customers "c0", "c1" and so on, and the problem that they belong to.</summary>
internal static class Records
{
    public static readonly DateOnly FirstDay = new(2026, 1, 5);

    public static Problem Customers(int count, double capacity = 1_000) => With(
        Van with { Count = VehicleType.Unlimited, Capacity = capacity },
        [.. Enumerable.Range(0, count).Select(index => At(1 + (index * 7 % 31), $"c{index}"))]);

    /// <param name="customers">How many have a record each day.</param>
    /// <param name="days">How many days.</param>
    /// <param name="fill">Fills a record from the customer, the day, and a standard normal for each.</param>
    public static List<HistoryRecord> Of(
        int customers,
        int days,
        Func<HistoryRecord, (int Customer, int Day, double Own, double Common), HistoryRecord> fill)
    {
        Random random = new(5);
        return
        [
            .. from day in Enumerable.Range(0, days)
               let common = Normal()
               from customer in Enumerable.Range(0, customers)
               select fill(new HistoryRecord(FirstDay.AddDays(day), $"c{customer}"), (customer, day, Normal(), common)),
        ];

        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
    }

    /// <summary>Lognormal deliveries, whose median is 40, 80 or 120 by customer.</summary>
    public static List<HistoryRecord> Skewed(int customers, int days, double common = 0) => Of(
        customers,
        days,
        (record, at) => record with
        {
            Delivery = 40 * (1 + (at.Customer % 3)) * Math.Exp((0.5 * at.Own) + (common * at.Common)),
        });

    public static Estimate DeliveryAt(this Problem problem, int stop) => problem.Stops[stop].Delivery[""].Value;

    public static LearnedProblem Learn(this Problem problem, IEnumerable<HistoryRecord> records) =>
        Learner.Learn(problem, new History(records));
}
