namespace Credence.Formats.Sheets;

/// <summary>Warns of what can be planned, but was probably not meant.</summary>
internal static class Plausibility
{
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

        if (!list.IsOnPlane && table["service"] is { Meaning.Unit: null } service
            && Median(orders.Select(order => order.Stop.Service.Likely)) is >= LongServiceMinutes and double usual)
        {
            table.Log.Warn(
                table.PlaceOf(service),
                $"a usual visit takes {Wording.Figure(usual)} minutes. "
                + $"If these are seconds, give {table.Kind.Flag("service (s)", service.Name)}.");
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
                + $"{table.Kind.Flag("lon", x.Name)} {table.Kind.Flag("lat", y.Name)}.");
        }
    }

    private static void CheckDistances(Table table, Order[] orders, Depot[] depots)
    {
        if (depots[0].Place.Latitude is null)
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
