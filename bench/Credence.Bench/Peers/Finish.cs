namespace Credence.Bench.Peers;

/// <summary>How one solver did in one heat.</summary>
/// <param name="Solver">The solver's name.</param>
/// <param name="Heat">What it was given.</param>
/// <param name="Seconds">Its wall time, reading included.</param>
internal sealed record Finish(string Solver, Heat Heat, double Seconds)
{
    /// <summary>Percent above the best known cost. Only a valid and complete plan has one.</summary>
    public double? Gap { get; private init; }

    /// <summary>Routes beyond the best known number, where that comes first.</summary>
    public int ExtraVehicles { get; private init; }

    /// <summary>Why there is no gap: a word for the table, and the details.</summary>
    public (string Kind, string Reason)? Failure { get; init; }

    /// <summary>The mean gap; null if any run has none, since a mean of the rest would flatter the solver.</summary>
    public static double? MeanGap(IEnumerable<Finish> runs) =>
        runs.All(run => run.Gap is not null) ? runs.Average(run => run.Gap) : null;

    /// <summary>Prices the plan at the problem's own settings, whatever it says of itself.</summary>
    public Finish With(Problem problem, Plan plan) => Checker.Check(problem, new Plan(plan.Routes)) switch
    {
        { IsValid: false } broken => this with { Failure = ("invalid", broken.Violations[0].Message) },
        { IsComplete: false } partial => this with
        {
            Failure = ("partial", $"it leaves out {partial.RequiredLeftOut} of {problem.Stops.Count} stops"),
        },
        var sound => this with
        {
            Gap = Heat.Instance.GapOf(sound.Cost.Total),
            ExtraVehicles = sound.Routes.Count - Heat.Instance.BestVehicles ?? 0,
        },
    };
}
