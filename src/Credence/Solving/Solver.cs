using System.Diagnostics;
using Credence.Solving;
using Credence.Solving.Replanning;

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
        problem = problem.WithCorrelation(options.Correlation);
        problem = problem with { Credibility = options.Credibility ?? (options.IsPooled ? 0.5 : problem.Credibility) };
        SolveMethod method = options.Method ?? new DefaultMethod();
        RequireUsableChangeCost(options, method);
        (Plan plan, SearchReport report) = method.Solve(problem, options, progress, cancellation);
        EarlierPlan? earlier = options.Initial is null ? null : new EarlierPlan(problem, options.Initial);
        plan = earlier is null ? plan : VehicleMatching.Apply(problem, earlier, plan);
        ExplanationClock clock = new(options.Time, began, cancellation);
        CheckedPlan result = Checker.Check(problem, plan, clock.IsOutOfTime);
        if (!result.IsValid)
        {
            throw new InvalidOperationException(
                $"The {method.Name} method made a plan that fails the checker: {result.Violations[0].Message}.");
        }

        // A method may be a hair stricter than the checker, and so mend a plan that was valid.
        PooledReview review = new(problem, options);
        if (options.Initial is { } initial
            && Checker.Check(problem, new Plan(initial.Routes), mustStopExplaining: () => true)
                is { IsValid: true } given
            && review.Prefers(given, result))
        {
            result = Checker.Check(problem, given.Plan, clock.IsOutOfTime);
        }

        PooledReasons reasons = new(problem, options, new ExplanationClock(options.Time, began, cancellation));
        return result with
        {
            Plan = result.Plan with
            {
                ServiceLevel = options.ServiceLevel,
                Correlation = options.Correlation,
                MinimizesExpectedCost = options.MinimizeExpectedCost,
            },
            Unassigned = [.. result.Unassigned.Select(reasons.Explain)],
            Search = report with
            {
                Elapsed = Stopwatch.GetElapsedTime(began),
                WasCancelled = cancellation.IsCancellationRequested,
                MovedStops = earlier is null ? null : result.Routes.Sum(route => earlier.CountMoved(route.Indexed)),
            },
        };
    }

    private static void RequireUsableChangeCost(SolveOptions options, SolveMethod method)
    {
        if (options.ChangeCost > 0 && (options.Initial is null || method is not DefaultMethod))
        {
            throw new InputException("changeCost", options.Initial is null
                ? "it prices changes to an earlier plan; give that as the initial plan, or leave this out."
                : $"{method.Name} cannot plan with a change cost; use the default method.");
        }
    }
}
