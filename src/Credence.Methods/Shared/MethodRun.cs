using System.Collections.ObjectModel;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Evaluation;
using Credence.Search.Preprocessing;
using Credence.Search.Rules;
using Credence.Search.Solutions;

namespace Credence.Methods.Shared;

/// <summary>One call of a published method: its problem, its budget, its random numbers and its results.</summary>
internal sealed class MethodRun
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(100);

    private readonly MethodBudget budget;
    private readonly IProgress<SolveProgress>? progress;
    private readonly OrderedDictionary<string, double> figures = [];
    private readonly List<string> notes = [];
    private (IReadOnlyList<IndexedRoute> Routes, Score Score, double Cost) best = ([], Score.Worst, 0);
    private TimeSpan nextReport;

    public MethodRun(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        (Problem, Seed, this.progress, Cancellation) = (problem, options.Seed, progress, cancellation);
        budget = new MethodBudget(MethodBudget.TimeOf(options), options.Iterations, cancellation);
        Crisp = new CrispProblem(problem);
        Evaluator = new RouteCostEvaluator(Crisp);
        Random = new RandomNumberGenerator(options.Seed, 0);
        bool[] unservable =
            SingleStopBounds.LikelyUnservable(Crisp, RouteEditorFactory.Create(new RuleSet(Crisp)), nonMetric: false);
        Stops = [.. Enumerable.Range(0, Crisp.StopCount).Where(stop => !unservable[stop])];
    }

    public Problem Problem { get; }

    public CrispProblem Crisp { get; }

    public RouteCostEvaluator Evaluator { get; }

    /// <summary>The stops to plan: those that some vehicle could serve alone.</summary>
    public int[] Stops { get; }

    public int Seed { get; }

    public RandomNumberGenerator Random { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The generations, restarts or rounds that the method has counted.</summary>
    public long Iterations => budget.StepsSpent;

    /// <summary>The time that is left; null if only iterations are counted.</summary>
    public TimeSpan? TimeLeft => budget.TimeLeft;

    /// <summary>Whether the clock or the caller has ended the run. Ask within any long step.</summary>
    public bool IsCutOff => TimeLeft <= TimeSpan.Zero;

    public bool IsOver => IsCutOff || budget.StepsLeft == 0;

    /// <summary>Counts one generation, restart or round.</summary>
    public void CountIteration()
    {
        budget.Spend(1);
        Report();
    }

    /// <summary>Keeps valid routes if they beat the best so far, and tells whether they did.</summary>
    /// <param name="routes">The routes, which may leave stops out. Their arrays must not change afterwards.</param>
    /// <param name="surcharge">What the method's own objective adds to their cost.</param>
    public bool Offer(IEnumerable<IndexedRoute> routes, double surcharge = 0)
    {
        IndexedRoute[] driven = [.. routes.Where(route => route.Stops.Length > 0)];
        double cost = driven.Sum(Evaluator.Cost);
        int leftOut = Crisp.StopCount - driven.Sum(route => route.Stops.Length);
        Score score = new(leftOut, Crisp.FewestRoutesFirst ? driven.Length : 0, cost + surcharge);
        bool isBetter = double.IsFinite(cost) && score.Beats(best.Score);
        best = isBetter ? (driven, score, cost) : best;
        Report();
        return isBetter;
    }

    /// <summary>
    /// Records an intermediate result under a camelCase name. It must not depend on the clock's reading.
    /// </summary>
    public void Record(string name, double value) => figures[name] = value;

    /// <summary>Tells the user, in a sentence, of something that the figures do not show.</summary>
    public void Note(string sentence) => notes.Add(sentence);

    /// <summary>Tells the listener of the best so far, unless it has just been told.</summary>
    public void Report()
    {
        if (budget.Elapsed >= nextReport && best.Routes.Count > 0)
        {
            nextReport = budget.Elapsed + BetweenReports;
            progress?.Report(new SolveProgress
            {
                Elapsed = budget.Elapsed,
                Fraction = budget.StepFraction ?? budget.TimeFraction,
                Iterations = Iterations,
                Cost = best.Cost,
                Routes = best.Routes.Count,
                RequiredLeftOut = (int)best.Score.LeftOut,
            });
        }
    }

    public (Plan Plan, SearchReport Report) Finish(string method)
    {
        nextReport = TimeSpan.Zero;
        Report();
        Plan plan = new(
            VehicleNumbering.Renumber(best.Routes).OrderBy(route => route.Period).Select(each => each.Named(Problem)));
        SearchReport report = new(method)
        {
            Iterations = Iterations,
            Figures = new ReadOnlyDictionary<string, double>(figures),
            Notes = [.. notes.Distinct()],
        };
        return (plan, report);
    }
}
