using System.Text.Json;
using Credence.Cli.Terminal;

namespace Credence.Cli.Summary;

/// <summary>The methods' results side by side, best first, and then those that do not apply.</summary>
internal sealed class ComparisonReport(Problem problem, IReadOnlyList<Contestant> contestants)
{
    private readonly (string Method, CheckedPlan Plan)[] ranked =
    [
        .. from contestant in contestants
           let plan = contestant.Plan
           where plan is not null
           orderby plan.RequiredLeftOut, problem.Objective == Objective.Vehicles
               ? plan.Routes.Count
               : 0, Math.Round(plan.Cost.Total, 6)
           select (contestant.Method, plan),
    ];

    /// <summary>The default method takes every problem, so there is always one.</summary>
    public CheckedPlan Best => ranked[0].Plan;

    private IEnumerable<Contestant> Refusals => contestants.Where(contestant => contestant.Plan is null);

    public void Write(Page page)
    {
        PlanSummary.WriteName(page, problem);
        TextTable<(string Method, CheckedPlan Plan)> table = new();
        table.Words("Method", row => row.Method);
        table.Figures("Cost", row => Figure.Cost(row.Plan.Cost.Total));
        table.Figures("Over best", row => OverBest(row.Plan));
        table.Figures("Routes", row => Figure.Number(row.Plan.Routes.Count));
        table.Figures("Left out", row => row.Plan.IsComplete ? null : Figure.Count(row.Plan.RequiredLeftOut, "stop"));
        table.Figures("Time", row => Figure.Seconds(row.Plan.Search?.Elapsed ?? TimeSpan.Zero));
        table.Words("Remark", row => row.Plan.Search switch
        {
            { IsOptimal: true } => "proved optimal",
            { WasCancelled: true } => "interrupted",
            _ => null,
        });
        table.Write(page, ranked);
        if (Refusals.Any())
        {
            page.Heading("Not run");
        }

        foreach (Contestant refused in Refusals)
        {
            page.Paragraph($"- {refused.Method}: {refused.Refusal?.Replace($"{refused.Method} ", "")}.");
        }
    }

    public void WriteJson(Stream stream)
    {
        using (Utf8JsonWriter json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 1);
            json.WriteStartArray("methods");
            Array.ForEach(ranked, row => WriteRow(json, row.Method, row.Plan));
            json.WriteEndArray();
            json.WriteStartObject("refused");
            foreach (Contestant refused in Refusals)
            {
                json.WriteString(refused.Method, refused.Refusal);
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

    /// <summary>A plan that serves fewer stops may well cost less, so its cost is not set against the best's.</summary>
    private string? OverBest(CheckedPlan plan) => plan.RequiredLeftOut == Best.RequiredLeftOut && Best.Cost.Total > 0
        ? $"{Figure.Cost(Math.Round(100 * ((plan.Cost.Total / Best.Cost.Total) - 1), 2) + 0.0)}%"
        : null;
}
