using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>Says what a problem holds, so that the user can see that it was read as meant.</summary>
internal static class ProblemSummary
{
    public static void Write(TextBuilder text, Problem problem)
    {
        string fleet = problem.Vehicles.Any(vehicle => vehicle.Count == VehicleType.Unlimited)
            ? "unlimited vehicles"
            : NumberFormat.Count(problem.Vehicles.Sum(vehicle => (long)vehicle.Count), "vehicle");
        string periods = problem.Periods.Count > 0 ? $", {NumberFormat.Count(problem.Periods.Count, "period")}" : "";
        text.Paragraph(
            $"{problem.Name ?? "Problem"}: {NumberFormat.Count(problem.Stops.Count, "stop")}, "
            + $"{NumberFormat.Count(problem.Depots.Count, "depot")}, {fleet}{periods}");
    }
}
