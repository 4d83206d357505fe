namespace Credence.Cli.Tests;

/// <summary><c>generate</c>, and the flags of <c>solve</c> that reach Credence.Methods.</summary>
public sealed class MethodsCommandTests : CommandTest
{
    [Fact]
    public void The_exact_method_proves_its_plan_and_exports_its_model()
    {
        Outcome outcome = Run(
            "solve",
            Save(Triangle),
            "--method",
            "exact",
            "--export-model",
            PathOf("model.lp"),
            "-o",
            PathOf("plan.json"));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("Cost 12.00 with 1 route.", outcome.Words);
        Assert.Contains("Proved optimal.", outcome.Words);
        Assert.Contains("\"optimal\": true", File.ReadAllText(PathOf("plan.json")));
        Assert.Contains("drive(van,inn,mill)", File.ReadAllText(PathOf("model.lp")));
    }

    [Fact]
    public void The_exact_method_refuses_a_large_problem_and_points_to_the_default()
    {
        Run("generate", "lifelike", "--stops", "300", "-o", PathOf("day.json"));

        Run("solve", PathOf("day.json"), "--method", "exact").AssertRefused("default method");
    }

    [Theory]
    [InlineData("lifelike --stops 7", 7)]
    [InlineData("nadizadeh --size 4x50", 50)]
    [InlineData("saffarian SOURCE", 4)]
    [InlineData("saffarian SOURCE SOURCE SOURCE", 6)]
    [InlineData("chen-wang SOURCE --customers 1", 2)]
    [InlineData("mirabi SOURCE --penalty 2", 2)]
    public void Generate_makes_each_kind_the_same_every_time_and_solve_takes_it(string arguments, int stops)
    {
        string source = Save(Triangle.Replace("[3, 4, 6]", "40").Replace("\"capacity\": 10", "\"capacity\": 100"));
        string[] command = ["generate", .. arguments.Split(' ').Select(word => word == "SOURCE" ? source : word)];

        Outcome outcome = Run(command);

        Assert.Equal(stops, outcome.Json.GetProperty("stops").GetArrayLength());
        Assert.Equal(outcome.Output, Run(command).Output);
        Assert.Equal(0, Solve(Save(outcome.Output, "made.json")).Code);
    }

    [Fact]
    public void Another_seed_makes_another_problem() => Assert.NotEqual(
        Run("generate", "nadizadeh").Json.GetProperty("stops").ToString(),
        Run("generate", "nadizadeh", "--seed", "2").Json.GetProperty("stops").ToString());

    [Theory]
    [InlineData("generate", "the kind of problem is missing")]
    [InlineData("generate solomon", "nadizadeh, saffarian")]
    [InlineData("generate nadizadeh --size 3x40", "2x30, 4x50 or 10x100")]
    [InlineData("generate nadizadeh --stops 40", "--stops: it does not apply")]
    [InlineData("generate mirabi", "needs a problem file")]
    [InlineData("generate lifelike extra.json", "extra.json: lifelike has no use")]
    public void What_generate_cannot_use_is_refused(string arguments, string part) =>
        Run(arguments.Split(' ')).AssertRefused(part);
}
