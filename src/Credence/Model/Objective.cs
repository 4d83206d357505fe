namespace Credence;

/// <summary>What makes one plan better than another that serves as many required stops.</summary>
public enum Objective
{
    /// <summary>The least cost.</summary>
    Cost,

    /// <summary>The fewest routes, and then the least cost.</summary>
    Vehicles,
}
