using System.Text;

namespace Credence.Formats;

/// <summary>Writes the streets around a plan, as compactly as text allows. Scripts/Map/streets.js reads them.</summary>
internal static class ReportBackdrop
{
    /// <summary>About a metre.</summary>
    private const double StepsPerDegree = 1e5;

    public static void Write(Backdrop backdrop, JsonWriter json) => json.Key("backdrop").Object(Layout.Lines, () =>
    {
        json.Member("frame", Encode([backdrop.SouthWest, backdrop.NorthEast]));
        foreach (IGrouping<BackdropKind, BackdropShape> kind in backdrop.Shapes.GroupBy(shape => shape.Kind))
        {
            json.Key(kind.Key.ToString())
                .List(Layout.Inline, kind, shape => json.Value($"{Encode(shape.Points)} {shape.Name}".TrimEnd()));
        }
    });

    /// <summary>The encoded polyline format: each step from the point before, five bits to a character.</summary>
    private static string Encode(GeoPoint[] points)
    {
        (StringBuilder text, int latitude, int longitude) = (new(), 0, 0);
        foreach (GeoPoint point in points)
        {
            Append(point.Latitude, ref latitude);
            Append(point.Longitude, ref longitude);
        }

        return text.ToString();

        void Append(double degrees, ref int before)
        {
            int step = (int)Math.Round(degrees * StepsPerDegree) - before;
            before += step;
            int bits = step < 0 ? ~(step << 1) : step << 1;
            for (; bits >= 32; bits >>= 5)
            {
                text.Append((char)('?' + 32 + (bits & 31)));
            }

            text.Append((char)('?' + bits));
        }
    }
}
