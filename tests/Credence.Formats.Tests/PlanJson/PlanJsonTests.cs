using System.Reflection;
using System.Text.Json.Nodes;

namespace Credence.Formats.Tests;

public class PlanJsonTests
{
    private static readonly Problem Problem = ProblemFile.Parse(Samples.ProblemJson);

    // Stop 1 is 5 away and opens at 20, so the van leaves at 15, serves until 35 and is back at 40, 260 before closing.
    [Fact]
    public void A_plan_is_written_with_its_figures()
    {
        Problem problem = ProblemFile.Parse(Samples.Solomon);
        CheckedPlan plan = Checker.Check(problem, new Plan([new Route("vehicle", ["1"])]));

        Assert.Equal(
            """
            {
              "version": 1,
              "name": "T101",
              "status": "partial",
              "valid": true,
              "mode": "credibility",
              "credibility": 0.8,
              "ranking": "expected",
              "beta": 0.8,
              "distance": 10,
              "cost": {"total": 10, "fixed": 0, "distance": 10, "duration": 0, "early": 0, "late": 0, "skipped": 0},
              "routes": [
                {
                  "vehicle": "vehicle",
                  "unit": 1,
                  "start": "0",
                  "end": "0",
                  "departure": 15,
                  "finish": 40,
                  "duration": 25,
                  "slack": 260,
                  "distance": 10,
                  "credibility": 1,
                  "cost": {"total": 10, "fixed": 0, "distance": 10, "duration": 0, "early": 0, "late": 0},
                  "load": 12,
                  "peakLoad": 12,
                  "capacity": 90,
                  "visits": [
                    {"stop": "1", "distance": 5, "arrival": 20, "begin": 20, "end": 35, "slack": 40, "load": 0}
                  ]
                }
              ],
              "unassigned": [
                {"stop": "2", "reason": "not-planned", "required": true, "impossible": false, "message": "…"}
              ],
              "violations": []
            }

            """,
            PlanFile.ToJson(plan).With(plan.Unassigned[0].Message.Replace("\"", "\\\""), "…"));
    }

    [Fact]
    public void Every_decision_and_setting_of_a_random_plan_survives()
    {
        foreach (CheckedPlan plan in Enumerable.Range(0, 200).Select(RandomPlans.Create))
        {
            Plan read = PlanFile.Parse(PlanFile.ToJson(plan), plan.Problem);

            Assert.Equal(Describe.Value(plan.Plan), Describe.Value(read));
        }
    }

    [Fact]
    public void A_bound_is_written_with_its_gap_and_the_time_taken_is_not()
    {
        CheckedPlan plan = Checker.Check(ProblemFile.Parse(Samples.Solomon), new Plan([new Route("vehicle", ["1"])]));

        // Only the library's own methods can make a report, so this one is set by reflection.
        object report = typeof(SearchReport)
            .GetConstructor(BindingFlags.NonPublic | BindingFlags.Instance, [typeof(string)])
            .Invoke(["exact"]);
        typeof(SearchReport).GetProperty(nameof(SearchReport.LowerBound)).SetValue(report, 7.5);
        typeof(CheckedPlan).GetProperty(nameof(CheckedPlan.Search)).SetValue(plan, report);
        string first = PlanFile.ToJson(plan);
        typeof(SearchReport).GetProperty(nameof(SearchReport.Elapsed)).SetValue(report, TimeSpan.FromSeconds(3));
        JsonNode json = JsonNode.Parse(first);

        // (10 − 7.5) / 10.
        Assert.Equal(("exact", false, 0.25), ((string)json["method"], (bool)json["optimal"], (double)json["gap"]));
        Assert.Equal(first, PlanFile.ToJson(plan));
    }

    [Fact]
    public void Typed_routes_take_the_only_type_and_its_free_units()
    {
        Plan plan = PlanFile.Parse(
            """{"routes": [{"visits": [1]}, {"visits": ["2"]}, {"unit": 2, "visits": []}]}""",
            ProblemFile.Parse(Samples.Solomon));

        Assert.Equal(
            [("vehicle", 1, "1"), ("vehicle", 3, "2"), ("vehicle", 2, "")],
            plan.Routes.Select(route => (route.Vehicle, route.Unit, string.Concat(route.Stops))));
        Assert.Null(plan.Credibility);
    }

    [Theory]
    [InlineData("credibility", "credibilty", "line 2, credibilty", "did you mean \"credibility\"")]
    [InlineData("begin", "begn", "line 4, routes[0].visits[0].begn", "did you mean \"begin\"")]
    [InlineData("\"visits\": [\"", "\"stops\": [\"", "line 5, routes[1].stops", "did you mean \"visits\"")]
    [InlineData("0.5,", "0.5, \"cost\": {\"totl\": 1},", "line 2, cost.totl", "did you mean \"total\"")]
    [InlineData("0.5,", "0.5, \"mode\": \"service-level\",", "line 2, mode", "add serviceLevel")]
    [InlineData("credibility", "mode\": \"credibility\", \"serviceLevel", "line 2, mode", "remove serviceLevel")]
    [InlineData("0.5,", "0.5, \"version\": 2,", "line 2, version", "newer")]
    [InlineData("0.5", "50", "line 2, credibility", "50 is out of range")]
    [InlineData("\"unit\": 2", "\"unit\": 0", "line 4, routes[0].unit", "from 1")]
    [InlineData("\"vehicle\": \"bike\", ", "", "line 5, routes[1]", "give one of \"van\", \"bike\"")]
    public void A_fault_is_reported_with_its_line_and_path(string part, string fault, string place, string words) =>
        Refused.At(place, words, () => PlanFile.Parse(Samples.PlanJson.With(part, fault), Problem));
}
