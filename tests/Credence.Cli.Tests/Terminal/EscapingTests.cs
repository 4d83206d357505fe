namespace Credence.Cli.Tests;

public sealed class EscapingTests : CommandTest
{
    /// <summary>Every name would clear the screen, ring the bell, return the carriage and reverse the line.</summary>
    private static readonly string Rowdy = """
        {"version": 1, "name": "#", "periods": ["mon#"],
         "depots": [{"id": "yard#", "x": 0, "y": 0}],
         "vehicles": [{"id": "van#", "capacity": {"kg#": 10}}],
         "stops": [{"id": "inn#", "x": 3, "y": 0, "delivery": {"kg#": [3, 4, 12]},
                    "window": [0, 4], "access": [0, 0, 3]},
                   {"id": "mill#", "x": 3, "y": 4, "requires": ["crane#"]}],
         "credibility": 0.5}
        """.Replace("#", @"\u001b[2J\u009b\u0007\ra\u202e");

    [Theory]
    [InlineData("solve", "--iterations", "9")]
    [InlineData("solve", "--method", "\e[2J")]
    [InlineData("check", "--credibility", "1")]
    [InlineData("simulate", "--runs", "99")]
    [InlineData("sweep", "--iterations", "9", "--levels", "0.5", "--runs", "99")]
    [InlineData("convert", "-o", "\u202e.json")]
    public void No_command_lets_a_name_reach_the_terminal_as_an_order(string command, params string[] flags)
    {
        string problem = Save(Rowdy);
        Solve(problem, "-o", PathOf("plan.json"));
        string[] inputs = command is "check" or "simulate" ? [problem, PathOf("plan.json")] : [problem];
        IEnumerable<string> inFolder = flags.Select(flag => flag.Contains(".json") ? PathOf(flag) : flag);

        Outcome outcome = Run([command, .. inputs, .. inFolder]);

        string shown = (outcome.Output + outcome.Error).ReplaceLineEndings("\n");
        Assert.Contains("[2J", shown);
        Assert.DoesNotContain(shown, letter => letter is '\e' or '\u009b' or '\a' or '\u202e');
    }
}
