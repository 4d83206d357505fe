namespace Credence.Cli.Tests;

/// <summary><c>generate</c>, <c>compare</c>, and the flags of <c>solve</c> that reach Credence.Methods.</summary>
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

    [Fact]
    public void A_published_method_takes_its_options_and_reports_its_figures()
    {
        // With no mutation at all, a patience of 1 and a cold start, the first generation is the last.
        string[] settings = ["--set", "patience=1", "--set", "initialTemperature=0.01", "--set", "mutation-rate=0"];

        Outcome outcome = Run(["solve", Save(Triangle), "--method", "HGSA", .. settings, "-o", PathOf("plan.json")]);

        Assert.Contains("1 iteration. Figures of hgsa: auctionCost 12,", outcome.Words);
        Assert.Equal(12, Run("check", Save(Triangle), PathOf("plan.json"), "--json").Cost);
    }

    [Theory]
    [InlineData("--method hsga", "did you mean \"hgsa\"?")]
    [InlineData("--set patience=3", "not an option of the default method")]
    [InlineData("--method hgsa --set patients=3", "did you mean \"patience\"?")]
    [InlineData("--method hgsa --set patience", "write name=value")]
    [InlineData("--method hgsa --set patience=1.5", "give a whole number")]
    [InlineData("--method hgsa --set patience=2 --set patience=3", "more than once")]
    [InlineData("--method hgsa --set mutation-rate=2", "mutation-rate: 2 is out of range")]
    [InlineData("--method hgsa --set cooling=fast", "logarithmic-cubed")]
    [InlineData("--method hgsa --objective vehicles", "hgsa cannot plan with the objective \"vehicles\"")]
    [InlineData("--method coevolution --service-level 0.9", "cannot plan with a service level")]
    public void A_method_or_option_that_cannot_be_used_is_refused(string flags, string part) =>
        Solve(Save(Triangle), flags.Split(' ')).AssertRefused(part);

    [Fact]
    public void Compare_runs_each_method_that_applies_and_says_why_the_others_do_not()
    {
        string[] flags = ["--objective", "vehicles", "--iterations", "5", "--threads", "1"];

        Outcome outcome = Run(["compare", Save(Triangle), .. flags, "--json", "-o", PathOf("best.json")]);

        var rows = outcome.Json.GetProperty("methods").EnumerateArray().ToList();
        Assert.Equal(["default", "exact", "coevolution"], rows.Select(row => row.GetProperty("method").GetString()));
        Assert.All(rows, row => Assert.Equal(12, row.GetProperty("cost").GetDouble()));
        Assert.Contains("vehicles", outcome.Json.GetProperty("refused").GetProperty("hgsa").GetString());
        Assert.Equal(12, Run("check", Save(Triangle), PathOf("best.json"), "--json").Cost);
        Assert.Matches(
            "default 12.00 0.00% 1 .* Not run .*- hgsa: cannot plan", Run(["compare", Save(Triangle), .. flags]).Words);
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
