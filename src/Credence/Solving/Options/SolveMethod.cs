namespace Credence;

/// <summary>A way to find a plan. The Credence.Methods package has the alternatives to the default engine.</summary>
public abstract class SolveMethod
{
    internal SolveMethod()
    {
    }

    /// <summary>The name that the command's <c>--method</c> takes.</summary>
    public abstract string Name { get; }

    /// <summary>Finds a plan at the problem's credibility. When cancelled, it returns the best so far.</summary>
    internal abstract (Plan Plan, SearchReport Report) Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation);
}
