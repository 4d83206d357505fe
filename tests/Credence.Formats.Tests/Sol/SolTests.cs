namespace Credence.Formats.Tests;

public class SolTests
{
    private static readonly Problem Problem = ProblemFile.Parse(Samples.ProblemJson);

    [Theory]
    [InlineData(Samples.Vrplib, "2")]
    [InlineData(Samples.Solomon, "1")]
    [InlineData(Samples.Cordeau, "2")]
    [InlineData(Samples.MatrixJson, "a")]
    public void Number_1_is_the_second_node_of_the_file_also_after_conversion(string text, string id)
    {
        Problem converted = ProblemFile.Parse(ProblemFile.ToJson(ProblemFile.Parse(text)));

        Assert.Equal([id], PlanFile.Parse("Route #1: 1", converted).Routes[0].Stops);
    }

    // Each depot has two vehicles, so the third is the second depot's first. From (9, 12) to (6, 8) is 5, and on to
    // (3, 4) and (0, 0) is 5 each.
    [Fact]
    public void Route_k_is_vehicle_k_and_a_chosen_end_follows_the_cost()
    {
        Problem problem = ProblemFile.Parse(Samples.Cordeau, new ReadOptions { EndAnywhere = true });
        CheckedPlan plan = Checker.Check(problem, new Plan([new Route("depot-4", ["2", "1"]) { End = "3" }]));

        Assert.Equal(
            "Route #1:\nRoute #2:\nRoute #3: 1 0\nCost 15\nCredibility: 0.8\nRanking: expected\nBeta: 0.8\nEnd #3: 2\n",
            Describe.AsSol(plan));
    }

    [Fact]
    public void The_further_lines_say_what_JSON_says() => Assert.Equal(
        Describe.Value(PlanFile.Parse(Samples.PlanJson, Problem)),
        Describe.Value(PlanFile.Parse(Samples.Sol, Problem)));

    [Fact]
    public void Every_decision_and_setting_of_a_random_plan_survives()
    {
        foreach (CheckedPlan plan in Enumerable.Range(0, 300).Select(RandomPlans.Create))
        {
            Plan read = PlanFile.Parse(Describe.AsSol(plan), plan.Problem);

            Assert.Equal(Describe.Plan(plan.Plan), Describe.Plan(Checker.Check(plan.Problem, read).Plan));
        }
    }

    [Fact]
    public void Other_tools_remarks_and_spellings_are_taken()
    {
        Plan plan = PlanFile.Parse("Instance name : t\nSolution\nroute  1 : 2 3\nCost: 9\nTime 0.5", Problem);

        Assert.Equal(["café", "mill"], plan.Routes.Single().Stops);
    }

    [Fact]
    public void A_route_past_the_fleet_is_a_violation() => Assert.Contains(
        Checker.Check(Problem, PlanFile.Parse("Route #4: 2", Problem)).Violations,
        violation => violation.Kind == ViolationKind.Fleet);

    [Fact]
    public void A_route_is_not_guessed_onto_one_of_several_unlimited_types()
    {
        Problem problem = ProblemFile.Parse(Samples.Cordeau, new ReadOptions { Vehicles = VehicleType.Unlimited });

        Refused.At("line 1", "cannot be matched", () => PlanFile.Parse("Route #3: 1", problem));
    }

    [Theory]
    [InlineData("Route #3", "Ruote #3", 2, "did you mean \"Route\"")]
    [InlineData("Route #3", "Routes #3", 2, "did you mean \"Route\"")]
    [InlineData("Route #3: 3", "3", 2, "is not understood")]
    [InlineData("Route #3:", "Route #3", 2, "write \"Route #1: …\"")]
    [InlineData("Route #3", "Route #2", 2, "given twice")]
    [InlineData("#3: 3", "#3: 4", 2, "from 0 to 3")]
    [InlineData("#3: 3", "#3: 0 3 0", 2, "0 is the depot \"north\"")]
    [InlineData("End #2: 1", "End #2: 3", 5, "not a depot")]
    [InlineData("End #2", "End #9", 5, "there is no \"Route #9\"")]
    [InlineData("0.5", "5", 4, "out of range")]
    public void A_fault_is_reported_with_its_line(string part, string fault, int line, string words) =>
        Refused.At($"line {line}", words, () => PlanFile.Parse(Samples.Sol.With(part, fault), Problem));
}
