using Credence.Common;
using Credence.Search.Insertion;
using Credence.Search.Operators;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>Takes steps on one thread's solution, keeps or undoes each, and remembers the best solution.</summary>
internal sealed class Annealer
{
    // Where stops share places, the chance that a step still moves them one by one. The second part fades with size.
    private const double SingleStopRate = 0.2;
    private const double SingleStopRateAlone = 0.55;

    private readonly SearchContext context;
    private readonly RandomNumberGenerator random;
    private readonly IRouteVerifier? verifier;
    private Incumbent? checkpoint;

    public Annealer(SearchContext context, RandomNumberGenerator random, IRouteVerifier? verifier)
    {
        IInserter inserter = InserterFactory.Create(context, random);
        (this.context, this.random, this.verifier, Solution) = (context, random, verifier, inserter.Solution);
        Operators = new RuinAndRecreate(context, inserter, random, verifier);
        Best = new Incumbent(Solution);
    }

    public WorkingSolution Solution { get; }

    public RuinAndRecreate Operators { get; }

    public Incumbent Best { get; }

    public long Iterations { get; private set; }

    /// <summary>
    /// How many steps to take before reading the clock again; 0 once a share of the budget is spent. Steps on very long
    /// routes can be slow, so it is then read after each.
    /// </summary>
    public int NextBatch(SearchBudget budget, double until) =>
        budget.Batch(Iterations, until, Solution.MeanRouteLength > 200 ? 1 : 32);

    /// <summary>Takes the solution as it now is for the best, after it has been set up afresh.</summary>
    public void Restart()
    {
        Best.Restart();
        checkpoint = null;
    }

    public void Step(int seed, double temperature)
    {
        Iterations++;
        PlaceGroups? places = context.Places;
        if (places?.With(seed).Length is { } size && random.Chance(SingleStopRate + (SingleStopRateAlone / size)))
        {
            (places, temperature) = (null, size > 1 ? temperature * context.ScaleWithinPlaces : temperature);
        }

        // Drawing the verdict first lets a hopeless step end early.
        if (Operators.Try(seed, DrawCeiling(temperature), places))
        {
            Accept();
        }
        else
        {
            Solution.Undo();
        }
    }

    /// <summary>The score that a change must beat to be kept (Metropolis's rule).</summary>
    public Score DrawCeiling(double temperature)
    {
        Score now = Solution.WeightedScore;
        return now with { Cost = now.Cost - (temperature * Math.Log(1 - random.NextDouble())) };
    }

    public void Accept()
    {
        foreach (int id in verifier is null ? [] : Solution.Touched.Members)
        {
            verifier?.Verify(Solution.Fleet[id], Solution.Fleet[id].Cost);
        }

        Best.NoteChanges();
        checkpoint?.NoteChanges();
        Solution.Commit();
        Best.RecordIfBetter();
    }

    public void SetCheckpoint()
    {
        if (checkpoint is null)
        {
            checkpoint = new Incumbent(Solution);
            checkpoint.Restart();
        }

        checkpoint.Record();
    }

    /// <summary>Takes back every step since <see cref="SetCheckpoint"/>.</summary>
    public void ReturnToCheckpoint()
    {
        checkpoint?.Restore();
        Accept();
    }
}
