using Credence.Crisp;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>A number of routes that the loads alone rule out beating, so that no time is spent trying.</summary>
internal static class RouteLowerBound
{
    public static int For(CrispProblem problem, Solution solution)
    {
        int[] served = [.. solution.Routes.SelectMany(route => route.Stops).Where(problem.IsRequired)];
        double fewest = Math.Min(1, served.Length);
        for (int dimension = 0; dimension < problem.Dimensions; dimension++)
        {
            double largest =
                problem.Vehicles.Max(vehicle => vehicle.Count > 0 ? vehicle.Capacity[dimension] : double.Epsilon);
            double delivered = served.Sum(stop => problem.Deliveries[(stop * problem.Dimensions) + dimension]);
            double collected = served.Sum(stop => problem.Pickups[(stop * problem.Dimensions) + dimension]);
            fewest = Math.Max(fewest, Math.Max(delivered, collected) / largest);
        }

        return (int)Math.Ceiling(fewest);
    }
}
