namespace Credence.Formats.Tests;

public class DetailsTests
{
    [Fact]
    public void Details_keep_their_order_through_a_problem_file()
    {
        Problem read = ProblemFile.Parse(With("""{"Street": "Mill Lane 4", "Floor": 2, "Door": null, "Bell": ""}"""));

        Assert.Contains("""
            "details": {"Street": "Mill Lane 4", "Floor": "2", "Bell": ""}
            """, ProblemFile.ToJson(read));
        Assert.Empty(read.Stops[0].Details);
    }

    [Theory]
    [InlineData("""{"Door": [1]}""", "line 14, stops[1].details.Door", "is not text")]
    [InlineData("""{" ": "blue"}""", "line 14, stops[1].details", "the name is empty")]
    public void Details_are_named_texts(string details, string place, string words) =>
        Refused.Problem(With(details), place, words);

    [Fact]
    public void A_stop_keeps_its_own_copy()
    {
        Dictionary<string, string> details = new() { ["Door"] = "blue" };
        Stop stop = new("mill") { Details = details };

        details["Door"] = "red";

        Assert.Equal("blue", stop.Details["Door"]);
    }

    private static string With(string details) =>
        Samples.ProblemJson.With("\"skipPenalty\": 30", $"\"details\": {details}");
}
