namespace Credence;

/// <summary>Where distances come from.</summary>
internal enum Geometry
{
    Plane,
    Globe,
    Matrix,
}
