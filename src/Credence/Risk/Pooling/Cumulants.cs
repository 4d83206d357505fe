using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>The shape of a random quantity in numbers that simply add when independent quantities do.</summary>
/// <param name="Mean">The mean.</param>
/// <param name="Variance">The variance.</param>
/// <param name="Third">The third cumulant, which measures skew.</param>
/// <param name="Fourth">The fourth cumulant, which is negative where tails are short.</param>
/// <param name="Low">The least that it can be.</param>
/// <param name="High">The most that it can be.</param>
internal readonly record struct Cumulants(
    double Mean, double Variance, double Third, double Fourth, double Low, double High)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator +(in Cumulants a, in Cumulants b) => new(
        a.Mean + b.Mean,
        a.Variance + b.Variance,
        a.Third + b.Third,
        a.Fourth + b.Fourth,
        a.Low + b.Low,
        a.High + b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator +(in Cumulants a, double shift) =>
        a with { Mean = a.Mean + shift, Low = a.Low + shift, High = a.High + shift };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator -(in Cumulants a) => new(-a.Mean, a.Variance, -a.Third, a.Fourth, -a.High, -a.Low);

    /// <summary>Scales by a factor of 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator *(in Cumulants a, double factor)
    {
        double square = factor * factor;
        return new(
            a.Mean * factor,
            a.Variance * square,
            a.Third * square * factor,
            a.Fourth * square * square,
            a.Low * factor,
            a.High * factor);
    }

    public static Cumulants Triangular(double low, double likely, double high)
    {
        (double below, double above) = (likely - low, high - likely);
        double variance = ((below * below) + (below * above) + (above * above)) / 18;
        double third = (above - below) * ((2 * below) + above) * (below + (2 * above)) / 270;
        return new(likely + ((above - below) / 3), variance, third, -0.6 * variance * variance, low, high);
    }

    /// <summary>Takes a term back out of a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cumulants Without(in Cumulants term) => new(
        Mean - term.Mean,
        Variance - term.Variance,
        Third - term.Third,
        Fourth - term.Fourth,
        Low - term.Low,
        High - term.High);

    /// <summary>
    /// The product of two independent quantities that are never negative. Their raw moments multiply.
    /// </summary>
    public Cumulants Times(in Cumulants other)
    {
        if (Variance == 0 || other.Variance == 0)
        {
            return Variance == 0 ? other * Mean : this * other.Mean;
        }

        ((double a2, double a3, double a4), (double b2, double b3, double b4)) = (RawMoments(), other.RawMoments());
        (double mean, double second, double third, double fourth) = (Mean * other.Mean, a2 * b2, a3 * b3, a4 * b4);
        double variance = second - (mean * mean);
        double skew = third - (mean * ((3 * variance) + (mean * mean)));
        double rest = new Cumulants(mean, variance, skew, 0, 0, 0).RawMoments().Fourth;
        return new(mean, variance, skew, fourth - rest, Low * other.Low, High * other.High);
    }

    private (double Second, double Third, double Fourth) RawMoments()
    {
        double square = Mean * Mean;
        return (
            Variance + square,
            Third + (Mean * ((3 * Variance) + square)),
            Fourth + (4 * Third * Mean) + (3 * Variance * Variance) + (square * ((6 * Variance) + square)));
    }
}
