using System.Diagnostics;
using Credence.Solving;

namespace Credence;

/// <summary>Plans routes. Calls on several threads at once do not disturb each other.</summary>
public static class Solver
{
    /// <summary>Finds the best plan that it can, and checks it. Stops that cannot be served are left out.</summary>
    /// <param name="problem">What to plan.</param>
    /// <param name="options">How long and how to search.</param>
    /// <param name="progress">Told of the best plan's figures as the search goes on.</param>
    /// <param name="cancellation">
    /// Ends the search early. The best plan so far is returned, and nothing is thrown.
    /// </param>
    /// <exception cref="InputException">The chosen method cannot take this problem or these options.</exception>
    public static CheckedPlan Solve(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        long began = Stopwatch.GetTimestamp();
        options ??= new SolveOptions();
        problem = problem with { Credibility = options.Credibility ?? (options.IsPooled ? 0.5 : problem.Credibility) };
        SolveMethod method = options.Method ?? new DefaultMethod();
        (Plan plan, SearchReport report) = method.Solve(problem, options, progress, cancellation);
        CheckedPlan result = Checker.Check(problem, plan);
        if (!result.IsValid)
        {
            throw new InvalidOperationException(
                $"The {method.Name} method made a plan that fails the checker: {result.Violations[0].Message}.");
        }

        // A method may be a hair stricter than the checker, and so mend a plan that was valid.
        PooledReview review = new(problem, options);
        if (options.Initial is { } initial
            && Checker.Check(problem, new Plan(initial.Routes)) is { IsValid: true } given
            && review.Prefers(given, result))
        {
            result = given;
        }

        PooledReasons reasons = new(problem, options, began, cancellation);
        return result with
        {
            Plan = result.Plan with
            {
                ServiceLevel = options.ServiceLevel,
                MinimizesExpectedCost = options.MinimizeExpectedCost,
            },
            Unassigned = [.. result.Unassigned.Select(reasons.Explain)],
            Search = report with
            {
                Elapsed = Stopwatch.GetElapsedTime(began),
                WasCancelled = cancellation.IsCancellationRequested,
            },
        };
    }
}
