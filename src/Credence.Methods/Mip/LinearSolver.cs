using Native = Google.OrTools.LinearSolver;

namespace Credence.Methods.Mip;

/// <summary>A <see cref="LinearModel"/> in the hands of a solver from OR-Tools. Making one loads native code.</summary>
internal sealed class LinearSolver : IDisposable
{
    // The flows make each relaxation dear, and SCIP's general cuts and strong branching do not repay their time.
    // Completing a solution is how it takes the known plan, of which it is told the choices alone.
    private const string ScipSettings = """
        presolving/maxrestarts = 0
        presolving/sparsify/maxrounds = 0
        propagating/probing/maxprerounds = 0
        separating/maxrounds = 0
        separating/maxroundsroot = 0
        branching/pscost/priority = 100000
        heuristics/completesol/maxunknownrate = 1
        heuristics/completesol/solutions = 1
        misc/catchctrlc = FALSE
        """;

    private readonly LinearModel model;
    private readonly SolverCall call;
    private readonly Native.Solver solver;
    private readonly Native.Objective objective;
    private readonly Native.Variable[] columns;
    private int rowsLoaded;

    private LinearSolver(LinearModel model, SolverCall call, bool relaxed)
    {
        this.model = model;
        this.call = call;
        solver = Native.Solver.CreateSolver(relaxed ? "GLOP" : "SCIP");
        solver.SuppressOutput();
        columns = [.. model.Variables.Select(each => solver.MakeVar(0, each.Most, each.IsInteger && !relaxed, ""))];
        objective = solver.Objective();
        foreach ((Variable variable, double coefficient) in call.Objective.Terms)
        {
            objective.SetCoefficient(columns[variable.Index], coefficient);
        }
    }

    /// <summary>Searches by branch and bound. A step is one node.</summary>
    public static SolverResult BranchAndBound(LinearModel model, SolverCall call, long mostNodes)
    {
        using LinearSolver scip = new(model, call, relaxed: false);
        IReadOnlyList<Variable> choices = model.Choices;
        using Native.MPVariableVector hinted = [.. choices.Select(variable => scip.columns[variable.Index])];
        scip.solver.SetHint(hinted, [.. choices.Select(variable => call.Known.Contains(variable) ? 1.0 : 0)]);
        scip.solver.SetSolverSpecificParametersAsString(FormattableString.Invariant($"""
            {ScipSettings}
            limits/totalnodes = {Math.Min(mostNodes, call.Budget.StepsLeft)}
            randomization/randomseedshift = {call.Seed & 0xFFFFFFF}

            """));
        using Native.MPSolverParameters parameters = new();
        parameters.SetDoubleParam(Native.MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        Native.Solver.ResultStatus status = scip.Solve(parameters);
        call.Budget.Spend(status == Native.Solver.ResultStatus.NOT_SOLVED ? 1 : Math.Max(1, scip.solver.Nodes()));
        return status switch
        {
            Native.Solver.ResultStatus.OPTIMAL or Native.Solver.ResultStatus.FEASIBLE =>
                new SolverResult(
                    scip.Values(), scip.objective.BestBound(), status == Native.Solver.ResultStatus.OPTIMAL),
            Native.Solver.ResultStatus.INFEASIBLE => SolverResult.Infeasible,
            _ => SolverResult.Nothing,
        };
    }

    /// <summary>
    /// Solves with fractions allowed, again and again for as long as the caller adds rows to the model.
    /// </summary>
    public static void Tighten(LinearModel model, SolverCall call, Func<double, double[], bool> addCuts)
    {
        using LinearSolver glop = new(model, call, relaxed: true);
        using Native.MPSolverParameters parameters = new();

        // With these, each round goes on from the basis of the last.
        parameters.SetIntegerParam(Native.MPSolverParameters.IntegerParam.PRESOLVE, 0);
        glop.solver.SetSolverSpecificParametersAsString("use_dual_simplex: true");
        while (glop.Solve(parameters) == Native.Solver.ResultStatus.OPTIMAL
            && addCuts(glop.objective.Value(), glop.Values()))
        {
        }
    }

    public void Dispose() => solver.Dispose();

    private double[] Values() => Array.ConvertAll(columns, column => column.SolutionValue());

    private Native.Solver.ResultStatus Solve(Native.MPSolverParameters parameters)
    {
        for (; rowsLoaded < model.Rows.Count; rowsLoaded++)
        {
            Row row = model.Rows[rowsLoaded];
            using Native.Constraint loaded =
                solver.MakeConstraint(row.IsEquation ? row.Limit : double.NegativeInfinity, row.Limit);
            foreach ((Variable variable, double coefficient) in row.Sum.Terms)
            {
                loaded.SetCoefficient(columns[variable.Index], coefficient);
            }
        }

        // A limit of 0 would mean none.
        long milliseconds = (long)(call.Seconds * 1000);
        if (milliseconds <= 0)
        {
            return Native.Solver.ResultStatus.NOT_SOLVED;
        }

        solver.SetTimeLimit(milliseconds);
        return call.Budget.Run(() => solver.Solve(parameters), () => solver.InterruptSolve());
    }
}
