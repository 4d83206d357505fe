namespace Credence.Methods.Exact;

/// <summary>How the model copes with binary fractions.</summary>
internal static class NumericTolerance
{
    /// <summary>More forgiving than the checker, so that nothing is ruled out which the checker would take.</summary>
    public static double Around(double size) => 1e-8 + (1e-10 * Math.Abs(size));

    public static bool Exceeds(double value, double limit) => value > limit + Around(limit);

    /// <summary>A power of ten in which numbers up to this size suit a solver's fixed tolerances; usually 1.</summary>
    public static double UnitFor(double largest) =>
        largest is 0 or (>= 1 and <= 1e4) ? 1 : Math.Pow(10, Math.Floor(Math.Log10(largest)) - 2);
}
