namespace Credence.Formats;

/// <summary>Cuts the line of a whole route into its legs.</summary>
/// <remarks>OSRM gives the legs' own lines only with turn-by-turn directions, which are many times the size.</remarks>
internal static class RoadLine
{
    /// <summary>A metre off the waypoint counts for as much as this many in the leg's length.</summary>
    private const double MissWeight = 1000;

    /// <param name="line">The route's points, one at least.</param>
    /// <param name="legs">Where on the line each leg ends, and about how long it is.</param>
    public static GeoPoint[][] Split(GeoPoint[] line, (GeoPoint End, double Metres)[] legs)
    {
        GeoPoint[][] parts = new GeoPoint[legs.Length][];
        for (int leg = 0, start = 0; leg < legs.Length; leg++)
        {
            int end = leg == legs.Length - 1 ? line.Length - 1 : EndOf(line, start, legs[leg].End, legs[leg].Metres);
            parts[leg] = line[start..(end + 1)];
            start = end;
        }

        return parts;
    }

    /// <summary>A route may drive past a stop before or after it calls there; the leg's length tells when.</summary>
    private static int EndOf(GeoPoint[] line, int start, GeoPoint waypoint, double metres)
    {
        (int best, double leastMiss, double driven) = (start, double.PositiveInfinity, 0);
        for (int point = start; point < line.Length && driven - metres < leastMiss; point++)
        {
            driven += point > start ? line[point - 1].MetresTo(line[point]) : 0;
            double miss = (MissWeight * line[point].MetresTo(waypoint)) + Math.Abs(driven - metres);
            if (miss < leastMiss)
            {
                (best, leastMiss) = (point, miss);
            }
        }

        return best;
    }
}
