namespace Credence;

/// <summary>
/// One period's <see cref="Credence.Travel"/> joined to a problem's nodes: its stops, then its depots.
/// </summary>
internal sealed class Network
{
    public const double EarthRadiusKm = 6371.0088;
    public const double DefaultKmPerHour = 40;

    private readonly Place[] places;
    private readonly int[] rows = [];

    /// <param name="travel">The travel to resolve.</param>
    /// <param name="path">Where it stands in a problem file.</param>
    /// <param name="depots">The problem's depots.</param>
    /// <param name="stops">The problem's stops.</param>
    public Network(Travel travel, string path, IReadOnlyList<Depot> depots, IReadOnlyList<Stop> stops)
    {
        Travel = travel;
        places = [.. stops.Select(stop => stop.Place), .. depots.Select(depot => depot.Place)];
        if (travel.Distance is not null || travel.Duration is not null || travel.Locations.Count > 0)
        {
            Geometry = Geometry.Matrix;
            rows = PlaceValidation.MatrixRows(travel, path, depots, stops);
        }
        else
        {
            Geometry = PlaceValidation.SharedGeometry(depots, stops);
        }

        double speed = Geometry == Geometry.Globe
            ? travel.KmPerHour / 60 ?? travel.Speed ?? DefaultKmPerHour / 60
            : travel.Speed ?? travel.KmPerHour / 60 ?? 1;
        Pace = travel.Duration is null ? 1 / speed : 1;
    }

    public Travel Travel { get; }

    public Geometry Geometry { get; }

    /// <summary>Minutes for each unit of distance, or 1 where durations are given.</summary>
    public double Pace { get; }

    public bool HasEstimates =>
        !Travel.Spread.IsExact || Travel.Distance?.IsExact == false || Travel.Duration?.IsExact == false;

    public Place PlaceOf(int node) => places[node];

    /// <summary>A node's row and column in the matrices.</summary>
    public int RowOf(int node) => rows[node];

    /// <summary>The leg between two nodes, or null where there is no road.</summary>
    public Leg? Between(int from, int to)
    {
        if (Travel.Distance is { } distances)
        {
            bool samePlace = rows[from] == rows[to];
            Estimate? distance = distances[rows[from], rows[to]];
            Estimate? time = Travel.Duration is { } durations ? durations[rows[from], rows[to]] : distance;

            // Staying put needs no road.
            return samePlace || (distance is not null && time is not null)
                ? new Leg(distance ?? 0, time ?? 0, Pace, samePlace)
                : null;
        }

        (Place a, Place b) = (places[from], places[to]);
        Estimate length = Estimate.Computed(Geometry == Geometry.Plane ? OnPlane(a, b) : OnGlobe(a, b));
        return new Leg(
            length, length, Pace, (a.X, a.Y, a.Latitude, a.Longitude) == (b.X, b.Y, b.Latitude, b.Longitude));
    }

    private double OnPlane(Place a, Place b)
    {
        double across = (a.X - b.X).GetValueOrDefault();
        double along = (a.Y - b.Y).GetValueOrDefault();
        double length = Math.Sqrt((across * across) + (along * along));

        // The nudge keeps 0.3, which binary fractions may make 0.29999…, from being cut to 0.2.
        return Travel.Round switch
        {
            Rounding.Nearest => Math.Floor(length + (0.5 + 1e-9)),
            Rounding.Dimacs => Math.Floor((length * 10) + 1e-9) / 10,
            _ => length,
        };
    }

    private double OnGlobe(Place a, Place b)
    {
        double fromLatitude = double.DegreesToRadians(a.Latitude.GetValueOrDefault());
        double toLatitude = double.DegreesToRadians(b.Latitude.GetValueOrDefault());
        double north = Math.Sin((toLatitude - fromLatitude) / 2);
        double east = Math.Sin(double.DegreesToRadians((b.Longitude - a.Longitude).GetValueOrDefault()) / 2);
        double haversine = (north * north) + (Math.Cos(fromLatitude) * Math.Cos(toLatitude) * east * east);
        return 2 * EarthRadiusKm * Math.Asin(Math.Min(1, Math.Sqrt(haversine))) * Travel.Detour;
    }
}
