using System.Text;

namespace Credence.Formats;

/// <summary>What a shape of a backdrop shows, in the order of drawing. Scripts/Map/streets.js styles each.</summary>
internal enum BackdropKind
{
    Sea,
    Lake,
    Stream,
    River,
    Ferry,
    Railway,
    Lane,
    Street,
    MinorRoad,
    MainRoad,
    Motorway,
    Hamlet,
    Village,
    Town,
    City,
}

/// <summary>A ring of water, a line, or the one point of a place's name. An island winds against its water.</summary>
internal sealed record BackdropShape(BackdropKind Kind, string Name, GeoPoint[] Points)
{
    /// <summary>About how much of a report it takes.</summary>
    public int Bytes => (int)BytesOf(Name, Points.Length);

    public static long BytesOf(string name, int points) => 16 + Encoding.UTF8.GetByteCount(name) + (4L * points);
}

/// <summary>
/// The streets, water and place names around a plan, from OpenStreetMap, and the frame that they fill.
/// </summary>
internal sealed record Backdrop(GeoPoint SouthWest, GeoPoint NorthEast, IReadOnlyList<BackdropShape> Shapes);
