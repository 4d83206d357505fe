namespace Credence.Planning;

/// <summary>Settings that replace those of a problem or a plan. Null leaves one as it is.</summary>
internal sealed record Overrides
{
    public double? Credibility { get; init; }

    public Ranking? Ranking { get; init; }

    public double? Beta { get; init; }

    /// <summary>It concerns problems only.</summary>
    public Objective? Objective { get; init; }

    public Problem ApplyTo(Problem problem) => problem with
    {
        Credibility = Credibility ?? problem.Credibility,
        Ranking = Ranking ?? problem.Ranking,
        Beta = Beta ?? problem.Beta,
        Objective = Objective ?? problem.Objective,
    };

    public Plan ApplyTo(Plan plan) => plan with
    {
        Credibility = Credibility ?? plan.Credibility,
        Ranking = Ranking ?? plan.Ranking,
        Beta = Beta ?? plan.Beta,
    };
}
