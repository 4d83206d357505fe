using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4: the genetic algorithm, from its auctioned population to the end of its cooling.</summary>
internal sealed class GeneticAlgorithm
{
    private readonly HgsaMethod options;
    private readonly MethodRun run;
    private readonly VehicleAssignment assignment;
    private readonly PeriodCrossover crossover;
    private readonly AnnealedMutation mutation;
    private Chromosome best;
    private long bestGeneration;

    public GeneticAlgorithm(HgsaMethod options, MethodRun run)
    {
        (this.options, this.run) = (options, run);
        DepotRepair depots = new(run);
        assignment = new VehicleAssignment(run, depots);
        crossover = new PeriodCrossover(run, depots, assignment);
        mutation = new AnnealedMutation(run, depots);
        best = new Chromosome(run);
    }

    /// <summary>Each chromosome's roulette weight: how much cheaper it is than the most costly.</summary>
    /// <remarks>One that serves fewer stops than the best has none.</remarks>
    public static double[] RouletteWeights(Score[] scores)
    {
        long fewestLeftOut = scores.Min(score => score.LeftOut);
        double largest = scores.Where(IsTop).Max(score => score.Cost);
        bool areAlike = scores.Where(IsTop).All(score => score.Cost == largest);
        return Array.ConvertAll(scores, score => !IsTop(score) ? 0 : areAlike ? 1 : largest - score.Cost);

        bool IsTop(Score score) => score.LeftOut == fewestLeftOut;
    }

    public void Run()
    {
        List<Chromosome> population = [];
        do
        {
            population.Add(Offered(Auctioned()));
        }
        while (population.Count < options.PopulationSize && !run.IsCutOff);

        run.Record("auctionCost", best.Score.Cost);
        TemperatureSchedule cooling = new(options.Cooling, options.InitialTemperature, options.CoolingRate);
        long coldGenerations = 0;
        while (!run.IsOver && !HasConverged())
        {
            coldGenerations += cooling.Temperature <= options.FinalTemperature ? 1 : 0;
            population = NextGeneration(population, cooling.Temperature);
            cooling.Cool(best.Score.Cost);
            run.CountIteration();
        }

        run.Record("bestGeneration", bestGeneration);
        run.Record("temperature", cooling.Temperature);
        run.Record("converged", HasConverged() ? 1 : 0);

        bool HasConverged() => Math.Min(coldGenerations, run.Iterations - bestGeneration) >= options.Patience;
    }

    private Chromosome Auctioned()
    {
        Chromosome plan = new(run);
        foreach (IGrouping<int, int> period in run.Stops.GroupBy(DrawPeriod).OrderBy(stops => stops.Key))
        {
            assignment.Assign(plan, period.Key, AuctionedRoutes.Of(run, period.Key, [.. period]));
        }

        assignment.InsertUnassigned(plan);
        return plan;
    }

    private int DrawPeriod(int stop) => run.Random.Pick<int>(
    [
        .. Enumerable.Range(0, run.Crisp.Periods)
            .Where(period => run.Problem.Stops[stop].AllowsPeriod(run.Problem.PeriodName(period))),
    ]);

    private List<Chromosome> NextGeneration(List<Chromosome> parents, double temperature)
    {
        double[] weights = RouletteWeights([.. parents.Select(parent => parent.Score)]);
        List<Chromosome> children = [best];
        while (children.Count < options.PopulationSize && !run.IsCutOff)
        {
            Chromosome[] pair =
                Mate(
                    parents[Selection.Roulette(weights, run.Random)], parents[Selection.Roulette(weights, run.Random)]);
            foreach (Chromosome child in pair.Take(options.PopulationSize - children.Count))
            {
                if (run.Random.Chance(options.MutationRate))
                {
                    mutation.Mutate(child, (long)options.ChangesPerStop * run.Stops.Length, temperature);
                    assignment.InsertUnassigned(child);
                }

                children.Add(Offered(child, run.Iterations + 1));
            }
        }

        return children;
    }

    private Chromosome[] Mate(Chromosome mother, Chromosome father)
    {
        if (run.Crisp.Periods == 1 || !run.Random.Chance(options.CrossoverRate))
        {
            return [mother.Copy(), father.Copy()];
        }

        int cut = 1 + run.Random.NextInt(run.Crisp.Periods - 1);
        return [crossover.Cross(mother, father, cut), crossover.Cross(father, mother, cut)];
    }

    private Chromosome Offered(Chromosome plan, long generation = 0)
    {
        if (run.Offer(plan.Routes))
        {
            (best, bestGeneration) = (plan, generation);
        }

        return plan;
    }
}
