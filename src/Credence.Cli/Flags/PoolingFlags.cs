using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>The two ways to plan by each route's risk as a whole.</summary>
internal sealed class PoolingFlags : IFlagGroup
{
    private readonly Option<double?> serviceLevel = Flag.Number(
        "--service-level",
        "p",
        "Each route and hard window must hold with this probability, such as 0.95",
        level => level is > 0 and < 1,
        "give a probability above 0 and under 1, such as 0.95; for a plan that never fails, use --credibility 1");

    private readonly Option<CostKind?> minimize = Flag.Of(
        "--minimize",
        "expected-cost",
        "Minimise the planned cost plus the expected cost of extra depot trips",
        "write --minimize expected-cost, or leave it out for the planned cost",
        text => text.Equals("expected-cost", StringComparison.OrdinalIgnoreCase) ? CostKind.Expected : (CostKind?)null);

    private readonly Option<double?> correlation = SimulationFlags.NewCorrelation();

    private enum CostKind
    {
        Expected,
    }

    public IEnumerable<Option> Options => [serviceLevel, minimize, correlation];

    public SolveOptions Apply(ParseResult parsed, SolveOptions options) => options with
    {
        ServiceLevel = parsed.GetValue(serviceLevel),
        MinimizeExpectedCost = parsed.GetValue(minimize) == CostKind.Expected,
        Correlation = parsed.GetValue(correlation),
    };
}
