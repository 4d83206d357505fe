namespace Credence;

/// <summary>Where a stop or depot is: on a plane, on the globe, or at a named row of the travel matrices.</summary>
public sealed record Place
{
    private Place()
    {
    }

    /// <summary>The first coordinate on a plane.</summary>
    public double? X { get; private init; }

    /// <summary>The second coordinate on a plane.</summary>
    public double? Y { get; private init; }

    /// <summary>Degrees north, from −90 to 90.</summary>
    public double? Latitude { get; private init; }

    /// <summary>Degrees east, from −180 to 180.</summary>
    public double? Longitude { get; private init; }

    /// <summary>
    /// The name in <see cref="Travel.Locations"/>; null for the stop's or depot's own id.
    /// With matrices, coordinates serve the map only.
    /// </summary>
    public string? Location { get; init => field = value is null ? null : Require.Name(value, "location"); }

    /// <summary>No coordinates: the id of the stop or depot names its row in the travel matrices.</summary>
    public static Place ById { get; } = new();

    /// <summary>A point on a plane.</summary>
    /// <exception cref="InputException">A coordinate is not finite.</exception>
    public static Place Xy(double x, double y) => new() { X = Require.Finite(x, "x"), Y = Require.Finite(y, "y") };

    /// <summary>A point on the globe, in degrees.</summary>
    /// <exception cref="InputException">A coordinate is out of range.</exception>
    public static Place LatLon(double latitude, double longitude) => new()
    {
        Latitude = Require.Between(latitude, -90, 90, "lat"),
        Longitude = Require.Between(longitude, -180, 180, "lon"),
    };

    /// <summary>A named row of the travel matrices.</summary>
    public static Place Named(string location) => new() { Location = Require.Name(location, "location") };
}
