namespace Credence.Methods.Exact;

/// <summary>Minimises one goal. It believes no solution until the checker has priced it.</summary>
internal sealed class Stage(
    RoutingModel model, Goal goal, Incumbent incumbent, Budget budget, double deadline, int seed)
{
    private const int MostCutRounds = 50;
    private const long FirstNodes = 20;

    // A plan this much cheaper than the one that set the objective's unit needs a finer unit for its proof.
    private const double LeastShareOfScale = 0.01;

    private bool hasCutOffValidPlans;

    /// <summary>A value that no plan beats.</summary>
    public double Bound
    {
        get => Math.Min(Volatile.Read(ref field), Value);
        private set => Volatile.Write(ref field, value);
    }

    public bool IsProved => goal.Closes(Bound, Value);

    /// <summary>How many solutions the solver's tolerances let through, and the checker did not.</summary>
    public int Corrections { get; private set; }

    private double Value => goal.Of(incumbent.Plan);

    private bool GoesOn => !IsProved && budget.StepsLeft > 0 && budget.SecondsUntil(deadline) > 0;

    /// <summary>
    /// Most small problems end in the first few nodes. After that, each way of searching has its turn.
    /// </summary>
    public void Run(EntryCuts cuts)
    {
        if (GoesOn)
        {
            Tighten(cuts);
        }

        if (ClauseSearch.Suits(model, goal.Sum))
        {
            Search(attempt => LinearSolver.BranchAndBound(model.Linear, attempt, FirstNodes));
            Search(attempt => ClauseSearch.Run(model, attempt));
        }

        Search(attempt => LinearSolver.BranchAndBound(model.Linear, attempt, long.MaxValue));
    }

    private void Tighten(EntryCuts cuts)
    {
        (Attempt attempt, double unit) = NextAttempt();
        int rounds = 0;
        attempt = attempt with { Deadline = Math.Min(deadline, budget.DeadlineAfter(0.5)) };
        LinearSolver.Tighten(model.Linear, attempt, (bound, values) =>
        {
            Raise(bound * unit);
            return !IsProved && ++rounds <= MostCutRounds && cuts.AddBrokenBy(values);
        });
    }

    private void Search(Func<Attempt, Outcome> solve)
    {
        while (GoesOn)
        {
            double scale = Value;
            (Attempt attempt, double unit) = NextAttempt();
            Outcome outcome = solve(attempt);
            CheckedPlan? plan = outcome.Values is { } values
                ? Checker.Check(model.Problem, model.PlanAt(values))
                : null;
            incumbent.Offer(plan);
            if (!goal.IsCount && Value < LeastShareOfScale * scale)
            {
                Bound = 0;
                continue;
            }

            Raise(outcome.Bound * unit);
            if (IsProved || !outcome.IsFinal || plan is null)
            {
                return;
            }

            CutOff(plan, outcome.Values!);
        }
    }

    private (Attempt Attempt, double Unit) NextAttempt()
    {
        (Sum objective, double unit) = goal.Near(Value);
        return (new Attempt(objective, model.ChoicesOf(incumbent.Plan), budget, deadline, seed), unit);
    }

    /// <summary>A bound above a plan that the model holds can only be the solver's error, and proves nothing.</summary>
    private void Raise(double bound)
    {
        if (hasCutOffValidPlans || bound <= Value + (Goal.Precision * (1 + Value)))
        {
            Bound = Math.Max(Bound, bound);
        }
    }

    /// <summary>
    /// Forbids the routes that break a rule or, if the plan merely costs more than it seemed, the plan.
    /// </summary>
    private void CutOff(CheckedPlan plan, double[] values)
    {
        Corrections++;
        hasCutOffValidPlans |= plan.IsValid;
        IEnumerable<Variable[]> faulty = plan.IsValid
            ? [[.. model.Linear.Choices.Where(choice => values[choice.Index] > 0.5)]]
            : plan.Violations.Select(violation => violation.Route).Distinct()
                .Select(route => model.LegsOf(plan.Routes[route].Indexed));
        foreach (Variable[] choices in faulty)
        {
            model.Linear.AtMost("checked", Sum.Of(choices, choice => choice), choices.Length - 1);
        }
    }
}
