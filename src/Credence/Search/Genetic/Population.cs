using Credence.Common;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>The best solutions that differ enough from each other, in order of merit.</summary>
internal sealed class Population(int size, int stopCount)
{
    private readonly List<Individual> individuals = [];

    /// <summary>The most individuals that it keeps.</summary>
    public int Size => size;

    public IReadOnlyList<Individual> Individuals => individuals;

    /// <summary>Two individuals, or the only one twice.</summary>
    public (Individual First, Individual Second) SelectParents(RandomNumberGenerator random)
    {
        int first = random.NextInt(individuals.Count);
        int second = (first + 1 + random.NextInt(Math.Max(1, individuals.Count - 1))) % individuals.Count;
        return (individuals[first], individuals[second]);
    }

    /// <summary>
    /// A newcomer first competes with any individuals that differ in no more than this share of legs.
    /// </summary>
    public void Add(Solution found, double cloneDistance)
    {
        if (found.Routes.Count == 0 || (individuals.Count == size && !found.Score.Beats(individuals[^1].Score)))
        {
            return;
        }

        Individual newcomer = new(found, stopCount);
        List<Individual> clones =
            individuals.FindAll(individual => individual.BrokenPairsDistance(newcomer) <= cloneDistance);
        if (clones.TrueForAll(clone => found.Score.Beats(clone.Score)))
        {
            individuals.RemoveAll(clones.Contains);
            individuals.Insert(individuals.Count(individual => !found.Score.Beats(individual.Score)), newcomer);
            if (individuals.Count > size)
            {
                individuals.RemoveAt(size);
            }
        }
    }
}
