using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>How estimates become numbers.</summary>
/// <param name="byDefault">Whose settings hold where no flag is given, for <c>--help</c>.</param>
internal sealed class PricingFlags(string byDefault) : IFlagGroup
{
    private readonly Option<double?> credibility = Flag.Number(
        "--credibility",
        "level",
        $"How safe the plan must be: at 0.5 it holds if all is as likely, at 1 if all is high [default: {byDefault}]",
        level => level is > 0 and <= 1,
        "give a number above 0 and at most 1, such as 0.8");

    private readonly Option<Ranking?> ranking = Flag.Choice<Ranking>(
        "--ranking", "name", "How an estimated distance is priced");

    private readonly Option<double?> beta = Flag.Number(
        "--beta",
        "number",
        "The beta of the adamo and yager rankings, 0 to 1",
        value => value is >= 0 and <= 1,
        "give a number from 0 to 1, such as 0.8");

    public IEnumerable<Option> Options => [credibility, ranking, beta];

    public void HideCredibility() => credibility.Hidden = true;

    public Overrides Read(ParseResult parsed) => new()
    {
        Credibility = parsed.GetValue(credibility),
        Ranking = parsed.GetValue(ranking),
        Beta = parsed.GetValue(beta),
    };
}
