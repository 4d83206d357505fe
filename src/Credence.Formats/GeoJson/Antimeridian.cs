namespace Credence.Formats;

/// <summary>GeoJSON's lines are straight on a flat map, so one across longitude 180 would circle the world.</summary>
internal static class Antimeridian
{
    /// <summary>A line of two points or more, in parts that end at the map's edge.</summary>
    public static List<List<GeoPoint>> Split(GeoPoint[] line)
    {
        List<List<GeoPoint>> parts = [[line[0]]];
        foreach ((GeoPoint from, GeoPoint to) in line.Zip(line.Skip(1)))
        {
            double across = Math.Abs(to.Longitude - from.Longitude);
            if (across > 180)
            {
                double edge = Math.CopySign(180, from.Longitude);
                double share = across < 360 ? Math.Abs(edge - from.Longitude) / (360 - across) : 0;
                double latitude = double.Lerp(from.Latitude, to.Latitude, share);
                parts[^1].Add(new GeoPoint(latitude, edge));
                parts.Add([new GeoPoint(latitude, -edge)]);
            }

            parts[^1].Add(to);
        }

        return parts;
    }
}
