using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>The standard normal distribution, to single precision.</summary>
/// <remarks>
/// It uses only operations that IEEE 754 rounds exactly. The library's logarithm and exponential may differ in the last
/// bit from one processor to another, and a seed must give the same days on all.
/// </remarks>
internal static class Normal
{
    private static ReadOnlySpan<float> TailPolynomial =>
        [5.383e-6f, 4.88906e-5f, 3.80036e-5f, 0.0032776263f, 0.0211410061f, 0.049867347f, 1];

    /// <summary>
    /// The probability of a value over <paramref name="z"/>, by the formula of <see cref="Cumulative"/>.
    /// </summary>
    public static double Tail(double z)
    {
        (double x, double square) = (Math.Abs(z), z * z);
        ReadOnlySpan<float> c = TailPolynomial;
        double power = (c[6] + (c[5] * x)) + (square * (c[4] + (c[3] * x)))
            + (square * square * (c[2] + (c[1] * x) + (c[0] * square)));
        power *= power;
        power *= power;
        power *= power;
        power *= power;
        return z >= 0 ? 0.5 / power : 1 - (0.5 / power);
    }

    /// <summary>The value that is passed with a probability, which is kept within what floats tell from 1.</summary>
    public static double Deviate(double tail) =>
        -Quantile(new Vector<float>((float)Math.Clamp(tail, 1e-9, 1 - 1e-7)))[0];

    /// <summary>The probability of a value under <paramref name="z"/> (Abramowitz and Stegun, 26.2.19).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Cumulative(Vector<float> z)
    {
        Vector<float> power = Polynomial(Vector.Abs(z), TailPolynomial);
        for (int squaring = 0; squaring < 4; squaring++)
        {
            power *= power;
        }

        Vector<float> tail = new Vector<float>(0.5f) / power;
        return Vector.ConditionalSelect(Vector.LessThan(z, Vector<float>.Zero), tail, Vector<float>.One - tail);
    }

    /// <summary>The inverse of <see cref="Cumulative"/>, strictly between 0 and 1 (Odeh and Evans, AS 70).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Quantile(Vector<float> probability)
    {
        Vector<float> tail = Vector.MinNative(probability, Vector<float>.One - probability);
        Vector<float> root = Vector.SquareRoot(Logarithm(tail) * -2f);
        Vector<float> size = root - (
            Polynomial(root, [4.53642210e-5f, 0.0204231210f, 0.342242089f, 1, 0.322232431f])
            / Polynomial(root, [0.00385607006f, 0.103537753f, 0.531103462f, 0.588581570f, 0.0993484626f]));
        return Vector.ConditionalSelect(Vector.Equals(tail, probability), -size, size);
    }

    /// <summary>With x = m·2ᵉ and m from 1 to 2, ln x = e·ln 2 + 2·artanh((m − 1)/(m + 1)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Logarithm(Vector<float> x)
    {
        Vector<int> exponent = (Vector.AsVectorInt32(x) >> 23) - new Vector<int>(127);
        Vector<float> mantissa = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (exponent << 23));
        Vector<float> ratio = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One);
        return (Vector.ConvertToSingle(exponent) * 0.693147181f)
            + (ratio * Polynomial(ratio * ratio, [2f / 11, 2f / 9, 2f / 7, 2f / 5, 2f / 3, 2]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Polynomial(Vector<float> x, ReadOnlySpan<float> highestPowerFirst)
    {
        Vector<float> sum = new(highestPowerFirst[0]);
        foreach (float coefficient in highestPowerFirst[1..])
        {
            sum = (sum * x) + new Vector<float>(coefficient);
        }

        return sum;
    }
}
