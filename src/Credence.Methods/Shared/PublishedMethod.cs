using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// A paper's own algorithm, as a baseline. Its options are its properties, with the paper's defaults.
/// </summary>
/// <remarks>
/// It runs on one thread, and ends by its own rule, at <see cref="SolveOptions.Time"/> (a minute unless that or
/// <see cref="SolveOptions.Iterations"/> is given), or when cancelled. Its intermediate results are in
/// <see cref="SearchReport.Figures"/>.
/// </remarks>
public abstract class PublishedMethod : SolveMethod
{
    internal PublishedMethod()
    {
    }

    /// <summary>The rules that it can plan with. It refuses a problem that has any other.</summary>
    internal abstract Rule Handles { get; }

    internal sealed override (Plan Plan, SearchReport Report) Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        RulesInUse.RequireOnly(Handles, problem, options, Name);
        MethodRun run = new(problem, options, progress, cancellation);
        if (run.Stops.Length > 0)
        {
            Search(run);
        }

        return run.Finish(Name);
    }

    /// <summary>The algorithm. It offers its plans to the run, and returns soon after the run is over.</summary>
    internal abstract void Search(MethodRun run);
}
