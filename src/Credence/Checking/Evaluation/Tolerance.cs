namespace Credence.Checking;

/// <summary>Forgives the error of binary fractions and no more, so that 0.1 + 0.2 fits 0.3.</summary>
internal static class Tolerance
{
    public static bool Exceeds(double value, double limit) => value > limit + Around(limit);

    public static double Around(double size) => 1e-9 + (1e-11 * Math.Abs(size));
}
