using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>Minimises one part of the objective. It believes no solution until the checker has priced it.</summary>
internal sealed class LexicographicStage(
    RoutingModel model, ObjectivePart part, Incumbent incumbent, SolverBudget budget, double deadline, int seed)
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

    public bool IsProved => part.Closes(Bound, Value);

    /// <summary>How many solutions the solver's tolerances let through, and the checker did not.</summary>
    public int Corrections { get; private set; }

    private double Value => part.Of(incumbent.Plan);

    private bool ShouldContinue => !IsProved && budget.StepsLeft > 0 && budget.SecondsUntil(deadline) > 0;

    /// <summary>
    /// Most small problems end in the first few nodes. After that, each way of searching has its turn.
    /// </summary>
    public void Run(CapacityCuts cuts)
    {
        if (ShouldContinue)
        {
            Tighten(cuts);
        }

        if (CpSatSearch.Applies(model, part.Sum))
        {
            Search(call => LinearSolver.BranchAndBound(model.Linear, call, FirstNodes));
            Search(call => CpSatSearch.Run(model, call));
        }

        Search(call => LinearSolver.BranchAndBound(model.Linear, call, long.MaxValue));
    }

    private void Tighten(CapacityCuts cuts)
    {
        (SolverCall call, double unit) = NextCall();
        int rounds = 0;
        call = call with { Deadline = Math.Min(deadline, budget.DeadlineAfter(0.5)) };
        LinearSolver.Tighten(model.Linear, call, (bound, values) =>
        {
            Raise(bound * unit);
            return !IsProved && ++rounds <= MostCutRounds && cuts.AddViolatedBy(values);
        });
    }

    private void Search(Func<SolverCall, SolverResult> solve)
    {
        while (ShouldContinue)
        {
            double scale = Value;
            (SolverCall call, double unit) = NextCall();
            SolverResult result = solve(call);
            CheckedPlan? plan = result.Values is { } values
                ? Checker.Check(model.Problem, model.PlanAt(values))
                : null;
            incumbent.Offer(plan);
            if (!part.IsCount && Value < LeastShareOfScale * scale)
            {
                Bound = 0;
                continue;
            }

            Raise(result.Bound * unit);
            if (IsProved || !result.IsFinal || plan is null)
            {
                return;
            }

            CutOff(plan, result.Values!);
        }
    }

    private (SolverCall SolverCall, double Unit) NextCall()
    {
        (Sum objective, double unit) = part.Near(Value);
        return (new SolverCall(objective, model.ChoicesOf(incumbent.Plan), budget, deadline, seed), unit);
    }

    /// <summary>A bound above a plan that the model holds can only be the solver's error, and proves nothing.</summary>
    private void Raise(double bound)
    {
        if (hasCutOffValidPlans || bound <= Value + (ObjectivePart.Precision * (1 + Value)))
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
