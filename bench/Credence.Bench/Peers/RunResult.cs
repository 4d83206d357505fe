namespace Credence.Bench.Peers;

/// <summary>How one solver did with one setup.</summary>
/// <param name="Solver">The solver's name.</param>
/// <param name="Setup">What it was given.</param>
/// <param name="Seconds">Its wall time, reading included.</param>
internal sealed record RunResult(string Solver, RunSetup Setup, double Seconds)
{
    /// <summary>Percent above the best known cost. Only a valid and complete plan has one.</summary>
    public double? Gap { get; private init; }

    /// <summary>Routes beyond the best known number, where that comes first.</summary>
    public int ExtraVehicles { get; private init; }

    /// <summary>Why there is no gap: a word for the table, and the details.</summary>
    public (string Kind, string Reason)? Failure { get; init; }

    /// <summary>The mean gap; null if any run has none, since a mean of the rest would flatter the solver.</summary>
    public static double? MeanGap(IEnumerable<RunResult> runs) =>
        runs.All(run => run.Gap is not null) ? runs.Average(run => run.Gap) : null;

    /// <summary>Prices the plan at the problem's own settings, whatever it says of itself.</summary>
    public RunResult With(Problem problem, Plan plan) => Checker.Check(problem, new Plan(plan.Routes)) switch
    {
        { IsValid: false } invalid => this with { Failure = ("invalid", invalid.Violations[0].Message) },
        { IsComplete: false } partial => this with
        {
            Failure = ("partial", $"it leaves out {partial.RequiredLeftOut} of {problem.Stops.Count} stops"),
        },
        var complete => this with
        {
            Gap = Setup.Instance.GapOf(complete.Cost.Total),
            ExtraVehicles = complete.Routes.Count - Setup.Instance.BestVehicles ?? 0,
        },
    };
}
