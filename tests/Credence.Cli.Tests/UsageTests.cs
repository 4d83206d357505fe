namespace Credence.Cli.Tests;

public sealed class UsageTests : CommandTest
{
    [Theory]
    [InlineData("slove p.json", "\"slove\" is not a command", "did you mean solve?")]
    [InlineData("p.json", "\"p.json\" is not a command", "credence --help")]
    [InlineData("--json", "\"--json\" is not an option", "credence --help")]
    [InlineData("solve", "the problem file is missing", "credence solve --help")]
    [InlineData("check p.json", "the plan file is missing", "credence check --help")]
    [InlineData("solve p.json q.json", "\"q.json\" is one argument too many", "remove it")]
    [InlineData("solve p.json --tiem 5", "\"--tiem\" is not an option", "did you mean --time?")]
    [InlineData("solve --cred=0.9 p.json", "\"--cred\" is not an option", "did you mean --credibility?")]
    [InlineData("check p.json q.json --time 5", "\"--time\" is not an option", "credence check --help")]
    [InlineData("solve p.json --time", "--time: the value is missing", "--time <seconds>")]
    [InlineData("solve p.json -o", "--output: the value is missing", "--output <file>")]
    [InlineData("solve p.json -o a.json -o", "--output: the value is missing", "--output <file>")]
    [InlineData("solve p.json --seed 1 --seed 2", "--seed: it is given more than once", "keep one")]
    [InlineData("solve -- -p.json", "-p.json: ", "file")]
    [InlineData("solve @p.json", "@p.json: ", "file")]
    public void A_faulty_command_line_gets_one_message(string line, string fault, string remedy) =>
        Run(line.Split(' ')).AssertRefused(fault, remedy);

    [Theory]
    [InlineData("--time", "1,5", "such as 30 or 2.5")]
    [InlineData("--time", "-1", "seconds from 0")]
    [InlineData("--time", "NaN", "seconds from 0")]
    [InlineData("--time", "1e400", "seconds from 0")]
    [InlineData("--time", "10s", "seconds from 0")]
    [InlineData("--iterations", "2.5", "a whole number")]
    [InlineData("--iterations", "1,000", "plain digits")]
    [InlineData("--seed", "99999999999", "to 2147483647")]
    [InlineData("--threads", "0", "from 1 to 1024")]
    [InlineData("--credibility", "0", "above 0 and at most 1")]
    [InlineData("--credibility", "95%", "such as 0.8")]
    [InlineData("--credibility", "0,8", "such as 0.8")]
    [InlineData("--beta", "1.1", "from 0 to 1")]
    [InlineData("--objective", "1", "cost, vehicles")]
    [InlineData("--ranking", "yager", "yager1, yager2")]
    [InlineData("--round", "up", "none, nearest, dimacs")]
    [InlineData("--vehicles", "0", "1 or more, or unlimited")]
    [InlineData("--end", "north", "--end any")]
    public void A_bad_value_is_named_with_its_flag_and_a_remedy(string flag, string value, string remedy) =>
        Run("solve", "unread.json", flag, value).AssertRefused($"{flag}: \"{value}\"", remedy);

    [Fact]
    public void No_arguments_show_the_help_but_are_not_a_success()
    {
        Outcome outcome = Run();

        Assert.Equal(2, outcome.Code);
        Assert.Equal(Run("--help").Output, outcome.Output);
    }

    [Fact]
    public void The_version_is_the_packages() =>
        Assert.Equal(typeof(Solver).Assembly.GetName().Version.ToString(3), Run("--version").Output.Trim());

    [Theory]
    [InlineData("--help")]
    [InlineData("solve --help")]
    [InlineData("check -h")]
    [InlineData("simulate --help")]
    [InlineData("sweep --help")]
    [InlineData("compare --help")]
    [InlineData("convert --help")]
    public void Help_fits_80_columns_and_each_example_is_a_valid_command_line(string line)
    {
        Outcome help = Run(line.Split(' '));
        string[][] examples =
        [
            .. help.Lines.Where(each => each.StartsWith("    credence ", StringComparison.Ordinal))
                .Select(each => each.Trim().Split(' ')[1..]),
        ];

        Assert.Equal(0, help.Code);
        Assert.All(help.Lines, each => Assert.InRange(each.Length, 0, 80));
        Assert.InRange(examples.Length, 2, 10);

        // The map or the problem file is not there, which comes to light only once the flags have passed.
        Assert.All(
            examples.Where(example => example[0] is not ("generate" or "template")),
            example => Run(example).AssertRefused(
                $"credence: {example[Math.Max(0, Array.IndexOf(example, "--map")) + 1]}: "));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    [InlineData("simulate")]
    [InlineData("sweep")]
    [InlineData("compare")]
    [InlineData("convert")]
    [InlineData("generate")]
    public void The_manual_has_every_flag(string command)
    {
        string manual = File.ReadAllText(Repository.PathOf("docs", "command.md"));
        string[] flags = [.. Run(command, "--help").Words.Split(' ').Where(word => word is ['-', '-', ..])];

        Assert.NotEmpty(flags);
        Assert.All(flags, flag => Assert.Contains($"`{flag}", manual));
    }
}
