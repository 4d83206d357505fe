using System.IO.Compression;

namespace Credence.Cli.Tests;

public sealed class WarningTests : CommandTest
{
    private const string Warning = "Windows-1252";

    public static TheoryData<string> Commands => ["solve", "check", "simulate", "sweep", "compare", "convert"];

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_warning_ends_the_summary(string command)
    {
        Outcome outcome = Run([.. Arguments(command), "-o", PathOf("out.json")]);

        Assert.Equal(0, outcome.Code);
        Assert.Equal("1 warning about the input", outcome.Lines[^3]);
        Assert.All([outcome.Lines[^2], outcome.Error], text => Assert.Contains(Warning, text));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Strict_makes_it_an_error_and_no_file_is_touched(string command)
    {
        Outcome outcome = Run([.. Arguments(command), "--strict", "-o", PathOf("out.json")]);

        Assert.Equal((2, "", false), (outcome.Code, outcome.Output, File.Exists(PathOf("out.json"))));
        Assert.All([Warning, "credence: --strict: stopped by 1 warning"], part => Assert.Contains(part, outcome.Error));
    }

    [Fact]
    public void Following_the_advice_satisfies_strict()
    {
        Outcome outcome = Run([.. Arguments("solve"), "--strict", "--encoding", "windows-1252"]);

        Assert.Equal(0, outcome.Code);
        Assert.DoesNotContain("warning", outcome.Output + outcome.Error);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("simulate")]
    [InlineData("sweep")]
    public void It_reaches_the_report_and_the_workbook_and_keeps_out_of_the_JSON(string command)
    {
        Outcome outcome = Run([.. Arguments(command), "--json", "-o", PathOf("a.html"), "-o", PathOf("a.xlsx")]);

        using ZipArchive workbook = ZipFile.OpenRead(PathOf("a.xlsx"));
        using StreamReader texts = new(workbook.GetEntry("xl/sharedStrings.xml").Open());
        Assert.All([texts.ReadToEnd(), File.ReadAllText(PathOf("a.html"))], file => Assert.Contains(Warning, file));
        Assert.NotEmpty(outcome.Json.EnumerateObject());
    }

    [Fact]
    public void A_warning_about_the_roads_goes_the_same_ways()
    {
        using LoopbackServer server = new(new GridOsrm { NegativeFrom = 10 }.Answer);
        string[] arguments = [.. Arguments("solve"), "--encoding", "windows-1252", "--osrm", server.Address];

        Assert.Contains("negative distance", Run([.. arguments, "-o", PathOf("a.html")]).Lines[^2]);
        Assert.Contains("negative distance", File.ReadAllText(PathOf("a.html")));
        Assert.Equal(2, Run([.. arguments, "--strict"]).Code);
    }

    [Fact]
    public void An_overrun_of_the_time_limit_is_a_remark_and_no_error()
    {
        Outcome outcome = Run(
            process => process with { Elapsed = () => TimeSpan.FromSeconds(9) },
            ["solve", Save(Triangle), "--time", "5", "--strict"]);

        Assert.Equal(0, outcome.Code);
        Assert.StartsWith("This took 9.0 s, over the time limit of 5.0 s.", outcome.Error);
    }

    /// <summary>A command on an order list that is not in Unicode.</summary>
    private string[] Arguments(string command)
    {
        string orders = PathOf("orders.csv");
        File.WriteAllText(orders, "id,lat,lon,delivery\nMühle,10.02,20.01,4\n", System.Text.Encoding.Latin1);
        string[] flags = ["--depot", "10,20", "--fleet", Save("id,count,capacity\nvan,1,9\n", "fleet.csv")];
        return command switch
        {
            "check" or "simulate" => [command, orders, SavePlan("van 1: Mühle"), .. flags],
            "convert" => [command, orders, .. flags],
            _ => [command, orders, "--iterations", "5", "--threads", "1", .. flags],
        };
    }
}
