namespace Credence.Cli.Tests;

public sealed class OutputsTests : CommandTest
{
    [Theory]
    [InlineData("absent/plan.json")]
    [InlineData("plan.docx")]
    [InlineData("folder.json")]
    public void An_unwritable_file_is_refused_before_an_hour_of_search(string name)
    {
        Directory.CreateDirectory(PathOf("folder.json"));

        Run("solve", Save(Triangle), "--time", "3600", "-o", PathOf("good.json"), "-o", PathOf(name))
            .AssertRefused(PathOf(name));
        Assert.Equal([PathOf("problem.json")], Directory.GetFiles(Folder));
    }

    [Fact]
    public void No_output_may_replace_an_input()
    {
        (string problem, string plan) = (Save(Triangle), SavePlan("van 1: inn mill"));
        string roundabout = Path.Combine(Folder, ".", "problem.json");

        Run("solve", problem, "-o", roundabout).AssertRefused("would overwrite", problem);
        Run("convert", problem, "-o", problem).AssertRefused("would overwrite", problem);
        Run("check", problem, plan, "-o", plan).AssertRefused("would overwrite", plan);
        Assert.Equal(Triangle, File.ReadAllText(problem));
    }

    [UnixFact]
    public void Nor_may_it_by_way_of_a_link()
    {
        string problem = Save(Triangle);
        File.CreateSymbolicLink(PathOf("today.json"), "problem.json");
        Directory.CreateSymbolicLink(PathOf("here"), Folder);

        Run("solve", PathOf("today.json"), "-o", problem).AssertRefused("would overwrite");
        Run("solve", problem, "-o", PathOf("here/today.json")).AssertRefused("would overwrite");
    }

    [Fact]
    public void A_file_that_fails_after_the_search_costs_none_of_the_other_outputs()
    {
        DirectoryInfo stick = Directory.CreateDirectory(PathOf("stick"));
        string lost = PathOf("stick/plan.json");
        TimeSpan PullTheStickOut()
        {
            if (Directory.Exists(stick.FullName))
            {
                stick.Delete();
            }

            return TimeSpan.Zero;
        }

        // The clock is read between the test of the outputs and the search.
        Outcome outcome = Run(
            process => process with { Elapsed = PullTheStickOut },
            ["solve", Save(Triangle), .. Briefly, "--time", "60", "-o", lost, "-o", PathOf("plan.json")]);

        Assert.Equal(1, outcome.Code);
        outcome.AssertError(lost);
        Assert.Contains("Complete plan", outcome.Output);
        Assert.Equal($"Wrote {PathOf("plan.json")}", Assert.Single(outcome.Lines, line => line.Contains("Wrote")));
        Assert.Equal(0, Run("check", PathOf("problem.json"), PathOf("plan.json")).Code);
    }
}
