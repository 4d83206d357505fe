using System.Text.Json;

namespace Credence.Planning;

/// <summary>The methods' plans for one problem, and the reasons of those that could not take it.</summary>
internal sealed class Comparison(
    Problem problem,
    IEnumerable<(string Method, CheckedPlan Plan)> plans,
    IReadOnlyList<(string Method, string Reason)> refusals)
{
    /// <summary>The plans, best first.</summary>
    public IReadOnlyList<(string Method, CheckedPlan Plan)> Ranked { get; } =
    [
        .. plans.OrderBy(row => row.Plan.RequiredLeftOut)
            .ThenBy(row => problem.Objective == Objective.Vehicles ? row.Plan.Routes.Count : 0)
            .ThenBy(row => Math.Round(row.Plan.Cost.Total, 6)),
    ];

    public IReadOnlyList<(string Method, string Reason)> Refusals => refusals;

    /// <summary>The default method takes every problem, so there is always one.</summary>
    public CheckedPlan Best => Ranked[0].Plan;

    public void WriteJson(Stream stream)
    {
        using (Utf8JsonWriter json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 1);
            json.WriteStartArray("methods");
            foreach ((string method, CheckedPlan plan) in Ranked)
            {
                WriteRow(json, method, plan);
            }

            json.WriteEndArray();
            json.WriteStartObject("refused");
            foreach ((string method, string reason) in Refusals)
            {
                json.WriteString(method, reason);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteRow(Utf8JsonWriter json, string method, CheckedPlan plan)
    {
        json.WriteStartObject();
        json.WriteString("method", method);
        json.WriteNumber("cost", plan.Cost.Total);
        json.WriteNumber("distance", plan.Distance);
        json.WriteNumber("routes", plan.Routes.Count);
        json.WriteNumber("requiredLeftOut", plan.RequiredLeftOut);
        json.WriteNumber("seconds", plan.Search?.Elapsed.TotalSeconds ?? 0);
        json.WriteBoolean("optimal", plan.Search?.IsOptimal == true);
        json.WriteEndObject();
    }
}
