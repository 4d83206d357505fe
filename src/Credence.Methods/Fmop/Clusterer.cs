using Credence.Methods.Mip;
using Credence.Methods.Shared;

namespace Credence.Methods.Fmop;

/// <summary>Solves one clustering model after another, and tells the user of any that it had to cut short.</summary>
internal sealed class Clusterer(
    MethodRun run, Customers customers, Clustering first, StageBudgets stages, int candidates, int nodes)
{
    private const double AnnealingShare = 0.7;

    private readonly List<Clustering> known = [first];

    public Clustering BestKnown(ClusteringObjective objective) =>
        known.MaxBy(clustering => objective.Value(clustering.Totals))!;

    public Clustering Solve(ClusteringObjective objective)
    {
        SolverBudget budget = stages.Next(nodes);
        known.Add(
            new Annealing(customers, objective, BestKnown(objective), run.Random).Run(budget, AnnealingShare) ?? first);
        Clustering start = BestKnown(objective);
        if (run.IsOver)
        {
            NoteEnd(run.IsCutOff ? "Time" : "The iterations");
            return start;
        }

        SeedModel.Answer? answer =
            stages.Within(budget, () => new SeedModel(customers, objective, start, candidates).Solve(budget, run.Seed));
        run.CountIteration();
        known.Add(answer?.Best ?? start);
        if (!Candidates.AreAll(start, candidates))
        {
            run.Note("The solver chose among candidate seeds only; the option candidates widens its choice.");
        }

        if (answer is not { IsProved: true })
        {
            NoteEnd(budget.StepsLeft == 0 ? "The solver's nodes" : "Time");
        }

        return BestKnown(objective);
    }

    private void NoteEnd(string limit) =>
        run.Note($"{limit} ended before a clustering was proved best; the method went on with the best one found.");
}
