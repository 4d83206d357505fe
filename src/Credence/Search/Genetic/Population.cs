using Credence.Common;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>The best solutions that differ enough from each other, in order of merit.</summary>
internal sealed class Population(int size, int stopCount)
{
    private readonly List<Individual> members = [];

    /// <summary>The most members that it keeps.</summary>
    public int Size => size;

    public IReadOnlyList<Individual> Members => members;

    /// <summary>Two members, or the only one twice.</summary>
    public (Individual Host, Individual Donor) SelectParents(RandomNumberGenerator random)
    {
        int host = random.NextInt(members.Count);
        return (members[host], members[(host + 1 + random.NextInt(Math.Max(1, members.Count - 1))) % members.Count]);
    }

    /// <summary>A newcomer first competes with any members that differ in no more than this share of legs.</summary>
    public void Add(Solution found, double cloneDistance)
    {
        if (found.Routes.Count == 0 || (members.Count == size && !found.Score.Beats(members[^1].Score)))
        {
            return;
        }

        Individual newcomer = new(found, stopCount);
        List<Individual> clones = members.FindAll(member => member.BrokenPairsDistance(newcomer) <= cloneDistance);
        if (clones.TrueForAll(clone => found.Score.Beats(clone.Score)))
        {
            members.RemoveAll(clones.Contains);
            members.Insert(members.Count(member => !found.Score.Beats(member.Score)), newcomer);
            if (members.Count > size)
            {
                members.RemoveAt(size);
            }
        }
    }
}
