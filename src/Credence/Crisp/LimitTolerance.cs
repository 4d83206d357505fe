namespace Credence.Crisp;

/// <summary>Widens limits by the error of binary fractions, so that the search can compare exactly.</summary>
internal static class LimitTolerance
{
    /// <summary>Well inside what the checker forgives, so that the two never disagree on a plan.</summary>
    public static double Widen(double? limit) =>
        limit is { } given ? given + 2e-10 + (2e-12 * given) : double.PositiveInfinity;
}
