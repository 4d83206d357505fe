namespace Credence.Maps.Spatial;

/// <summary>Operations on lines and rings of points.</summary>
internal static class Polyline
{
    public static bool IsClosed(ReadOnlySpan<Coordinate> line) => line.Length > 3 && line[0] == line[^1];

    /// <summary>Douglas and Peucker's method: no point that is dropped lies further off than the tolerance.</summary>
    public static Coordinate[] Simplify(ReadOnlySpan<Coordinate> line, double toleranceMetres)
    {
        if (line.Length < 3)
        {
            return [.. line];
        }

        List<Coordinate> kept = [line[0]];
        Stack<int> ends = new([line.Length - 1]);
        for (int start = 0; ends.TryPeek(out int end);)
        {
            (int furthest, double most) = (-1, toleranceMetres);
            for (int index = start + 1; index < end; index++)
            {
                if (line[index].ProjectOnto(line[start], line[end]).Metres is var metres && metres > most)
                {
                    (furthest, most) = (index, metres);
                }
            }

            if (furthest >= 0)
            {
                ends.Push(furthest);
            }
            else
            {
                kept.Add(line[start = ends.Pop()]);
            }
        }

        return [.. kept];
    }

    /// <summary>Joins lines end to end, into rings where they close.</summary>
    /// <param name="lines">Those with under two points are left out.</param>
    /// <param name="mayReverse">Whether a line may be turned round to fit.</param>
    public static List<Coordinate[]> Join(IEnumerable<Coordinate[]> lines, bool mayReverse)
    {
        Coordinate[][] parts = [.. lines.Where(line => line.Length > 1)];
        ILookup<Coordinate, int> starts = Enumerable.Range(0, parts.Length).ToLookup(part => parts[part][0]);
        ILookup<Coordinate, int> ends = Enumerable.Range(0, parts.Length).ToLookup(part => parts[part][^1]);
        bool[] used = new bool[parts.Length];
        List<Coordinate[]> joined = [];
        for (int part = 0; part < parts.Length; part++)
        {
            if (Take([part]) is { } first)
            {
                List<Coordinate> chain = [.. first];
                ExtendAndReverse(chain, forwards: true);
                ExtendAndReverse(chain, forwards: false);
                joined.Add([.. chain]);
            }
        }

        return joined;

        void ExtendAndReverse(List<Coordinate> chain, bool forwards)
        {
            while (chain[0] != chain[^1])
            {
                IEnumerable<Coordinate>? next = forwards || mayReverse ? Take(starts[chain[^1]]) : null;
                next ??= !forwards || mayReverse ? Take(ends[chain[^1]])?.Reverse() : null;
                if (next is null)
                {
                    break;
                }

                chain.AddRange(next.Skip(1));
            }

            chain.Reverse();
        }

        IEnumerable<Coordinate>? Take(IEnumerable<int> choices)
        {
            int free = choices.FirstOrDefault(choice => !used[choice], -1);
            return free >= 0 && (used[free] = true) ? parts[free] : null;
        }
    }

    public static bool Encloses(ReadOnlySpan<Coordinate> ring, Coordinate point)
    {
        bool inside = false;
        for (int index = 1; index < ring.Length; index++)
        {
            (Coordinate from, Coordinate to) = (ring[index - 1], ring[index]);
            if (from.Lat > point.Lat != to.Lat > point.Lat)
            {
                double share = ((double)point.Lat - from.Lat) / ((double)to.Lat - from.Lat);
                inside ^= point.Lon < from.Lon + (share * ((double)to.Lon - from.Lon));
            }
        }

        return inside;
    }

    /// <summary>In square units; positive for a ring that runs anticlockwise.</summary>
    public static double SignedArea(ReadOnlySpan<Coordinate> ring)
    {
        double twice = 0;
        for (int index = 1; index < ring.Length; index++)
        {
            twice += ((double)ring[index - 1].Lon - ring[index].Lon)
                * ((double)ring[index - 1].Lat + ring[index].Lat - (2.0 * ring[0].Lat));
        }

        return twice / 2;
    }
}
