namespace Credence.Cli.Tests;

public sealed class CheckCommandTests : CommandTest
{
    [Fact]
    public void A_sound_plan_is_priced()
    {
        Outcome outcome = Run("check", Save(Triangle), SavePlan("van 1: inn mill"), "--json");

        Assert.Equal((0, 12), (outcome.Code, outcome.Cost));
    }

    [Fact]
    public void A_plan_is_checked_at_its_own_level_unless_told_another()
    {
        string problem = Save(Triangle);
        string bold = PathOf("bold.json");

        Outcome atOne = Run("check", problem, SavePlan("van 1: inn mill"), "--credibility", "1", "-o", bold);

        Assert.Equal(3, atOne.Code);
        Assert.Contains("Broken plan at credibility 1, 1 violation.", atOne.Output);
        Assert.Contains("- van 1: the load on leaving \"yard\" is 12; \"van\" takes 10.", atOne.Output);
        Assert.Equal(3, Run("check", problem, bold).Code);
        Assert.Equal(0, Run("check", problem, bold, "--credibility", "0.75").Code);
    }

    [Fact]
    public void A_plan_is_priced_by_its_own_ranking_unless_told_another()
    {
        string problem = Save(Triangle);
        string ranked = PathOf("ranked.json");
        Run("check", problem, SavePlan("van 1: inn mill"), "--ranking", "adamo2", "--beta", "0.5", "-o", ranked);

        // Adamo's second index raises a plain distance by the share 1 − β.
        Assert.Equal(18, Run("check", problem, ranked, "--json").Cost, 9);
        Assert.Equal(15, Run("check", problem, ranked, "--json", "--beta", "0.75").Cost, 9);
        Assert.Equal(12, Run("check", problem, ranked, "--json", "--ranking", "expected").Cost, 9);
    }

    [Fact]
    public void A_required_stop_left_out_fails_the_check_and_an_optional_one_does_not()
    {
        string plan = SavePlan("van 1: inn");

        Assert.Equal(3, Run("check", Save(Triangle), plan).Code);
        Assert.Equal(0, Run("check", Save(Triangle.Replace("\"mill\",", "\"mill\", \"skipPenalty\": 2,")), plan).Code);
    }

    [Fact]
    public void A_violation_names_its_own_route_when_one_before_it_cannot_be_priced()
    {
        Outcome outcome = Run("check", Save(Triangle), SavePlan("lorry 1: inn", "van 2: mill barn"));

        Assert.Equal(3, outcome.Code);
        Assert.Contains("- lorry 1: \"lorry\" is not a vehicle", outcome.Output);
        Assert.Contains("- van 2: \"barn\" is not a stop", outcome.Output);
    }
}
