namespace Credence.Formats;

/// <summary>Writes a plan file. It holds nothing that differs between two runs that find the same plan.</summary>
internal sealed class PlanJsonWriter(CheckedPlan plan, JsonWriter json)
{
    public static void Write(CheckedPlan plan, TextWriter output) =>
        JsonWriter.Document(output, json => new PlanJsonWriter(plan, json).WritePlan());

    private void WritePlan()
    {
        json.Member("name", plan.Problem.Name)
            .Member("status", plan.IsComplete ? "complete" : "partial")
            .Member("valid", plan.IsValid)
            .Member("mode", Keywords.Modes[plan.Plan.Mode()])
            .Member("serviceLevel", plan.Plan.ServiceLevel)
            .Member("correlation", plan.Plan.Correlation)
            .Member("credibility", plan.Problem.Credibility)
            .Member("ranking", Keywords.Rankings[plan.Problem.Ranking])
            .Member("beta", plan.Problem.Beta)
            .Member("method", plan.Search?.Method);
        if (plan.Search is { LowerBound: { } bound } search)
        {
            double total = plan.Cost.Total;
            json.Member("optimal", search.IsOptimal)
                .Member("lowerBound", bound)
                .Member("gap", search.IsOptimal || total <= bound || total == 0 ? 0 : (total - bound) / total);
        }

        if (plan.Search is { Figures.Count: > 0 } report)
        {
            json.Key("figures").Object(Layout.Lines, () => WriteFigures(report));
        }

        if (plan.Search?.Notes is { Count: > 0 } notes)
        {
            json.Key("notes").List(Layout.Lines, notes, note => json.Value(note));
        }

        json.Member("distance", plan.Distance);
        WriteCost(plan.Cost, plan.Cost.Skipped);
        json.Key("routes").Objects(plan.Routes, WriteRoute, Layout.Lines);
        json.Key("unassigned").Objects(plan.Unassigned, WriteUnassigned);
        json.Key("violations").Objects(plan.Violations, WriteViolation);
    }

    private void WriteFigures(SearchReport report)
    {
        foreach ((string name, double value) in report.Figures)
        {
            json.Member(name, value);
        }
    }

    private void WriteCost(CostBreakdown cost, double? skipped) => json.Key("cost").Object(Layout.Inline, () => json
        .Member("total", cost.Total)
        .Member("fixed", cost.Fixed)
        .Member("distance", cost.Distance)
        .Member("duration", cost.Duration)
        .Member("early", cost.Early)
        .Member("late", cost.Late)
        .Member("skipped", skipped));

    private void WriteRoute(CheckedRoute route)
    {
        json.Member("vehicle", route.Vehicle.Id)
            .Member("unit", route.Unit)
            .Member("period", route.Period)
            .Member("start", route.Start.Id)
            .Member("end", route.End?.Id)
            .Member("leaveAt", route.Indexed.LeaveAt)
            .Member("departure", route.Departure)
            .Member("finish", route.Finish)
            .Member("duration", route.Duration)
            .Member("slack", route.Slack)
            .Member("distance", route.Distance)
            .Member("credibility", route.Credibility);
        WriteCost(route.Cost, skipped: null);
        WriteLoad("load", dimension => route.Loads[dimension].AtDeparture);
        WriteLoad("peakLoad", dimension => route.Loads[dimension].Peak);
        WriteLoad("capacity", dimension => route.Loads[dimension].Capacity);
        json.Key("visits").Objects(route.Visits, WriteVisit);
    }

    private void WriteVisit(Visit visit)
    {
        json.Member("stop", visit.Stop.Id)
            .Member("waitUntil", visit.WaitLimit)
            .Member("distance", visit.Distance)
            .Member("arrival", visit.Arrival)
            .Member("begin", visit.Begin)
            .Member("end", visit.End)
            .Member("slack", visit.Slack)
            .Member("early", visit.Early, unless: 0)
            .Member("late", visit.Late, unless: 0);
        WriteLoad("load", dimension => visit.Load[dimension]);
    }

    private void WriteLoad(string key, Func<int, double?> inDimension) =>
        json.ByDimension(key, plan.Problem.Dimensions, (_, dimension) => json.Value(inDimension(dimension)));

    private void WriteUnassigned(UnassignedStop entry) => json
        .Member("stop", entry.Stop.Id)
        .Member("reason", Keywords.Reasons[entry.Reason])
        .Member("required", entry.Stop.SkipPenalty is null)
        .Member("impossible", entry.IsImpossible)
        .Member("message", entry.Message);

    private void WriteViolation(Violation violation) => json
        .Member("kind", Keywords.Violations[violation.Kind])
        .Member("route", violation.Route)
        .Member("stop", violation.Stop)
        .Member("message", violation.Message);
}
