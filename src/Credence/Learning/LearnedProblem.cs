namespace Credence;

/// <summary>A problem with the estimates that a history gives, and an account of what was learned.</summary>
public sealed record LearnedProblem
{
    internal LearnedProblem(Problem problem) => Problem = problem;

    /// <summary>The problem, which no longer needs the history.</summary>
    public Problem Problem { get; }

    /// <summary>What was learned, and from how many records, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>What the planner should look into, in sentences: outliers, or too few records.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The ids in the records that are no stop or depot of the problem, in order.</summary>
    public IReadOnlyList<string> UnmatchedIds { get; internal init; } = [];

    /// <summary>Records far from their forecasts. None is dropped.</summary>
    public IReadOnlyList<Outlier> Outliers { get; internal init; } = [];
}
