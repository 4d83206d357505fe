using Credence.Crisp;
using Credence.Search;

namespace Credence.Risk;

/// <summary>
/// Plans to a service level or for least expected cost. The search reckons risk by formula; simulation then confirms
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

    private readonly Uncertainty uncertainty = new(problem);
    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    public PooledRule NewRule() => new(problem, crisp, uncertainty, policy);

    public IReadOnlyList<ResolvedRoute> Run(Engine engine, IReadOnlyList<ResolvedRoute> start)
    {
        if (!policy.HasServiceLevel)
        {
            return LeastExpectedCost(engine, start);
        }

        Reckoner reckoner = new(problem, crisp, uncertainty, policy);
        Confirmation confirmation = new(problem, policy);
        TimeSpan confirming = TimeSpan.FromMicroseconds(20_000 + (40 * problem.Stops.Count));
        List<Routing> confirmed = [];

        // Passes beyond the budget only repair. Each forbids the routes that failed, so they come to an end.
        bool holds = false;
        for (int pass = 0; pass < Passes.Length || !holds; pass++)
        {
            Regard regard = pass == 0 ? Regard.Layout : Regard.NearlyAll;
            Routing routing = engine.Search(start, Passes.ElementAtOrDefault(pass), confirming, regard);
            (ResolvedRoute Route, double Risk)[] reckoned = [.. routing.Routes.Select(reckoner.Reckon)];
            start = [.. reckoned.Select(each => each.Route)];
            holds = true;
            foreach ((ResolvedRoute route, double risk) in reckoned.Where(each => !confirmation.Holds(each.Route)))
            {
                policy.Caution(route.Stops, risk, confirmation.Risk(route));
                holds = false;
            }

            confirmed.AddRange(holds ? [routing with { Routes = start }] : []);
        }

        return Routing.BestOf(confirmed).Routes;
    }

    /// <summary>
    /// One more route relieves all the routes round it, but a step sees only the few that it touches, and so finds the
    /// route too dear. A first search therefore overprices failures; routes that prove needless then empty by
    /// themselves.
    /// </summary>
    private IReadOnlyList<ResolvedRoute> LeastExpectedCost(Engine engine, IReadOnlyList<ResolvedRoute> start)
    {
        policy.FailureWeight = Overpricing;
        start = engine.Search(start, OverpricedShare).Routes;
        policy.FailureWeight = 1;
        return engine.Search(start, 1 - OverpricedShare, regard: Regard.Little).Routes;
    }
}
