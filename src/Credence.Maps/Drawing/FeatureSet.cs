using Credence.Formats;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Drawing;

/// <summary>A line, a ring or a point to draw. The rings of one lake follow one another.</summary>
/// <param name="Kind">What it shows.</param>
/// <param name="Name">The number of its text.</param>
/// <param name="FirstPoint">Where it begins among the points.</param>
/// <param name="PointCount">How many it has.</param>
/// <param name="Box">All that it covers.</param>
internal readonly record struct Feature(BackdropKind Kind, int Name, int FirstPoint, int PointCount, BoundingBox Box);

/// <summary>All that could be drawn of one area.</summary>
internal sealed record FeatureSet(Feature[] Features, Coordinate[] Points, string[] Texts) : IStorable<FeatureSet>
{
    public static FeatureSet Read(ArrayStream stream) =>
        new(stream.Read<Feature>(), stream.Read<Coordinate>(), stream.ReadTexts());

    public void Write(ArrayStream stream)
    {
        stream.Write(Features);
        stream.Write(Points);
        stream.WriteTexts(Texts);
    }

    public Coordinate[] PointsOf(Feature feature) =>
        Points[feature.FirstPoint..(feature.FirstPoint + feature.PointCount)];
}
