using Credence.Crisp;

namespace Credence.Search;

/// <summary>A part of a solution that one thread may change without regard to the rest.</summary>
/// <param name="Routes">Its routes. A vehicle's routes in all periods stay together.</param>
/// <param name="Absent">The stops left out that it may try to place.</param>
/// <param name="Vehicles">By type: how many vehicles it may use.</param>
internal sealed record Region(IReadOnlyList<ResolvedRoute> Routes, IReadOnlyList<int> Absent, int[] Vehicles)
{
    public static Region Whole(CrispProblem problem, IReadOnlyList<ResolvedRoute> routes, IReadOnlyList<int> absent) =>
        new(routes, absent, [.. problem.Vehicles.Select(vehicle => vehicle.Count)]);
}
