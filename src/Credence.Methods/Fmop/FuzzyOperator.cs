namespace Credence.Methods;

/// <summary>How <see cref="FmopMethod"/> joins the memberships of its two objectives into one.</summary>
public enum FuzzyOperator
{
    /// <summary>Raises the lesser membership.</summary>
    MaxMin,

    /// <summary>As <see cref="MaxMin"/>, and then raises the weighted sum while neither membership falls.</summary>
    TwoPhase,

    /// <summary>Raises the weighted sum of the memberships.</summary>
    WeightedAdditive,

    /// <summary>Raises the lesser of the memberships, each divided by its weight.</summary>
    WeightedMaxMin,
}
