namespace Credence.Formats.Sheets;

/// <summary>Finds the periods of an order list, in its period column or else in the dates of its windows.</summary>
internal static class Periods
{
    private static readonly string[][] Weekdays = Array.ConvertAll(
        [
            "monday montag lunes segundafeira lundi",
            "tuesday dienstag martes tercafeira mardi",
            "wednesday mittwoch miercoles quartafeira mercredi",
            "thursday donnerstag jueves quintafeira jeudi",
            "friday freitag viernes sextafeira vendredi",
            "saturday samstag sabado samedi",
            "sunday sonntag domingo dimanche",
        ],
        Phrase.List);

    /// <summary>The periods in order, and the orders' stops with each period spelt in one way.</summary>
    public static (string[] Names, Stop[] Stops) Of(Table table, IReadOnlyList<Order> orders)
    {
        bool byDate = table["period"] is null
            && orders.Select(order => order.Date).OfType<DateOnly>().Distinct().Count() > 1;
        string[][] given = [.. orders.Select(order =>
            byDate && order.Date is { } date ? [Dates.Name(date)] : order.Stop.Periods.ToArray())];
        Dates dates = new(given.SelectMany(names => names).Select(DayOf).Where(Dates.IsDate));
        Dictionary<string, string> spelt = new(StringComparer.OrdinalIgnoreCase);
        foreach (string name in given.SelectMany(names => names))
        {
            spelt.TryAdd(name, dates.Read(DayOf(name)) is { } date ? Dates.Name(date) : name);
        }

        table.Log.Warn(
            table.Sheet,
            orders.Where(order => order.Stop.Periods.Any(HasTimeOfDay)).Select(order => order.Source.Row),
            "only the date is taken as the period; for the time of day, add a column \"from\" or \"to\".");

        string[] periods = InOrder([.. spelt.Values.Distinct()], dates);
        if (periods.Length > 1)
        {
            string plan = $"{periods.Length} periods are planned, in this order: {Wording.List(periods)}.";
            Action<string, string> say = byDate ? table.Log.Warn : table.Log.Note;
            say(table.Sheet.Place, byDate ? $"the windows lie on several dates, so {plan}" : plan);
        }

        return (periods, [.. orders.Select((order, index) =>
            order.Stop with { Periods = [.. given[index].Select(name => spelt[name]).Distinct()] })]);
    }

    private static string DayOf(string name) => WrittenTime.Parse(name)?.Date ?? name;

    private static bool HasTimeOfDay(string name) => WrittenTime.Parse(name) is { Date: not null, Minutes: > 0 };

    /// <summary>Dates, numbers and weekdays have an order of their own. Other names keep that of the list.</summary>
    private static string[] InOrder(string[] names, Dates dates)
    {
        Func<string, double?>[] orders = [name => dates.Read(name)?.DayNumber, NumberText.Decimal, Weekday];
        return orders.FirstOrDefault(order => names.All(name => order(name) is not null)) is { } fitting
            ? [.. names.OrderBy(fitting)]
            : names;
    }

    private static double? Weekday(string name) => Phrase.Joined(name) is { Length: >= 2 } start
        && Array.FindIndex(Weekdays, day => day.Any(word => word.StartsWith(start, StringComparison.Ordinal)))
            is >= 0 and int index
        ? index
        : null;
}
