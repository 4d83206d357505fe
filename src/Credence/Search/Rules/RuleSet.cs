using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>
/// One thread's rules. Nearly every problem has a capacity or windows, so those two are compiled into the hot loops.
/// The optional rules stand in lists, which hold only what the problem uses.
/// </summary>
internal sealed class RuleSet
{
    /// <param name="problem">The problem.</param>
    /// <param name="risk">A rule on risk, which must see every other rule's verdict.</param>
    /// <param name="features">More features than the problem needs, which must not change any result.</param>
    public RuleSet(CrispProblem problem, IRouteRule? risk = null, FeatureSet? features = null)
    {
        IRouteRule?[] candidates =
        [
            FurtherDimensionsRule.For(problem),
            CompatibilityRule.For(problem),
            MaxDistanceRule.For(problem),
            DurationCostRule.For(problem),
            SoftWindowRule.For(problem),
            ChangeCostRule.For(problem),
            risk,
        ];
        Optional = [.. candidates.OfType<IRouteRule>()];
        Problem = problem;
        Features =
            features ?? new FeatureSet(problem.IsPlanar, problem.IsTimed, problem.HasPickups, Optional.Length > 0);
    }

    public CrispProblem Problem { get; }

    public FeatureSet Features { get; }

    /// <summary>In the order in which they are applied.</summary>
    public IRouteRule[] Optional { get; }
}
