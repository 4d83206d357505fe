namespace Credence.Search.Phases;

/// <summary>
/// For a problem that is small beside its budget. One long cooling settles on a layout of routes early and then only
/// polishes it; so several shorter ones found a population, whose members then trade their best districts.
/// </summary>
internal sealed class Breeding(Team team)
{
    /// <summary>A smaller problem needs as many steps as one of this size.</summary>
    private const int SmallestSize = 50;

    private readonly Landscape landscape = team.Landscape;
    private readonly Population population =
        new(CountTurns(team) * team.Chains.Count, team.Landscape.Problem.StopCount);

    private static double End => 1 - Tuning.PolishShare;

    /// <summary>Threads that can each take a region do more for one long cooling, and so do not count here.</summary>
    public static bool HasTimeFor(Team team) =>
        Plenty(team)
        >= Tuning.LeastPlenty * Partition.CountRegions(team.Landscape.Problem, team.Best, team.Chains.Count);

    /// <param name="heat">The first temperature for the team's best, in costs of a hop to a near neighbour.</param>
    public void Run(double heat)
    {
        Found(heat);
        while (team.Spent < End && population.Members.Count > 0)
        {
            Cross();
        }

        Annealing.Run(team, Tuning.Warm);
    }

    /// <summary>The steps left over the stops to the power 1.5, which is how the needs of a cooling grow.</summary>
    private static double Plenty(Team team) =>
        (1 - team.Spent) * team.Budget.ExpectedIterations * team.Chains.Count
        / Math.Pow(Math.Max(team.Landscape.Problem.StopCount, SmallestSize), 1.5);

    /// <summary>How many founders each chain cools. More time buys both more founders and better ones.</summary>
    private static int CountTurns(Team team) =>
        (int)Math.Ceiling(Math.Min(Tuning.Members * Math.Sqrt(Plenty(team)), Tuning.MostMembers) / team.Chains.Count);

    /// <summary>Early founders start afresh, for variety. Later ones half melt the best, and so fit it well.</summary>
    private void Found(double heat)
    {
        int turns = population.Size / team.Chains.Count;
        (double begin, double share) = (team.Spent, Tuning.FoundingShare * (End - team.Spent) / turns);
        for (int turn = 0; turn < turns && team.Spent < End; turn++)
        {
            bool isFresh = turn > 0 && turn < Tuning.FreshShare * turns;
            double first = turn == 0 ? heat : landscape.FullHeat * (isFresh ? 1 : Tuning.Reheat);
            Cool(isFresh, Cooling.For(landscape, first, team.Spent, begin + ((turn + 1) * share)));
        }

        Admit([team.Best]);
    }

    /// <summary>Cools one founder on each chain, in rounds so that progress is heard of.</summary>
    private void Cool(bool isFresh, Cooling cooling)
    {
        Routing best = team.Best;
        team.Offer(team.Round((chain, _) =>
        {
            chain.Load(
                isFresh ? Unrouted(chain.Dice) : Region.Whole(landscape.Problem, best.Routes, best.Absent),
                placeAbsent: true);
            chain.CatchUp(best, until: (cooling.From + cooling.To) / 2);
            return chain.Best();
        }));

        while (team.Spent < cooling.To)
        {
            double until = team.EndOfRound(cooling.To);
            team.Offer(team.Round((chain, _) =>
            {
                chain.Anneal(cooling, until);
                return chain.Best();
            }));
        }

        // The founder is where a chain ends, since its best may be no more than where it began.
        Admit(team.Chains.Select(chain => chain.Current()));
    }

    private Region Unrouted(Dice dice)
    {
        int[] stops = [.. Enumerable.Range(0, landscape.Problem.StopCount)];
        dice.Shuffle<int>(stops);
        return Region.Whole(landscape.Problem, [], stops);
    }

    /// <summary>Has each chain raise children for one round.</summary>
    private void Cross()
    {
        (double until, Routing best) = (team.EndOfRound(End), team.Best);
        List<Routing>[] broods = team.Round((chain, _) =>
        {
            List<Routing> brood = [];
            do
            {
                brood.Add(Raise(chain, best));
            }
            while (chain.Spent < until && brood.Count < population.Size);

            return brood;
        });

        Routing[] children = [.. broods.SelectMany(brood => brood)];
        team.Offer(children);
        Admit(children);
    }

    /// <summary>Makes a child and heals its seam. The rest is left alone, and keeps its parents' polish.</summary>
    private Routing Raise(Chain chain, Routing best)
    {
        (Parent host, Parent donor) = population.DrawPair(chain.Dice);
        Graft graft = Graft.Of(host, donor, chain.Dice);
        double steps = Tuning.SeamSteps * (1 + graft.Seam.Length);
        chain.Load(Region.Whole(landscape.Problem, graft.Routes, graft.Absent), placeAbsent: true);
        chain.CatchUp(best, until: Math.Min(End, chain.Spent + (steps / 2 / team.Budget.ExpectedIterations)));
        if (graft.Seam.Length == 0 && (host.Ties(chain.BestScore) || donor.Ties(chain.BestScore)))
        {
            // The parents have too few routes, or are too alike, to give anything new.
            chain.Heal(graft, Tuning.CopySteps * landscape.Problem.StopCount, Tuning.Reheat * landscape.FullHeat);
            return chain.Current();
        }

        // Most grafts do not take, as a short trial shows.
        double heat = Tuning.SeamHeat * landscape.FullHeat;
        chain.Heal(graft, steps * Tuning.TrialShare, heat / 2);
        if (chain.BestScore.Beats(host.Score + new Score(0, 0, Tuning.TrialMargin * landscape.ArcCost)))
        {
            chain.Heal(graft, steps, heat);
        }

        return chain.Best();
    }

    private void Admit(IEnumerable<Routing> found)
    {
        foreach (Routing routing in found)
        {
            population.Admit(routing, Tuning.LeastDifference * (1 - team.Spent));
        }
    }
}
