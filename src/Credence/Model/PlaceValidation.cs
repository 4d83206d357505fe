namespace Credence;

/// <summary>Makes sure that there is a way to measure between any two places of a problem.</summary>
internal static class PlaceValidation
{
    /// <summary>The kind of coordinates that all places have, where there are no matrices.</summary>
    public static Geometry SharedGeometry(IReadOnlyList<Depot> depots, IReadOnlyList<Stop> stops)
    {
        bool onGlobe = depots[0].Place.Latitude is not null;
        for (int depot = 0; depot < depots.Count; depot++)
        {
            RequireCoordinates(depots[depot].Id, depots[depot].Place, "depots", depot);
        }

        for (int stop = 0; stop < stops.Count; stop++)
        {
            RequireCoordinates(stops[stop].Id, stops[stop].Place, "stops", stop);
        }

        return onGlobe ? Geometry.Globe : Geometry.Plane;

        void RequireCoordinates(string id, Place place, string list, int index)
        {
            if ((onGlobe ? place.Latitude : place.X) is null)
            {
                throw new InputException($"{list}[{index}]", (place.X ?? place.Latitude) is null
                    ? $"\"{id}\" has no coordinates; give x and y, or lat and lon, or travel matrices."
                    : $"\"{id}\" and depot \"{depots[0].Id}\" mix x, y with lat, lon; use one kind throughout.");
            }
        }
    }

    /// <summary>The matrix row of each stop, then of each depot.</summary>
    public static int[] MatrixRows(Travel travel, string path, IReadOnlyList<Depot> depots, IReadOnlyList<Stop> stops)
    {
        if (travel.Distance is null)
        {
            throw new InputException(
                $"{path}.distance",
                "the matrix is missing; give it beside locations, or repeat the durations here to plan on time alone.");
        }

        RequireSize(travel.Distance, "distance");
        RequireSize(travel.Duration, "duration");
        Dictionary<string, int> rows = Require.Distinct(travel.Locations, $"{path}.locations");
        return
        [
            .. stops.Select((stop, index) => Row(stop.Id, stop.Place, "stops", index)),
            .. depots.Select((depot, index) => Row(depot.Id, depot.Place, "depots", index)),
        ];

        void RequireSize(TravelMatrix? matrix, string key)
        {
            if (matrix is not null && matrix.Size != travel.Locations.Count)
            {
                throw new InputException(
                    $"{path}.{key}",
                    $"it has {matrix.Size} rows for {travel.Locations.Count} locations; give one row for each.");
            }
        }

        int Row(string id, Place place, string list, int index) => rows.TryGetValue(place.Location ?? id, out int row)
            ? row
            : throw new InputException(
                $"{list}[{index}].{(place.Location is null ? "id" : "location")}",
                $"\"{place.Location ?? id}\" is not in {path}.locations; add it there, or set location to one of "
                + $"{Wording.List(travel.Locations)}.");
    }
}
