using Credence.Maps.Spatial;

namespace Credence.Maps.Drawing;

/// <summary>
/// Makes the sea within a frame from coastlines, which have the land on their left and need not close.
/// </summary>
internal static class Coastline
{
    /// <returns>Rings that run clockwise round water, and the other way round islands.</returns>
    public static List<Coordinate[]> Sea(IEnumerable<Coordinate[]> coastlines, BoundingBox frame)
    {
        List<Coordinate[]> pieces = [.. coastlines.SelectMany(line => Inside(line, frame))];
        List<Coordinate[]> rings = pieces.FindAll(piece => piece[0] == piece[^1]);

        // A piece that the edge of the extract cut inside the frame is carried on to the nearest side.
        List<Coordinate[]> open =
        [
            .. pieces.Where(piece => piece[0] != piece[^1])
                .Select(piece => (Coordinate[])[OnBorder(piece[0], frame), .. piece, OnBorder(piece[^1], frame)]),
        ];
        if (open.Count == 0 && rings.Count > 0
            && Polyline.SignedArea(rings.MaxBy(ring => Math.Abs(Polyline.SignedArea(ring)))) > 0)
        {
            rings.Add([.. Corners(frame), Corners(frame)[0]]);
        }

        while (open.Count > 0)
        {
            rings.Add(Close(open, frame));
        }

        return rings;
    }

    /// <summary>Follows a coast to the border, the border clockwise to the next coast, and so on round.</summary>
    private static Coordinate[] Close(List<Coordinate[]> open, BoundingBox frame)
    {
        (Coordinate[] first, List<Coordinate> ring) = (open[0], []);
        Coordinate[] piece = first;
        do
        {
            ring.AddRange(piece);
            double Ahead(Coordinate point) => (Position(point, frame) - Position(ring[^1], frame) + 4) % 4;
            piece = open.MinBy(other => Ahead(other[0]))!;
            ring.AddRange([.. Corners(frame).Where(corner => Ahead(corner) < Ahead(piece[0])).OrderBy(Ahead)]);
            open.Remove(piece);
        }
        while (piece != first);
        return [.. ring, ring[0]];
    }

    /// <summary>The stretches within the frame, each with the points at which it crosses the border.</summary>
    private static IEnumerable<Coordinate[]> Inside(Coordinate[] line, BoundingBox frame)
    {
        // A ring that leaves the frame is begun outside, so that no stretch is cut in two.
        int outside = line[0] == line[^1] ? Math.Max(0, Array.FindIndex(line, point => !frame.Contains(point))) : 0;
        line = [.. line[outside..], .. line[1..(outside + 1)]];
        List<Coordinate> stretch = [];
        for (int index = 0; index < line.Length; index++)
        {
            if (frame.Contains(line[index]))
            {
                stretch.AddRange(
                    stretch.Count == 0 && index > 0 ? [Crossing(line[index], line[index - 1], frame)] : []);
                stretch.Add(line[index]);
            }
            else if (stretch.Count > 0)
            {
                yield return [.. stretch, Crossing(line[index - 1], line[index], frame)];
                stretch.Clear();
            }
        }

        if (stretch.Count > 1)
        {
            yield return [.. stretch];
        }
    }

    private static Coordinate Crossing(Coordinate inside, Coordinate outside, BoundingBox frame)
    {
        static double Share(double from, double to, double least, double most) =>
            to == from ? 1 : (Math.Clamp(to, least, most) - from) / (to - from);
        return inside.Towards(outside, Math.Min(
            Share(inside.Lat, outside.Lat, frame.South, frame.North),
            Share(inside.Lon, outside.Lon, frame.West, frame.East)));
    }

    private static Coordinate OnBorder(Coordinate point, BoundingBox frame) => new[]
    {
        point with { Lat = frame.North }, point with { Lon = frame.East },
        point with { Lat = frame.South }, point with { Lon = frame.West },
    }.MinBy(point.MetresTo);

    private static Coordinate[] Corners(BoundingBox frame) =>
    [
        new(frame.North, frame.West), new(frame.North, frame.East),
        new(frame.South, frame.East), new(frame.South, frame.West),
    ];

    /// <summary>How far round the border a point is, clockwise from the north-west, with 1 for each side.</summary>
    private static double Position(Coordinate point, BoundingBox frame)
    {
        double east = ((double)point.Lon - frame.West) / ((double)frame.East - frame.West);
        double south = ((double)frame.North - point.Lat) / ((double)frame.North - frame.South);
        return point.Lat == frame.North || point.Lon == frame.East ? east + south : 4 - east - south;
    }
}
