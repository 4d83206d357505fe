namespace Credence.Methods.Tests;

public class HgsaMethodTests : EvolvingMethodTests
{
    protected override PublishedMethod Quick { get; } = new HgsaMethod { PopulationSize = 4, ChangesPerStop = 10 };

    protected override Problem PapersKind { get; } = ProblemGenerator.Saffarian([Sources.Create(2, 10, 400)]);

    [Theory]
    [InlineData(0.7, 258.4)]
    [InlineData(0.9, 262.5)]
    public void It_converges_on_the_enumerated_optimum_of_the_papers_example(double credibility, double optimum)
    {
        CheckedPlan plan =
            Solve(Solving.Case("two-periods") with { Credibility = credibility }, 1000, method: new HgsaMethod());

        Assert.Equal(optimum, plan.Cost.Total, precision: 6);
        Assert.Equal(1, plan.Search.Figures["converged"]);
        Assert.True(plan.Search.Figures["auctionCost"] > optimum);
    }

    [Fact]
    public void It_plans_its_example_with_a_choice_of_period_and_missing_roads()
    {
        Problem problem = Example("relief-over-several-days");

        Solving.AssertAsGood(Solving.ByEngine(problem), Solve(problem, generations: 30));
    }

    [Theory]
    [InlineData("population-size", "1")]
    [InlineData("crossover-rate", "1.5")]
    [InlineData("mutation-rate", "-1")]
    [InlineData("changes-per-stop", "0")]
    [InlineData("cooling", "sudden")]
    [InlineData("cooling-rate", "1")]
    [InlineData("initial-temperature", "0")]
    [InlineData("final-temperature", "NaN")]
    [InlineData("patience", "0")]
    public void A_bad_option_is_refused_by_name(string name, string value) => Assert.StartsWith(
        name, Assert.Throws<InputException>(() => MethodCatalog.Create("hgsa", $"{name}={value}")).Message);

    protected override Problem Accepted(Problem problem) => problem with { Objective = Objective.Cost };
}
