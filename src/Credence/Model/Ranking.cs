namespace Credence;

/// <summary>
/// How an estimated distance is priced. Below, L = low + β(likely − low) and R = high − β(high − likely),
/// where β is <see cref="Problem.Beta"/>.
/// </summary>
public enum Ranking
{
    /// <summary>(low + 2·likely + high) / 4.</summary>
    Expected,

    /// <summary>The likely value.</summary>
    Likely,

    /// <summary>R.</summary>
    Adamo1,

    /// <summary>likely + (1 − β)R, which raises plain distances too.</summary>
    Adamo2,

    /// <summary>(L + R) / 2.</summary>
    Yager1,

    /// <summary>likely + (R − L) / 3.</summary>
    Yager2,
}
