using System.Runtime.InteropServices;
using Credence.Common;
using Credence.Search.LargeMoves;
using Credence.Search.Operators;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>
/// Spends a share of the steps on large moves: makes one, anneals round it, and keeps or undoes the whole.
/// </summary>
internal sealed class LargeMoveSearch(
    SearchContext context, Annealer annealer, SearchBudget budget, RandomNumberGenerator random, ILargeMove[] moves)
{
    private const int Stages = 5;

    /// <summary>What a move is taken to cost, in steps, before any stop is changed.</summary>
    private readonly double overhead = 10 + (context.Problem.StopCount / 20.0);

    private readonly WorkingSolution solution = annealer.Solution;
    private readonly List<int> changed = [];

    /// <summary>The steps that it may spend now.</summary>
    private double credit;

    /// <summary>Null where the problem has no use for any large move.</summary>
    public static LargeMoveSearch? For(
        SearchContext context, Annealer annealer, SearchBudget budget, RandomNumberGenerator random)
    {
        (WorkingSolution solution, RuinAndRecreate operators) = (annealer.Solution, annealer.Operators);
        ILargeMove?[] candidates =
        [
            context.HasOptionalStops ? new OptionalGroupMove(context, solution, operators.Insertion, random) : null,
            context.HasFleetMix ? new FleetMixMove(context, solution, operators, random) : null,
        ];
        return candidates.OfType<ILargeMove>().ToArray() is { Length: > 0 } moves
            ? new LargeMoveSearch(context, annealer, budget, random, moves)
            : null;
    }

    /// <summary>Tries a move if enough ordinary steps have been taken since the last.</summary>
    public void After(int steps, double temperature)
    {
        credit += steps * SearchParameters.LargeMoveSteps;
        if (credit > 0)
        {
            long before = annealer.Iterations;
            Try(random.Pick<ILargeMove>(moves), temperature);
            credit -= overhead + (changed.Count / 4.0) + annealer.Iterations - before;
        }
    }

    private void Try(ILargeMove move, double temperature)
    {
        Score ceiling = annealer.DrawCeiling(temperature);
        annealer.SetCheckpoint();
        changed.Clear();
        move.Apply(changed);
        if (changed.Count == 0 || !annealer.Operators.Finish(thorough: true))
        {
            solution.Undo();
            return;
        }

        annealer.Accept();
        if (!Repair(ceiling, temperature))
        {
            annealer.ReturnToCheckpoint();
        }
    }

    /// <summary>
    /// Anneals near the changed stops in stages, while the ceiling is in reach. Tells whether it is beaten.
    /// </summary>
    private bool Repair(in Score ceiling, double temperature)
    {
        double size = changed.Count / (context.Places?.MeanSize ?? 1);
        double initial = Math.Max(temperature, SearchParameters.LargeMoveTemperature * context.TypicalLegCost);

        // Repair wins back at most about a leg a stop, and each stage leaves less to win.
        double hope = size * context.TypicalLegCost;
        for (int stage = 0; stage < Stages && !solution.WeightedScore.Beats(ceiling); stage++, hope /= 2)
        {
            // An infinite margin means a stop left out, which a few steps may well put right.
            double margin = solution.MarginUnder(ceiling);
            if (margin < -hope && (stage > 1 || double.IsFinite(margin)))
            {
                return false;
            }

            double steps = SearchParameters.LargeMoveRepairSteps * size * (1 << stage) / (1 << Stages);
            Anneal((int)steps + 1, CoolingSchedule.Between(initial, temperature, stage / (Stages - 1.0)));
        }

        return solution.WeightedScore.Beats(ceiling);
    }

    private void Anneal(int steps, double temperature)
    {
        while (Math.Min(steps, annealer.NextBatch(budget, until: 1)) is > 0 and int batch)
        {
            for (steps -= batch; batch > 0; batch--)
            {
                annealer.Step(random.Pick<int>(CollectionsMarshal.AsSpan(changed)), temperature);
            }
        }
    }
}
