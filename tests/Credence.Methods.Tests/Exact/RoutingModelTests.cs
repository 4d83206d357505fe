using Credence.Methods.Exact;
using Credence.Methods.Mip;

namespace Credence.Methods.Tests;

public class RoutingModelTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 30)];

    // With no checker in the loop: the bare model's optimum must be a valid plan, at the checker's price.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Prices_its_optimum_as_the_checker_does(int seed)
    {
        RoutingModel model = new(RandomProblems.Create(seed, mostStops: 5));

        SolverResult result = LinearSolver.BranchAndBound(
            model.Linear, Solving.SolverCall(model, model.Cost + (1000 * model.LeftOut)), long.MaxValue);

        CheckedPlan plan = Checker.Check(model.Problem, model.PlanAt(result.Values));
        Assert.Empty(plan.Violations);
        Assert.Equal(plan.Cost.Total, model.Cost.ValueAt(result.Values), 1e-4);
        Assert.Equal(plan.RequiredLeftOut, model.LeftOut.ValueAt(result.Values), 1e-4);
        Assert.Equal(plan.Routes.Count, model.Routes.ValueAt(result.Values), 1e-4);
    }

    [Fact]
    public void Allows_no_loop_of_legs_that_take_no_distance_time_or_load()
    {
        // Three stops lie 0 apart and 10 from the depot. Circling them without a van would cost nothing.
        string[] names = ["depot", "a", "b", "c"];
        Travel travel =
            new() { Locations = names, Distance = new(4, (from, to) => from != to && from * to == 0 ? 10 : 0) };
        RoutingModel model = new(
            new Problem([new("depot")], [new("van")], names[1..].Select(name => new Stop(name)), travel));
        model.Linear.AtMost("all", model.LeftOut);

        SolverResult result =
            LinearSolver.BranchAndBound(model.Linear, Solving.SolverCall(model, model.Cost), long.MaxValue);

        Assert.Equal(20, result.Bound, 1e-6);
    }

    [Fact]
    public void Keeps_one_order_of_a_delivery_and_a_pickup_at_one_place_and_maps_plans_onto_it()
    {
        Stop[] stops = [new("out", Place.Xy(5, 0)) { Delivery = 4 }, new("back", Place.Xy(5, 0)) { Pickup = 4 }];
        Problem problem = new([new("depot", Place.Xy(0, 0))], [new("van") { Capacity = 10 }], stops);
        RoutingModel model = new(problem);

        IEnumerable<Variable> choices =
            model.ChoicesOf(Checker.Check(problem, new Plan([new Route("van", ["back", "out"])])));

        Assert.DoesNotContain(model.Linear.Choices, choice => choice.Name == "drive(van,back,out)");
        Assert.Equal(
            ["drive(van,depot,out)", "drive(van,out,back)", "drive(van,back,depot)"],
            choices.Select(choice => choice.Name));
    }
}
