using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>Section 5.1: population I searches widely, and population II refines. Both are kept best first.</summary>
internal sealed class Populations
{
    private readonly CoevolutionMethod options;
    private readonly MethodRun run;
    private readonly CheapestInsertion insertion;
    private readonly GeneticOperators operators;
    private readonly LocalImprovement improvement;
    private long bestGeneration;

    public Populations(CoevolutionMethod options, MethodRun run)
    {
        (this.options, this.run) = (options, run);
        Customers customers = new(run);
        insertion = new CheapestInsertion(run, customers);
        operators = new GeneticOperators(run, customers, insertion);
        improvement = new LocalImprovement(run, customers, insertion);
    }

    public void Evolve()
    {
        List<Individual> built = [Offered(insertion.Build(), generation: 0)];
        while (built.Count < Math.Max(options.DiversifyingSize, options.IntensifyingSize) && !run.IsCutOff)
        {
            built.Add(Offered(insertion.Build(), generation: 0));
        }

        List<Individual> diverse = [.. Individual.Ranked(built).Take(options.DiversifyingSize)];
        List<Individual> intense = [.. Individual.Ranked(built).Take(options.IntensifyingSize)];
        Record("insertion", diverse[0]);
        while (!run.IsOver && run.Iterations - bestGeneration < options.Patience)
        {
            diverse = Diversify(diverse);
            intense = Intensify(intense, diverse[0]);
            run.CountIteration();
        }

        Record("diversifying", diverse[0]);
        Record("intensifying", intense[0]);
        run.Record("bestGeneration", bestGeneration);
    }

    /// <summary>Reproduction keeps the best. Each member is recombined, and the rest are drawn by rank.</summary>
    private List<Individual> Diversify(List<Individual> parents)
    {
        List<Individual> pool = Individual.Ranked([.. parents, .. Children(parents, operators.Recombine)]);
        List<Individual> chosen = [];
        while (chosen.Count < options.DiversifyingSize && pool.Count > 0)
        {
            int position = chosen.Count == 0 ? 0 : Selection.ByRank(pool.Count, run.Random);
            chosen.Add(pool[position]);
            pool.RemoveAt(position);
        }

        return Individual.Ranked(chosen);
    }

    /// <summary>Reproduction copies in population I's best. Children are improved, and only the best survive.</summary>
    private List<Individual> Intensify(List<Individual> members, Individual newcomer)
    {
        List<Individual> parents = [.. members, Offered(improvement.Improve(newcomer), run.Iterations + 1)];
        IEnumerable<Individual> children = Children(parents, mother =>
            improvement.Improve(operators.Cross(mother, parents[run.Random.NextInt(parents.Count)])));
        return [.. Individual.Ranked([.. parents, .. children]).Take(options.IntensifyingSize)];
    }

    private IEnumerable<Individual> Children(List<Individual> parents, Func<Individual, Individual> breed) =>
        parents.TakeWhile(_ => !run.IsCutOff).Select(parent => Offered(breed(parent), run.Iterations + 1));

    private Individual Offered(Individual individual, long generation)
    {
        if (run.Offer(individual.IndexedRoutes))
        {
            bestGeneration = generation;
        }

        return individual;
    }

    private void Record(string stage, Individual best)
    {
        run.Record($"{stage}Routes", best.Routes.Count);
        run.Record($"{stage}Cost", best.Score.Cost);
    }
}
