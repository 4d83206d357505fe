namespace Credence.Formats.Sheets;

/// <summary>Warns of what can be planned, but was probably not meant.</summary>
internal static class Plausibility
{
    private const string AtZero = "0, 0 lies in the ocean, and is what a failed address lookup leaves";
    private const double FarKm = 500;
    private const double OutlierKm = 100;
    private const double OutlierTimesUsual = 10;
    private const double LongServiceMinutes = 120;

    public static void Check(OrderList list, Order[] orders, Depot[] depots, bool hasMatrix)
    {
        Table table = list.Table;
        if (!hasMatrix)
        {
            RequireOneKindOfCoordinates(list, depots);
            CheckDistances(table, orders, depots);
            CheckPlane(table, orders);
        }

        if ((table["delivery"] ?? table["pickup"]) is not null)
        {
            table.Log.Warn(
                table.Sheet,
                orders.Where(order => !order.Stop.Loads().Any()).Select(order => order.Source.Row),
                "the load is empty, and was taken as 0.");
        }

        if (!list.IsOnPlane && table["service"] is { Meaning.Unit: null } service)
        {
            CheckService(table, service, orders);
        }

        CheckPickupMarks(table);
    }

    private static void CheckService(Table table, Column service, Order[] orders)
    {
        double usual = Median(orders.Select(order => order.Stop.Service.Likely).Where(minutes => minutes > 0));
        (string What, string Key)? other = (service.Profile.Kind, usual) switch
        {
            (ValueKind.Time, >= 6 * 60) when table["from"] is null && table["window"] is null
                && service.Profile.Minutes.All(minutes => minutes is >= 6 * 60 and <= 24 * 60 && minutes % 15 == 0)
                && service.Profile.Minutes.Any(minutes => minutes % 300 != 0) => ("the times of the visits", "from"),
            (ValueKind.Time, >= LongServiceMinutes) => ("minutes and seconds", "service (mmss)"),
            (_, >= LongServiceMinutes) => ("seconds", "service (s)"),
            (ValueKind.Number, > 0 and < 1) => ("hours", "service (h)"),
            _ => null,
        };
        if (other is var (what, key))
        {
            table.Log.Warn(
                table.PlaceOf(service),
                $"a usual visit takes {Wording.Figure(usual)} minutes. If these are {what}, give "
                + $"{table.Flag(key, service)}.");
        }
    }

    /// <summary>Beside weights, a "Pickup" of 0 and 1 is more likely to say no and yes.</summary>
    private static void CheckPickupMarks(Table table)
    {
        if (table["pickup"] is { IsChosen: false, Meaning.Unit: null, Profile.IsYesOrNo: true } pickup
            && pickup.Profile.Numbers.Contains(1)
            && table["delivery"] is { Meaning.Unit.Measure: Measure.Weight or Measure.Volume })
        {
            table.Log.Warn(
                table.PlaceOf(pickup),
                "1 was taken as a load. If it marks the rows that are pickups, give "
                + $"{table.Flag("is pickup", pickup)}.");
        }
    }

    private static void RequireOneKindOfCoordinates(OrderList list, Depot[] depots)
    {
        if (depots.Any(depot => depot.Place.X is null == list.IsOnPlane))
        {
            throw new InputException(
                list.Table.Place,
                "the orders and the depots mix x, y with lat, lon; use one kind of coordinates in both.");
        }
    }

    /// <summary>Mapping programs export longitude as x and latitude as y.</summary>
    private static void CheckPlane(Table table, Order[] orders)
    {
        Place[] places = [.. orders.Select(order => order.Stop.Place)];
        if ((table["x"], table["y"]) is ({ IsChosen: false } x, { } y) && places.Length > 1
            && places.All(place => place is { X: >= -180 and <= 180, Y: >= -90 and <= 90 } && place.X % 1 != 0
                && Math.Abs((place.X - places[0].X) ?? 0) + Math.Abs((place.Y - places[0].Y) ?? 0) < 2))
        {
            table.Log.Warn(
                table.Place,
                "x and y are taken as points on a plane. If they are degrees, give "
                + $"{table.Flag("lon", x)} {table.Flag("lat", y)}.");
        }
    }

    private static void CheckDistances(Table table, Order[] orders, Depot[] depots)
    {
        if (depots[0].Place.Latitude is null)
        {
            return;
        }

        RefuseFailedLookups(table, orders.Where(order => IsAtZero(order.Stop.Place) && ToNearest(0, 0) > FarKm));
        if (Array.Find(depots, depot => IsAtZero(depot.Place)) is { } lost && orders.Length > 0
            && orders.All(order => Kilometres(order.Stop.Place, 0, 0) > FarKm))
        {
            table.Log.Fault($"depot {Spelling.Quote(lost.Id)}", $"{AtZero}; fill in its coordinates.");
        }

        if (table.Log.HasFaults)
        {
            return;
        }

        double[] distances =
            [.. orders.Select(order => ToNearest(order.Stop.Place.Latitude, order.Stop.Place.Longitude))];
        double limit = Math.Clamp(OutlierTimesUsual * Median(distances), OutlierKm, FarKm);
        foreach (IGrouping<bool, (Order Order, double Km)> far in orders
            .Zip(distances, (order, km) => (Order: order, Km: km))
            .Where(each => each.Km > limit)
            .GroupBy(each => IfSwapped(each.Order.Stop.Place) < Math.Min(limit, each.Km / 2)))
        {
            string remedy = !far.Key ? "check the coordinates."
                : far.Count() < orders.Length ? "latitude and longitude seem to be swapped."
                : "latitude and longitude seem to be swapped, either here or at the depot.";
            table.Log.Warn(
                table.Sheet,
                far.Select(each => each.Order.Source.Row),
                $"{(far.Count() > 1 ? "at least " : "")}{Wording.Exact(Math.Floor(far.Min(each => each.Km)))} km "
                + $"from the nearest depot; {remedy}");
        }

        double IfSwapped(Place place) => ToNearest(place.Longitude, place.Latitude);

        double ToNearest(double? latitude, double? longitude) =>
            depots.Min(depot => Kilometres(depot.Place, latitude ?? 0, longitude ?? 0));
    }

    private static bool IsAtZero(Place place) => place is { Latitude: 0, Longitude: 0 };

    private static void RefuseFailedLookups(Table table, IEnumerable<Order> orders)
    {
        foreach (Order order in orders)
        {
            order.Source.Fault(
                (table["lat"] ?? table["coordinates"])!, $"{AtZero}; fill in the coordinates, or delete the row.");
        }
    }

    private static double Kilometres(Place from, double latitude, double longitude)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(from.Latitude ?? 0));
        (double otherSin, double otherCos) = Math.SinCos(double.DegreesToRadians(latitude));
        double apart = Math.Cos(double.DegreesToRadians(longitude - (from.Longitude ?? 0)));
        return Network.EarthRadiusKm * Math.Acos(Math.Clamp((sin * otherSin) + (cos * otherCos * apart), -1, 1));
    }

    private static double Median(IEnumerable<double> values) =>
        values.Order().ToArray() is { Length: > 0 } sorted ? sorted[(sorted.Length - 1) / 2] : 0;
}
