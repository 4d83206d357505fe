namespace Credence.Formats;

/// <summary>What things are called for people, and which of them a problem has at all.</summary>
internal static class Display
{
    /// <summary>"van 2", or just "van" where the fleet has only one.</summary>
    public static string Vehicle(CheckedRoute route) =>
        route is { Vehicle.Count: 1, Unit: 1 } ? route.Vehicle.Id : $"{route.Vehicle.Id} {route.Unit}";

    /// <summary>The vehicle and any period, which together tell any two routes apart.</summary>
    public static string Route(string vehicle, string? period) =>
        period is null ? vehicle : $"{vehicle}, {Period(period)}";

    /// <summary>"Monday", but "period 2", since a bare number says too little.</summary>
    public static string Period(string period) => period.All(char.IsDigit) ? $"period {period}" : period;

    public static string Dimension(string dimension) => dimension.Length == 0 ? "Load" : dimension;

    /// <summary>Distances between latitudes and longitudes are in kilometres, even those of a matrix.</summary>
    public static bool IsInKilometres(Problem problem) => problem.Depots[0].Place.Latitude is not null;

    /// <summary>The heading of a column of distances.</summary>
    public static string Distance(Problem problem) => IsInKilometres(problem) ? "km" : "Distance";

    /// <summary>Whether any visit can be late.</summary>
    public static bool HasWindows(Problem problem) => problem.Stops.Any(stop => stop.Window.To is not null);

    /// <summary>The correlation that a simulation used, in words; null for none.</summary>
    public static string? Correlation(SimulationOptions options) => options.Together switch
    {
        { AsOverall: { } overall } => Wording.Exact(overall),
        { } each when each != new Correlation() => $"{Wording.Exact(each.Loads)} for loads, "
            + $"{Wording.Exact(each.Service)} for service and {Wording.Exact(each.Traffic)} for traffic",
        _ => null,
    };

    /// <summary>What a figure for punctuality takes for granted; null if nothing, or there is no figure.</summary>
    public static string? ExactTimes(Problem problem)
    {
        bool isTravelExact = Enumerable.Range(0, problem.PeriodCount).Any(at => !problem.NetworkIn(at).HasEstimates);
        bool isServiceExact =
            problem.Stops.All(stop => stop.Service.IsExact) && problem.Stops.Any(stop => stop.Service.High > 0);
        bool hasDeadline = HasWindows(problem) || problem.Depots.Any(depot => depot.Window.To is not null)
            || problem.Vehicles.Any(type => (type.Shift.To ?? type.MaxDuration) is not null);
        string? times = (isTravelExact, isServiceExact) switch
        {
            (true, true) => "travel and service",
            (true, false) => "travel",
            (false, true) => "service",
            _ => null,
        };
        return times is null || !hasDeadline ? null
            : $"The {(HasWindows(problem) ? "on-time" : "overtime")} figure takes {times} times as exact. "
                + "Give records with --history, or "
                + (isTravelExact ? "a guess with --travel-spread." : "low, likely and high for service.");
    }

    /// <summary>Whether clock times mean anything. With bare distances they would only repeat those.</summary>
    public static bool HasClockTimes(Problem problem) =>
        (IsInKilometres(problem) && problem.Travel.Distance is null)
        || problem.Travel.Periods.Values.Append(problem.Travel).Any(travel =>
            travel.Duration is not null || (travel.Speed ?? travel.KmPerHour) is not null)
        || problem.Depots.Any(depot => depot.Window != default)
        || problem.Vehicles.Any(vehicle =>
            vehicle.Shift != default || vehicle.MaxDuration is not null || vehicle.DurationCost > 0)
        || problem.Stops.Any(stop => stop.Window != default || stop.Service.High > 0 || stop.Access.High > 0);
}
