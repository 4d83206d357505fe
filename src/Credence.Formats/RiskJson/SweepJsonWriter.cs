namespace Credence.Formats;

/// <summary>Writes a sweep's table, lowest level first.</summary>
internal static class SweepJsonWriter
{
    public static void Write(Sweep sweep, TextWriter output) => JsonWriter.Document(output, json =>
    {
        if (sweep.Recommended is { } recommended)
        {
            json.Member("name", recommended.Plan.Problem.Name).Settings(recommended.Simulation.Options);
        }

        json.Key("recommended").Value(sweep.Recommended?.Credibility);
        json.Key("cheapest").Value(sweep.Cheapest?.Credibility);
        json.Member("interrupted", sweep.WasCancelled);
        json.Key("levels").Objects(
            sweep.Levels,
            level => json.Totals(level.Simulation)
                .Member("vehicles", level.Vehicles)
                .Member("distance", level.Plan.Distance)
                .Member("punctuality", level.Punctuality),
            Layout.Lines);
    });
}
