using Credence.Crisp;

namespace Credence.Search.Phases;

/// <summary>
/// Many short coolings in place of one long one, for a problem that is small beside its budget. One cooling settles on
/// a layout of routes early and then only polishes it; so the first few start afresh, and later ones from crosses.
/// </summary>
internal sealed class Breeding(Team team)
{
    private readonly CrispProblem problem = team.Landscape.Problem;
    private readonly Dice dice = team.Dice;
    private readonly List<Routing> population = [];

    /// <summary>Threads that can each take a region do more for one long cooling, and so do not count here.</summary>
    public static bool HasTimeFor(Team team)
    {
        int regions = Math.Clamp(team.Landscape.Problem.StopCount / Tuning.LeastStopsInRegion, 1, team.Chains.Count);
        return (1 - team.Spent) / ShareOfCooling(team) * team.Chains.Count / regions >= Tuning.LeastCoolings;
    }

    public void Run()
    {
        double share = ShareOfCooling(team);
        double last = 1 - Tuning.PolishShare;
        int size = (int)Math.Clamp((last - team.Spent) / share * team.Chains.Count / Tuning.CoolingsForMember, 3, 24);
        for (int founders = 0; team.Spent + (share / 4) < last;)
        {
            bool founding = founders < size;
            Start[] starts = [.. team.Chains.Select(_ => founding ? Founder() : Child())];
            if (founders == 0)
            {
                // The best so far may have taken long to squeeze in, and must not be lost to the population.
                starts[0] = new Start(team.Best.Routes, team.Best.Absent, Tuning.Hot);
            }

            founders += starts.Length;
            double end = Math.Min(last, team.Spent + (founding ? share : share * Tuning.ChildShare));
            foreach (Routing found in Cool(starts, end))
            {
                Admit(found, size);
            }
        }

        Annealing.Run(team, Tuning.Warm);
    }

    private static double ShareOfCooling(Team team)
    {
        double steps = Math.Max(2_000, Tuning.StepsForCooling * Math.Pow(team.Landscape.Problem.StopCount, 1.5));
        return Math.Max(steps / team.Budget.ExpectedIterations, 1e-3);
    }

    /// <summary>A solution to be built afresh, in a random order.</summary>
    private Start Founder()
    {
        int[] stops = [.. Enumerable.Range(0, problem.StopCount)];
        dice.Shuffle<int>(stops);
        return new Start([], stops, Tuning.Hot);
    }

    private Start Child()
    {
        if (population.Count < 2 || dice.Chance(Tuning.OutsiderRate))
        {
            return Founder();
        }

        int first = Math.Min(dice.Below(population.Count), dice.Below(population.Count));
        int second = (first + 1 + dice.Below(population.Count - 1)) % population.Count;
        List<ResolvedRoute> routes = RouteExchange.Cross(team.Landscape, population[first], population[second], dice);
        int[] absent = [.. Enumerable.Range(0, problem.StopCount).Except(routes.SelectMany(route => route.Stops))];
        dice.Shuffle<int>(absent);
        return new Start(routes, absent, Tuning.ChildHeat);
    }

    /// <summary>Runs one cooling on each chain, in rounds so that progress is heard of.</summary>
    private Routing[] Cool(Start[] starts, double end)
    {
        (double begin, Routing goal) = (team.Spent, team.Best);
        Routing[] found = [];
        do
        {
            (double until, bool isFirst) = (team.EndOfRound(end), found.Length == 0);
            team.Offer(found = team.Round((chain, index) =>
            {
                if (isFirst)
                {
                    chain.Load(Region.Whole(problem, starts[index].Routes, starts[index].Absent), placeAbsent: true);
                    chain.CatchUp(goal, until: (begin + end) / 2);
                }

                chain.Anneal(Cooling.For(team.Landscape, starts[index].Heat, begin, end), until);
                return chain.Best();
            }));
        }
        while (team.Spent < end);

        return found;
    }

    /// <summary>
    /// Keeps the population in order of merit. A newcomer first competes with any member that is much like it.
    /// </summary>
    private void Admit(Routing found, int size)
    {
        int[] successors = RouteExchange.Successors(found, problem.StopCount);
        List<Routing> twins = population.FindAll(member =>
            RouteExchange.ShareOfLegsUnlike(member, successors) < Tuning.LeastDifference * (1 - team.Spent) + 1e-9);
        if (twins.TrueForAll(twin => found.Score.Beats(twin.Score)))
        {
            population.RemoveAll(twins.Contains);
            population.Insert(population.Count(member => !found.Score.Beats(member.Score)), found);
            population.RemoveRange(Math.Min(size, population.Count), Math.Max(0, population.Count - size));
        }
    }

    private sealed record Start(IReadOnlyList<ResolvedRoute> Routes, IReadOnlyList<int> Absent, double Heat);
}
