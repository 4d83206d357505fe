using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>A weighted mean of points, added up one at a time.</summary>
internal struct Centroid
{
    private double x, y, z, total;

    /// <summary>Null until a point with some weight is added.</summary>
    public readonly Point? Mean => total > 0 ? new Point(x / total, y / total, z / total) : null;

    public void Add(in Point point, double weight) =>
        (x, y, z, total) = (x + (weight * point.X), y + (weight * point.Y), z + (weight * point.Z), total + weight);
}
