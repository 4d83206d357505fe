using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>Says what a problem holds, so that the user can see that it was read as meant.</summary>
internal static class ProblemSummary
{
    public static void Write(Page page, Problem problem)
    {
        string fleet = problem.Vehicles.Any(vehicle => vehicle.Count == VehicleType.Unlimited)
            ? "unlimited vehicles"
            : Figure.Count(problem.Vehicles.Sum(vehicle => (long)vehicle.Count), "vehicle");
        string periods = problem.Periods.Count > 0 ? $", {Figure.Count(problem.Periods.Count, "period")}" : "";
        page.Paragraph(
            $"{problem.Name ?? "Problem"}: {Figure.Count(problem.Stops.Count, "stop")}, "
            + $"{Figure.Count(problem.Depots.Count, "depot")}, {fleet}{periods}");
    }
}
