namespace Credence.Search.Phases;

/// <summary>One cooling over the rest of the budget. Chains take a region each; those that share one compete.</summary>
internal static class Annealing
{
    /// <param name="team">The chains, which start from its best.</param>
    /// <param name="heat">The first temperature, in costs of a hop to a near neighbour.</param>
    public static void Run(Team team, double heat)
    {
        Cooling cooling = Cooling.For(team.Landscape, heat, team.Spent, to: 1);
        Partition partition = new(team.Landscape, team.Dice);
        Routing current = team.Best;
        for (int round = 0; team.Spent < 1; round++)
        {
            Region[] regions = partition.Split(current, team.Chains.Count);
            double until = team.EndOfRound(1);
            bool carriesOn = round > 0 && team.Chains.Count == 1;
            (Routing Current, Routing Best)[] results = team.Round((chain, index) =>
            {
                if (!carriesOn)
                {
                    chain.Load(regions[index % regions.Length]);
                }

                chain.Anneal(cooling, until);
                return (chain.Current(), chain.Best());
            });

            current = JoinWinners(results.Select(result => result.Current), regions.Length);
            team.Offer(JoinWinners(results.Select(result => result.Best), regions.Length));
        }
    }

    private static Routing JoinWinners(IEnumerable<Routing> byChain, int regions) => Partition.Join(
        [.. byChain.Index().GroupBy(entry => entry.Index % regions, entry => entry.Item).Select(Routing.BestOf)]);
}
