using Credence.Crisp;
using Credence.Risk;
using Credence.Search;
using Credence.Search.Solutions;

namespace Credence.Solving;

/// <summary>
/// Plans to a service level or for least expected cost. The search estimates risk by formula; simulation then confirms
/// each route, and those that fall short are planned again under a tighter limit.
/// </summary>
internal sealed class PooledSearch(Problem problem, CrispProblem crisp, SolveOptions options)
{
    private const double Overpricing = 4;
    private const double OverpricedShare = 0.15;

    /// <summary>
    /// The budget's shares: one full search, then cooler ones that mend what the simulation rejected.
    /// </summary>
    private static readonly double[] Passes = [0.76, 0.16, 0.08];

    /// <summary>
    /// The same with quantiles, where the formula errs more. What is left goes to a first search that shows its bias.
    /// </summary>
    private static readonly double[] PassesWithQuantiles = [0.6, 0.14, 0.08, 0.05, 0.03];

    private readonly Distributions distributions = new(problem);
    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    public RiskRule NewRule() => new(problem, crisp, distributions, policy);

    public IReadOnlyList<IndexedRoute> Run(SearchRunner runner, IReadOnlyList<IndexedRoute> start)
    {
        if (!policy.HasServiceLevel)
        {
            return LeastExpectedCost(runner, start);
        }

        RouteRiskEstimator estimator = new(problem, crisp, distributions, policy);
        SimulationCheck simulationCheck = new(problem, policy);
        TimeSpan confirming = TimeSpan.FromMicroseconds(20_000 + (40 * problem.Stops.Count));
        List<Solution> confirmed = [];
        double[] passes = distributions.HasQuantiles ? PassesWithQuantiles : Passes;
        if (distributions.HasQuantiles)
        {
            policy.Calibrate(
                from route in runner.Search(start, 1 - passes.Sum(), confirming).Routes
                where route.Stops.Length > 1
                let estimated = estimator.Estimate(route)
                select (estimated.Risk, simulationCheck.Risk(estimated.Route)));
        }

        // Passes beyond the budget only repair. Each forbids the routes that failed, so they come to an end.
        bool holds = false;
        for (int pass = 0; pass < passes.Length || !holds; pass++)
        {
            WarmStart warmStart = pass == 0 ? WarmStart.KeepLayout : WarmStart.Polish;
            Solution solution = runner.Search(start, passes.ElementAtOrDefault(pass), confirming, warmStart);
            (IndexedRoute Route, double Risk)[] estimated = [.. solution.Routes.Select(estimator.Estimate)];
            start = [.. estimated.Select(each => each.Route)];
            holds = true;
            foreach ((IndexedRoute route, double risk) in estimated.Where(each => !simulationCheck.Holds(each.Route)))
            {
                policy.Tighten(route.Stops, risk, simulationCheck.Risk(route));
                holds = false;
            }

            confirmed.AddRange(holds ? [solution with { Routes = start }] : []);
        }

        return Solution.BestOf(confirmed).Routes;
    }

    /// <summary>
    /// One more route relieves all the routes round it, but a step sees only the few that it touches, and so finds the
    /// route too dear. A first search therefore overprices failures; routes that prove needless then empty by
    /// themselves.
    /// </summary>
    private IReadOnlyList<IndexedRoute> LeastExpectedCost(SearchRunner runner, IReadOnlyList<IndexedRoute> start)
    {
        policy.FailureWeight = Overpricing;
        start = runner.Search(start, OverpricedShare).Routes;
        policy.FailureWeight = 1;
        return runner.Search(start, 1 - OverpricedShare, warmStart: WarmStart.Reheat).Routes;
    }
}
