using System.Text;

namespace Credence.Formats.Tests;

public sealed class VisitCsvTests
{
    [Fact]
    public void It_has_the_visits_in_order_and_then_the_stops_left_out()
    {
        using ScratchFolder folder = new();
        CheckedPlan plan = SamplePlan.Plan();

        PlanFile.Write(plan, folder.PathOf("plan.csv"));

        Assert.Equal(
            "\ufeff" + $"""
                Vehicle,No,Type,Stop,Arrive,Begin,Leave,Deliver kg,Aboard kg,Distance,X,Y,Reason,Phone,type (2)
                van,,start,yard,,,23:30,,17.5,,0,0,,,
                van,1,visit,007,24:00,24:00,24:11,10,2.5,30,-30,0,,+44 113 496 0000,"Café, bar"
                van,2,visit,mill,24:51,24:51,24:51,2.5,0,40,-30,40,,,
                van,,end,yard,25:41,,,,,50,0,0,,,
                ,,left out,anvil,,,,500,,,1,1,"{plan.Unassigned[0].Message}",,

                """.ReplaceLineEndings("\r\n"),
            Encoding.UTF8.GetString(File.ReadAllBytes(folder.PathOf("plan.csv"))));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+A1", "'+A1")]
    [InlineData("  =1", "'  =1")]
    [InlineData("＝1+1", "'＝1+1")]
    [InlineData("\t=1", "\"\t'=1\"")]
    [InlineData("\r=1", "\\u000d=1")]
    [InlineData("a;=1+1", "\"a;'=1+1\"")]
    [InlineData("a\r\n=1+1", "\"a\n'=1+1\"")]
    [InlineData("+1-555-0100", "'+1-555-0100")]
    [InlineData("-12.5", "-12.5")]
    [InlineData("+441134960000", "+441134960000")]
    [InlineData("+1 (555) 010-0100", "+1 (555) 010-0100")]
    [InlineData("a-b=c", "a-b=c")]
    [InlineData("the \"Inn\"", "\"the \"\"Inn\"\"\"")]
    [InlineData("\e[2J", "\\u001b[2J")]
    public void Text_is_changed_only_if_it_would_be_obeyed(string text, string field) =>
        Assert.Equal(field, VisitCsv.Field(text));

    [Fact]
    public void A_simulation_of_another_plan_is_refused()
    {
        using ScratchFolder folder = new();
        WriteOptions options = new() { Simulation = Simulator.Simulate(SamplePlan.Plan("inn"), new() { Runs = 1 }) };

        Refused.At(
            "simulation", "another plan", () => PlanFile.Write(SamplePlan.Plan(), folder.PathOf("a.csv"), options));
    }
}
