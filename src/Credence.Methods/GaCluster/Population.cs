using Credence.Common;
using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.GaCluster;

/// <summary>
/// What the paper's two genetic algorithms have in common: parents are chosen by rank, and their children replace all
/// but the best.
/// </summary>
internal abstract class Population<TGene>(GaClusterMethod options, RandomNumberGenerator random, Func<bool> mustStop)
{
    /// <summary>Best first. A member's genes never change.</summary>
    private Member[] members = [];

    public TGene[] Best => members[0].Genes;

    protected GaClusterMethod Options => options;

    protected RandomNumberGenerator Random => random;

    protected Func<bool> MustStop => mustStop;

    /// <summary>Makes the next generation, and tells whether it has a new best.</summary>
    public bool NextGeneration()
    {
        Member best = members[0];
        Fill(best, Children());
        return members[0].Score.Beats(best.Score);
    }

    /// <summary>Makes the first generation.</summary>
    protected void Initialise(TGene[] first, Func<TGene[]> another) =>
        Fill(Evaluate(first), Enumerable.Range(1, options.PopulationSize).Select(_ => Evaluate(another())));

    /// <summary>Two new chromosomes.</summary>
    protected abstract (TGene[] One, TGene[] Other) Cross(TGene[] one, TGene[] other);

    protected abstract void Mutate(TGene[] genes);

    protected abstract Member Evaluate(TGene[] genes);

    private void Fill(Member first, IEnumerable<Member> others)
    {
        List<Member> next = new(options.PopulationSize) { first };
        using IEnumerator<Member> more = others.GetEnumerator();
        while (next.Count < options.PopulationSize && !mustStop() && more.MoveNext())
        {
            next.Add(more.Current);
        }

        members = [.. next.OrderBy(member => (member.Score.LeftOut, member.Score.Cost))];
    }

    private IEnumerable<Member> Children()
    {
        while (true)
        {
            (Member one, Member other) = (Parent(), Parent());
            bool isCrossed = random.Chance(options.CrossoverRate);
            (TGene[] first, TGene[] second) = isCrossed ? Cross(one.Genes, other.Genes) : (one.Genes, other.Genes);
            yield return Child(first, one);
            yield return Child(second, other);
        }
    }

    private Member Parent() => members[Selection.ByRank(members.Length, random)];

    private Member Child(TGene[] genes, Member parent)
    {
        if (random.Chance(options.MutationRate))
        {
            genes = [.. genes];
            Mutate(genes);
        }

        return genes.AsSpan().SequenceEqual(parent.Genes) ? parent : Evaluate(genes);
    }

    /// <summary>A chromosome and how good it is.</summary>
    protected sealed record Member(TGene[] Genes, Score Score);
}
