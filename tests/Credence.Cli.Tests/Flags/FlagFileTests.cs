using System.Text;
using Credence.Cli.Flags;

namespace Credence.Cli.Tests;

public sealed class FlagFileTests : CommandTest
{
    private string Orders => Save("id,lat,lon,Zahl der Teile,Rest\ninn,10.02,20.01,4,7\n", "orders.csv");

    [Theory]
    [InlineData("--column delivery=Weight in kg  # as weighed", "delivery=Weight in kg")]
    [InlineData("--column \"delivery=Weight # 2\"", "delivery=Weight # 2")]
    [InlineData("--column delivery='Weight --net' \\", "delivery=Weight --net")]
    [InlineData("--column=“delivery=Gewicht  kg” ^", "delivery=Gewicht  kg")]
    [InlineData("--column delivery=Nombre d'articles", "delivery=Nombre d'articles")]
    [InlineData("--column delivery=# of boxes", "delivery=# of boxes")]
    [InlineData("--column \"details=Size 5\\\" box\"", "details=Size 5\" box")]
    [InlineData("--column 'details=Driver'\\''s note'", "details=Driver's note")]
    [InlineData("--fleet \"\\\\office\\My plans\\new.csv\"", "\\\\office\\My plans\\new.csv")]
    [InlineData("--depot\t-33.9, 18.4", "-33.9, 18.4")]
    public void A_value_may_be_written_as_for_a_shell_or_plainly(string line, string value) =>
        Assert.Equal(value, Assert.Single(FlagFileSyntax.Split(line)).Value);

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-8", "\r")]
    public void A_file_does_what_its_flags_do_on_the_command_line(string encoding, string lineEnd)
    {
        string text = "# Our vans\n\n--depot 10,20 --capacity 9\n  --column delivery=Zahl der Teile\n";
        File.WriteAllText(PathOf("vans.txt"), text.ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));

        Outcome saved = Run("convert", Orders, "--flags", PathOf("vans.txt"));

        Assert.Contains("\"delivery\": 4", saved.Output);
        Assert.Equal(
            Run("convert", Orders, "--depot", "10,20", "--capacity", "9", "--column", "delivery=Zahl der Teile"),
            saved);
    }

    [Fact]
    public void The_command_line_overrules_a_file_and_a_later_file_an_earlier()
    {
        string usual = Save("--depot 10,20\n--capacity 9\n--vehicles 2\n--column delivery=Zahl der Teile", "usual.txt");
        string today = Save("--capacity 8\n--vehicles 3\n--column delivery=Rest", "today.txt");

        string problem = Run(
            "convert", "--vehicles", "5", Orders, "--flags", usual, "--flags", today,
            "--column", "pickup=Zahl der Teile").Output;

        Assert.All(
            ["\"count\": 5", "\"capacity\": 8", "\"delivery\": 7", "\"pickup\": 4"],
            part => Assert.Contains(part, problem));
    }

    [Fact]
    public void Tables_are_found_beside_the_file()
    {
        Directory.CreateDirectory(PathOf("our office"));
        Save("id,count\nlorry,1\n", "our office/the fleet.csv");
        string flags = Save("--depot 10,20\n--fleet the fleet.csv", "our office/flags.txt");

        Assert.Contains("lorry", Run("convert", Orders, "--flags", flags).Output);
    }

    [Fact]
    public void One_file_serves_solve_and_check()
    {
        string flags = Save("--vehicles 1\n--iterations 10", "flags.txt");

        Outcome outcome = Run("check", Save(Triangle), SavePlan("van 2: inn mill"), "--flags", flags);

        Assert.Equal(3, outcome.Code);
        Assert.Contains("check has no use for --iterations", outcome.Error);
    }

    [Theory]
    [InlineData("--capacty 9", "did you mean --capacity?")]
    [InlineData("capacity=9", "is not a flag")]
    [InlineData("--capacity lots", "\"lots\" cannot be used")]
    [InlineData("--capacity", "the value is missing")]
    [InlineData("--strict yes", "takes no value")]
    [InlineData("--vehicles 3", "more than once")]
    [InlineData("--sheet \"Monday", "not closed")]
    [InlineData("--column id=Order #", "put the value in quotes")]
    [InlineData("--flags flags.txt", "cannot name another")]
    public void A_fault_names_the_file_and_the_line(string line, string words) =>
        Run("solve", Save(Triangle), "--flags", Save($"--vehicles 2\n# Next:\n{line}\n", "flags.txt"))
            .AssertRefused("flags.txt, line 3", words);

    [Fact]
    public void A_missing_file_is_named() =>
        Run("solve", Save(Triangle), "--flags", PathOf("absent.txt")).AssertRefused("absent.txt", "no such file");
}
