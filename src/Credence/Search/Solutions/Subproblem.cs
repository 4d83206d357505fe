using Credence.Crisp;

namespace Credence.Search.Solutions;

/// <summary>A part of a solution that one thread may change without regard to the rest.</summary>
/// <param name="Routes">Its routes. A vehicle's routes in all periods stay together.</param>
/// <param name="Unassigned">The stops left out that it may try to place.</param>
/// <param name="Vehicles">By type: how many vehicles it may use.</param>
internal sealed record Subproblem(IReadOnlyList<IndexedRoute> Routes, IReadOnlyList<int> Unassigned, int[] Vehicles)
{
    public static Subproblem Whole(
        CrispProblem problem, IReadOnlyList<IndexedRoute> routes, IReadOnlyList<int> unassigned) =>
        new(routes, unassigned, [.. problem.Vehicles.Select(vehicle => vehicle.Count)]);
}
