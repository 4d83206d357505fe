namespace Credence.Methods.Generating;

/// <summary>
/// Counts the vans of a rough plan that holds when everything runs high. Any good plan needs no more.
/// </summary>
internal static class SufficientFleet
{
    public static int Count(VehicleType van, MapPoint depotPoint, IEnumerable<PlacedStop> placedStops, Travel travel)
    {
        double minutesPerKm = travel.Detour * travel.Spread.High * 60 / travel.KmPerHour.GetValueOrDefault();
        Van unused = new(depotPoint, van.Shift.Opens, Kilograms(van.Capacity));
        List<Van> vans = [];
        foreach (PlacedStop placed in placedStops.OrderBy(placed => placed.Stop.Window.Closes))
        {
            int[] able = [.. Enumerable.Range(0, vans.Count).Where(index => Fits(vans[index], placed))];
            if (able.Length == 0)
            {
                vans.Add(After(unused, placed));
                continue;
            }

            int nearest = able.MinBy(index => vans[index].Point.MostKmTo(placed.Point));
            vans[nearest] = After(vans[nearest], placed);
        }

        return vans.Count;

        double Begin(Van before, PlacedStop placed) =>
            Math.Max(placed.Stop.Window.Opens, before.Time + (minutesPerKm * before.Point.MostKmTo(placed.Point)));

        Van After(Van before, PlacedStop placed) => new(
            placed.Point,
            Begin(before, placed) + placed.Stop.Service.High,
            before.Room - Math.Max(Kilograms(placed.Stop.Delivery), Kilograms(placed.Stop.Pickup)));

        bool Fits(Van before, PlacedStop placed) =>
            Begin(before, placed) <= placed.Stop.Window.Closes
            && After(before, placed) is { Room: >= 0 } after
            && after.Time + (minutesPerKm * placed.Point.MostKmTo(depotPoint)) <= van.Shift.Closes;
    }

    private static double Kilograms(Amount amount) => amount["kg"]?.High ?? 0;

    private readonly record struct Van(MapPoint Point, double Time, double Room);
}
