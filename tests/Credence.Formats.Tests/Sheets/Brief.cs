namespace Credence.Formats.Tests;

/// <summary>Spells the stops or vehicles of a problem on one line, with only what is set.</summary>
internal static class Brief
{
    public static string Stops(Problem problem) => string.Join(" | ", problem.Stops.Select(
        stop => $"{stop.Id}: {Of(stop)}"));

    /// <summary>The stops without their ids.</summary>
    public static string Orders(Problem problem) => string.Join(" | ", problem.Stops.Select(Of));

    public static string Vehicles(Problem problem) => string.Join(" | ", problem.Vehicles.Select(
        vehicle => $"{(vehicle.Count == 1 ? "" : $"{vehicle.Count} × ")}{vehicle.Id}: " + Joined(
            $"{vehicle.Capacity}",
            Of(vehicle.Shift),
            vehicle.MaxDuration is { } minutes ? $"at most {minutes} min" : "",
            vehicle.Skills.Count > 0 ? $"has {string.Join('+', vehicle.Skills)}" : "",
            vehicle.Start is { Ids: [string depot] } ? $"from {depot}" : "")));

    public static string Of(TimeWindow window) =>
        window == default ? "" : $"{Clock(window.From)}-{Clock(window.To)}";

    private static string Of(Stop stop) => Joined(
        $"{stop.Delivery}",
        stop.Pickup.Dimensions.Any() ? $"pickup {stop.Pickup}" : "",
        stop.Service == default ? "" : $"{stop.Service} min",
        Of(stop.Window),
        string.Join('+', stop.Periods),
        stop.Requires.Count > 0 ? $"needs {string.Join('+', stop.Requires)}" : "");

    private static string Clock(double? minutes) => minutes is { } time ? ClockTime.Format(time) : "";

    private static string Joined(params string[] parts) => string.Join(", ", parts.Where(part => part != ""));
}
