namespace Credence.Methods.Generating;

/// <summary>
/// Counts the vans of a rough plan that holds when everything runs high. Any good plan needs no more.
/// </summary>
internal static class SufficientFleet
{
    public static int Count(VehicleType van, Spot yard, IEnumerable<Order> orders, Travel travel)
    {
        double minutesPerKm = travel.Detour * travel.Spread.High * 60 / travel.KmPerHour.GetValueOrDefault();
        Van unused = new(yard, van.Shift.Opens, Kilograms(van.Capacity));
        List<Van> vans = [];
        foreach (Order order in orders.OrderBy(order => order.Stop.Window.Closes))
        {
            int[] able = [.. Enumerable.Range(0, vans.Count).Where(index => Fits(vans[index], order))];
            if (able.Length == 0)
            {
                vans.Add(After(unused, order));
                continue;
            }

            int nearest = able.MinBy(index => vans[index].Spot.MostKmTo(order.Spot));
            vans[nearest] = After(vans[nearest], order);
        }

        return vans.Count;

        double Begin(Van before, Order order) =>
            Math.Max(order.Stop.Window.Opens, before.Time + (minutesPerKm * before.Spot.MostKmTo(order.Spot)));

        Van After(Van before, Order order) => new(
            order.Spot,
            Begin(before, order) + order.Stop.Service.High,
            before.Room - Math.Max(Kilograms(order.Stop.Delivery), Kilograms(order.Stop.Pickup)));

        bool Fits(Van before, Order order) =>
            Begin(before, order) <= order.Stop.Window.Closes
            && After(before, order) is { Room: >= 0 } after
            && after.Time + (minutesPerKm * order.Spot.MostKmTo(yard)) <= van.Shift.Closes;
    }

    private static double Kilograms(Amount amount) => amount["kg"]?.High ?? 0;

    private readonly record struct Van(Spot Spot, double Time, double Room);
}
