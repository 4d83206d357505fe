namespace Credence.Search.Phases;

/// <summary>The phases that care about fitting stops in, and not about cost.</summary>
internal static class Squeezing
{
    /// <summary>
    /// Follows the first chain's construction, until some chain serves every stop that stands a chance.
    /// </summary>
    public static void ServeAll(Team team) => Run(
        team,
        Tuning.ServeShare,
        isDone: round => round == 0 ? team.Chains[0].ServesAll : team.Chains.Any(chain => chain.ServesAll),
        work: (chain, until) => chain.ServeAll(until));

    /// <summary>Where routes are dear, takes routes away until the loads alone forbid it.</summary>
    public static void DropRoutes(Team team)
    {
        if (team.Landscape.RoutesAreDear)
        {
            int fewest = FewestRoutes.For(team.Landscape.Problem, team.Best);
            Run(
                team,
                team.Landscape.Problem.FewestRoutesFirst ? Tuning.ReduceShare : Tuning.ReduceShareForCost,
                isDone: round =>
                    round == 0 ? team.Best.Routes.Count <= fewest : team.Chains.Any(chain => chain.FitsOn(fewest)),
                work: (chain, until) => chain.DropTours(fewest, until));
        }
    }

    /// <summary>Each chain works on the whole solution, and starts over from the best when it falls behind.</summary>
    private static void Run(Team team, double share, Func<int, bool> isDone, Action<Chain, double> work)
    {
        for (int round = 0; team.Spent < share && !isDone(round); round++)
        {
            (Routing best, double until, bool isFirst) = (team.Best, team.EndOfRound(share), round == 0);
            team.Offer(team.Round((chain, _) =>
            {
                if (isFirst || (best.Score with { Cost = 0 }).Beats(chain.BestScore with { Cost = 0 }))
                {
                    chain.Load(Region.Whole(team.Landscape.Problem, best.Routes, best.Absent));
                }

                work(chain, until);
                return chain.Best();
            }));
        }
    }
}
