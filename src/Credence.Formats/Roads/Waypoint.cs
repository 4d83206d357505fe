using System.Text.Json;

namespace Credence.Formats;

/// <summary>The point on a road to which OSRM moved a place, and how many metres it moved it.</summary>
internal sealed record Waypoint(GeoPoint Point, double Metres)
{
    public static Waypoint[] AllOf(OsrmReply reply, string key, int count) => reply.Read(key, list => Array.ConvertAll(
        OsrmReply.Items(list, count),
        each => new Waypoint(PointOf(each.GetProperty("location")), each.GetProperty("distance").GetDouble())));

    /// <summary>Reads a pair that has the longitude first.</summary>
    public static GeoPoint PointOf(JsonElement pair) =>
        Array.ConvertAll(OsrmReply.Items(pair, 2), number => number.GetDouble())
            is [>= -180 and <= 180 and var longitude, >= -90 and <= 90 and var latitude]
            ? new GeoPoint(latitude, longitude)
            : throw new FormatException();

    public string Describe(NamedPoint place) =>
        FormattableString.Invariant($"{place} lies {Metres:#,0} m from the nearest road");
}
