using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4: the genetic algorithm, from its auctioned population to the end of its cooling.</summary>
internal sealed class Evolution
{
    private readonly HgsaMethod options;
    private readonly MethodRun run;
    private readonly VehicleAssignment assignment;
    private readonly PeriodCrossover crossover;
    private readonly AnnealedMutation mutation;
    private Chromosome best;
    private long bestGeneration;

    public Evolution(HgsaMethod options, MethodRun run)
    {
        (this.options, this.run) = (options, run);
        DepotRepair depots = new(run);
        assignment = new VehicleAssignment(run, depots);
        crossover = new PeriodCrossover(run, depots, assignment);
        mutation = new AnnealedMutation(run, depots);
        best = new Chromosome(run);
    }

    /// <summary>Each chromosome's share of the wheel: how much cheaper it is than the dearest.</summary>
    /// <remarks>One that serves fewer stops than the best has none.</remarks>
    public static double[] Wheel(Score[] scores)
    {
        long fewestLeftOut = scores.Min(score => score.LeftOut);
        double dearest = scores.Where(IsTop).Max(score => score.Cost);
        bool areAlike = scores.Where(IsTop).All(score => score.Cost == dearest);
        return Array.ConvertAll(scores, score => !IsTop(score) ? 0 : areAlike ? 1 : dearest - score.Cost);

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
        Thermostat thermostat = new(options.Cooling, options.InitialTemperature, options.CoolingRate);
        long coldGenerations = 0;
        while (!run.IsOver && !HasConverged())
        {
            coldGenerations += thermostat.Temperature <= options.FinalTemperature ? 1 : 0;
            population = Breed(population, thermostat.Temperature);
            thermostat.Cool(best.Score.Cost);
            run.CountIteration();
        }

        run.Record("bestGeneration", bestGeneration);
        run.Record("temperature", thermostat.Temperature);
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

        assignment.InsertLeftOut(plan);
        return plan;
    }

    private int DrawPeriod(int stop) => run.Dice.Pick<int>(
    [
        .. Enumerable.Range(0, run.Crisp.Periods)
            .Where(period => run.Problem.Stops[stop].AllowsPeriod(run.Problem.PeriodName(period))),
    ]);

    private List<Chromosome> Breed(List<Chromosome> parents, double temperature)
    {
        double[] wheel = Wheel([.. parents.Select(parent => parent.Score)]);
        List<Chromosome> children = [best];
        while (children.Count < options.PopulationSize && !run.IsCutOff)
        {
            Chromosome[] pair =
                Mate(parents[Selection.Roulette(wheel, run.Dice)], parents[Selection.Roulette(wheel, run.Dice)]);
            foreach (Chromosome child in pair.Take(options.PopulationSize - children.Count))
            {
                if (run.Dice.Chance(options.MutationRate))
                {
                    mutation.Mutate(child, (long)options.ChangesPerStop * run.Stops.Length, temperature);
                    assignment.InsertLeftOut(child);
                }

                children.Add(Offered(child, run.Iterations + 1));
            }
        }

        return children;
    }

    private Chromosome[] Mate(Chromosome mother, Chromosome father)
    {
        if (run.Crisp.Periods == 1 || !run.Dice.Chance(options.CrossoverRate))
        {
            return [mother.Copy(), father.Copy()];
        }

        int cut = 1 + run.Dice.NextInt(run.Crisp.Periods - 1);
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
