namespace Credence.Formats.Sheets;

/// <summary>Finds the periods of an order list, in its period column or else in the dates of its windows.</summary>
internal static class Periods
{
    /// <summary>The periods in order, and the orders' stops with each period spelt in one way.</summary>
    public static (string[] Names, Stop[] Stops) Of(Table table, IReadOnlyList<Order> orders)
    {
        bool byDate = table["period"] is null
            && orders.Select(order => order.Date).OfType<DateOnly>().Distinct().Count() > 1;
        Weekdays weekdays = new(orders.SelectMany(order => order.Stop.Periods));
        Dictionary<string, string[]> days = orders.SelectMany(order => order.Stop.Periods).Distinct().ToDictionary(
            name => name, name => WrittenTime.IsAllDay(name) ? [] : weekdays.Split(name) ?? [DayOf(name)]);
        string[][] given = [.. orders.Select(order => byDate && order.Date is { } date
            ? [Dates.Name(date)]
            : order.Stop.Periods.SelectMany(name => days[name]).ToArray())];
        string[] names = [.. given.SelectMany(each => each).Distinct()];
        Dates dates = new(names.Where(Dates.IsDate));
        Dictionary<string, string> spelt = (
            from name in names
            group name by Identity(name) into alike
            from name in alike
            select (name, dates.Read(name) is { } date ? Dates.Name(date) : alike.First())).ToDictionary();

        table.Log.Warn(
            table.Sheet,
            orders.Where(order => order.Stop.Periods.Any(HasTimeOfDay)).Select(order => order.Source.Row),
            "only the date is taken as the period; for the time of day, add a column \"from\" or \"to\".");

        string[] periods = InOrder([.. names.Select(name => spelt[name]).Distinct()], dates, weekdays);
        if (periods.Length > 1)
        {
            string plan = $"{periods.Length} periods are planned, in this order: {Wording.List(periods)}.";
            Action<string, string> say = byDate ? table.Log.Warn : table.Log.Note;
            say(table.Sheet.Place, byDate ? $"the windows lie on several dates, so {plan}" : plan);
        }

        return (periods, [.. orders.Select((order, index) =>
            order.Stop with { Periods = [.. given[index].Select(name => spelt[name]).Distinct()] })]);

        // "Mon" and "Monday" are one period, and so are "1" and "01".
        object Identity(string name) => (object?)weekdays.DayOf(name)
            ?? (name.All(char.IsAsciiDigit) ? name.TrimStart('0') : name.ToUpperInvariant());
    }

    private static string DayOf(string name) => Dates.FromDigits(name, serials: true) is { } date
        ? Dates.Name(date)
        : WrittenTime.Parse(name)?.Date ?? name;

    private static bool HasTimeOfDay(string name) => WrittenTime.Parse(name) is { Date: not null, Minutes: > 0 }
        || (Dates.FromDigits(name, serials: true) is not null && NumberText.Decimal(name) % 1 > 0);

    /// <summary>Dates, numbers and weekdays have an order of their own. Other names keep that of the list.</summary>
    private static string[] InOrder(string[] names, Dates dates, Weekdays weekdays)
    {
        Func<string, double?>[] orders =
            [name => dates.Read(name)?.DayNumber, NumberText.Decimal, name => weekdays.DayOf(name)];
        return orders.FirstOrDefault(order => names.All(name => order(name) is not null)) is { } fitting
            ? [.. names.OrderBy(fitting)]
            : names;
    }
}
