namespace Credence.Cli.Tests;

public sealed class ConvertCommandTests : CommandTest
{
    /// <summary>One customer, √2 from the depot.</summary>
    private const string Solomon = """
        TINY

        VEHICLE
        NUMBER     CAPACITY
          25         200

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

            0      0         0          0          0       230          0
            1      1         1         10          0       200         10
        """;

    [Theory]
    [InlineData("none", 2.828427)]
    [InlineData("nearest", 2)]
    [InlineData("dimacs", 2.8)]
    public void The_json_keeps_the_rounding_and_a_sol_file_fits_the_original(string rounding, double cost)
    {
        string original = Save(Solomon, "tiny.txt");

        Outcome converted = Run("convert", original, "--round", rounding, "-o", PathOf("tiny.json"));
        Outcome solved = Solve(PathOf("tiny.json"), "--json", "-o", PathOf("tiny.sol"));

        Assert.Equal($"TINY: 1 stop, 1 depot, 25 vehicles Wrote {PathOf("tiny.json")}", converted.Words);
        Assert.Equal(cost, solved.Cost, 6);
        Assert.Equal(cost, Run("check", original, PathOf("tiny.sol"), "--round", rounding, "--json").Cost, 6);
    }

    [Theory]
    [InlineData("3", "3")]
    [InlineData("unlimited", "unlimited")]
    public void Without_a_file_the_json_goes_to_standard_output(string vehicles, string count)
    {
        Outcome outcome = Run("convert", Save(Solomon, "tiny.txt"), "--vehicles", vehicles, "--objective", "vehicles");

        Assert.Equal(0, outcome.Code);
        Assert.Equal(count, outcome.Json.GetProperty("vehicles")[0].GetProperty("count").ToString());
        Assert.Equal("vehicles", outcome.Json.GetProperty("objective").GetString());
    }
}
