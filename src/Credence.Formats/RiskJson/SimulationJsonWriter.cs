namespace Credence.Formats;

/// <summary>Writes a simulation, with its routes and visits in the plan's order.</summary>
internal static class SimulationJsonWriter
{
    public static void Write(Simulation simulation, TextWriter output) => JsonWriter.Document(output, json =>
    {
        json.Member("name", simulation.Plan.Problem.Name).Settings(simulation.Options).Totals(simulation);
        json.Key("routes").Objects(simulation.Routes, route => WriteRoute(json, route), Layout.Lines);
    });

    public static JsonWriter Settings(this JsonWriter json, SimulationOptions options) => json
        .Member("runs", options.Runs)
        .Member("seed", options.Seed)
        .Member("correlation", options.Correlation)
        .Correlation("correlationByKind", options.Together is { AsOverall: null } byKind ? byKind : new());

    /// <summary>The figures of the plan as a whole.</summary>
    public static JsonWriter Totals(this JsonWriter json, Simulation simulation) => json
        .Member("credibility", simulation.Plan.Problem.Credibility)
        .Member("status", simulation.Plan.IsComplete ? "complete" : "partial")
        .Member("requiredLeftOut", simulation.Plan.RequiredLeftOut)
        .Member("plannedCost", simulation.Plan.Cost.Total)
        .Mean("expectedCost", simulation.ExpectedCost)
        .Member("costP95", simulation.CostP95)
        .Mean("expectedExtraDistance", simulation.ExpectedExtraDistance)
        .Mean("expectedExtraCost", simulation.ExpectedExtraCost)
        .Mean("failureRate", simulation.FailureRate)
        .Mean("onTimeRate", simulation.OnTimeRate);

    private static JsonWriter Mean(this JsonWriter json, string key, SampleMean mean) =>
        json.Member(key, mean.Value).Member(key + "StandardError", mean.StandardError);

    private static void WriteRoute(JsonWriter json, SimulatedRoute route)
    {
        json.Member("vehicle", route.Route.Vehicle.Id)
            .Member("unit", route.Route.Unit)
            .Member("period", route.Route.Period)
            .Member("failureProbability", route.FailureProbability)
            .Member("overtimeProbability", route.OvertimeProbability)
            .Mean("expectedCost", route.ExpectedCost)
            .Mean("expectedExtraDistance", route.ExpectedExtraDistance)
            .Mean("expectedExtraCost", route.ExpectedExtraCost);
        json.Key("visits").Objects(route.Visits, visit => json
            .Member("stop", visit.Visit.Stop.Id)
            .Member("onTimeProbability", visit.OnTimeProbability)
            .Member("hardLimitProbability", visit.HardLimitProbability)
            .Member("beginP5", visit.BeginP5)
            .Member("beginP50", visit.BeginP50)
            .Member("beginP95", visit.BeginP95));
    }
}
