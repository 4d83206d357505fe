namespace Credence.Formats;

/// <summary>The keys of a plan file. A test keeps the schema and the manual in step with them.</summary>
internal static class PlanKeys
{
    public static readonly JsonKind Plan = new(
        "a plan",
        "$schema", "version", "name", "status", "valid", "mode", "serviceLevel", "credibility", "ranking", "beta",
        "correlation", "method", "optimal", "lowerBound", "gap", "figures", "notes", "distance", "cost", "routes",
        "unassigned", "violations");

    public static readonly JsonKind Route = new(
        "a route",
        "vehicle", "unit", "period", "start", "end", "leaveAt", "departure", "finish", "duration", "slack",
        "distance", "credibility", "cost", "load", "peakLoad", "capacity", "visits");

    public static readonly JsonKind Visit =
        new("a visit", "stop", "waitUntil", "distance", "arrival", "begin", "end", "slack", "early", "late", "load");

    public static readonly JsonKind Cost =
        new("a cost", "total", "fixed", "distance", "duration", "early", "late", "skipped");

    public static readonly JsonKind Unassigned =
        new("a stop left out", "stop", "reason", "required", "impossible", "message");

    public static readonly JsonKind Violation = new("a violation", "kind", "route", "stop", "message");
}
