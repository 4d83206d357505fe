namespace Credence.Formats;

/// <summary>The keys of a problem file. A test keeps the schema and the manual in step with them.</summary>
internal static class ProblemKeys
{
    public static readonly JsonKind Problem = new(
        "a problem",
        "$schema", "version", "name", "credibility", "objective", "ranking", "beta", "deliveriesKnown", "periods",
        "correlation", "depots", "vehicles", "stops", "travel");

    public static readonly JsonKind Correlation = new("a correlation", "loads", "service", "traffic");

    public static readonly JsonKind Depot = new("a depot", "id", "x", "y", "lat", "lon", "location", "window");

    public static readonly JsonKind Vehicle = new(
        "a vehicle",
        "id", "count", "capacity", "skills", "start", "end", "open", "shift", "maxDuration", "maxDistance",
        "fixedCost", "distanceCost", "durationCost");

    public static readonly JsonKind Stop = new(
        "a stop",
        "id", "x", "y", "lat", "lon", "location", "delivery", "pickup", "service", "access", "window",
        "earlyPenalty", "latePenalty", "maxLate", "skipPenalty", "requires", "period", "details");

    public static readonly JsonKind PeriodTravel = new(
        "a period's travel", "locations", "distance", "duration", "speed", "kmPerHour", "detour", "round", "spread");

    public static readonly JsonKind Travel = new("travel", [.. PeriodTravel.Keys, "periods"]);
}
