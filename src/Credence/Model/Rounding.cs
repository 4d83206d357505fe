namespace Credence;

/// <summary>How a distance between two points on a plane is rounded.</summary>
public enum Rounding
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>To the nearest integer, halves up, as in TSPLIB.</summary>
    Nearest,

    /// <summary>Cut to one decimal, as in the DIMACS challenge.</summary>
    Dimacs,
}
