using Credence.Common;
using Credence.Search.Routes;

namespace Credence.Risk;

/// <summary>What the rule on risk remembers of a route.</summary>
internal sealed class RiskSummary(int dimensions) : RuleSummary
{
    /// <summary>By dimension: all deliveries less the capacity, then all pickups less the capacity.</summary>
    public Cumulants[] Excess { get; } = VectorArrays.New<Cumulants>(2 * dimensions);

    /// <summary>The chance of an extra depot trip.</summary>
    public double FailureChance { get; set; }

    /// <summary>Its key in a <see cref="VerdictCache"/>.</summary>
    public ulong Key { get; set; }

    public override void CopyFrom(RuleSummary source, int nodes)
    {
        RiskSummary other = (RiskSummary)source;
        VectorArrays.Copy(other.Excess, Excess, 2 * dimensions);
        (FailureChance, Key) = (other.FailureChance, other.Key);
    }
}
