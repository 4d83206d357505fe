using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Credence.Risk;

/// <summary>The shape of a random quantity in numbers that simply add when the quantities do.</summary>
/// <remarks>
/// Its mean on a day whose common factor is Z, a standard normal, lies <c>slope·Z + bend·(Z² − 1)</c> from the
/// overall mean. Slopes and bends add, and so do the cumulants of what is left, which is independent.
/// </remarks>
internal readonly struct Cumulants
{
    /// <summary>The mean, and the second to fourth cumulants of the quantity's own part.</summary>
    private readonly Vector256<double> own;

    /// <summary>Low, high, slope and bend.</summary>
    private readonly Vector256<double> rest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cumulants(Vector256<double> own, Vector256<double> rest) => (this.own, this.rest) = (own, rest);

    private Cumulants(double mean, double variance, double third, double fourth, double low, double high)
        : this(Vector256.Create(mean, variance, third, fourth), Vector256.Create(low, high, 0, 0))
    {
    }

    public double Mean => own.ToScalar();

    public double Variance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => own[1] + (Slope * Slope) + (2 * Bend * Bend);
    }

    /// <summary>The third cumulant, which measures skew. A high day also widens the own parts.</summary>
    public double Third => own[2] + (Bend * ((6 * Slope * Slope) + (12 * own[1])));

    /// <summary>The fourth cumulant, which is negative where tails are short.</summary>
    public double Fourth => own[3];

    /// <summary>The least that it can be.</summary>
    public double Low => rest.ToScalar();

    /// <summary>The most that it can be.</summary>
    public double High => rest[1];

    /// <summary>All that its mean and variance need: the mean, the variance of its own part, slope and bend.</summary>
    public Vector256<double> Brief => Vector256.Create(own.GetLower(), rest.GetUpper());

    private double Slope => rest[2];

    private double Bend => rest[3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator +(in Cumulants a, in Cumulants b) => new(a.own + b.own, a.rest + b.rest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator +(in Cumulants a, double shift) => new(
        a.own + (Vector256.Create(1.0, 0, 0, 0) * shift), a.rest + (Vector256.Create(1.0, 1, 0, 0) * shift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator -(in Cumulants a) =>
        new(a.own * Vector256.Create(-1.0, 1, -1, 1), -Vector256.Shuffle(a.rest, Vector256.Create(1L, 0, 2, 3)));

    /// <summary>Scales by a factor of 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cumulants operator *(in Cumulants a, double factor)
    {
        double square = factor * factor;
        return new(a.own * Vector256.Create(factor, square, square * factor, square * square), a.rest * factor);
    }

    public static Cumulants Triangular(double low, double likely, double high)
    {
        (double below, double above) = (likely - low, high - likely);
        double variance = ((below * below) + (below * above) + (above * above)) / 18;
        double third = (above - below) * ((2 * below) + above) * (below + (2 * above)) / 270;
        return new(likely + ((above - below) / 3), variance, third, -0.6 * variance * variance, low, high);
    }

    /// <summary>A curve's distribution, with all that lies above a ceiling counted as the ceiling.</summary>
    public static Cumulants Of(QuantileCurve curve, double ceiling)
    {
        // Powers are taken from the median, so that a narrow distribution far from 0 loses no digits.
        double centre = Math.Min(curve.At(0.5), ceiling);
        Vector256<double> moments = Vector256<double>.Zero;
        for (int index = 1; index < curve.Points.Length; index++)
        {
            ((double from, double low), (double to, double high)) = (curve.Points[index - 1], curve.Points[index]);
            double under = high <= ceiling ? 1 : low >= ceiling ? 0 : (ceiling - low) / (high - low);
            double top = Math.Min(high, ceiling) - centre;
            moments += ((Uniform(low - centre, top) * under) + (Uniform(top, top) * (1 - under))) * (to - from);
        }

        return FromMoments(moments, Math.Min(curve.At(0), ceiling) - centre, Math.Min(curve.At(1), ceiling) - centre)
            + centre;

        static Vector256<double> Uniform(double a, double b) => Vector256.Create(
            (a + b) / 2,
            ((a * a) + (a * b) + (b * b)) / 3,
            (a + b) * ((a * a) + (b * b)) / 4,
            ((a * a * a * a) + (a * b * ((a * a) + (a * b) + (b * b))) + (b * b * b * b)) / 5);
    }

    /// <summary>The coefficient of variation of the lognormal law with this skew, with the skew's sign.</summary>
    public static double LognormalVariation(double skew)
    {
        double root = Math.Cbrt((Math.Abs(skew) / 2) + Math.Sqrt(1 + (skew * skew / 4)));
        return Math.CopySign(root - (1 / root), skew);
    }

    /// <summary>An independent quantity, tied to the day's factor as a lognormal of its skew would be.</summary>
    /// <param name="correlation">From 0 to 1, or its negative for a quantity that moves against the factor.</param>
    public Cumulants Tied(double correlation)
    {
        double variance = Variance;
        if (correlation == 0 || variance <= 0)
        {
            return this;
        }

        double variation = LognormalVariation(Third / (variance * Math.Sqrt(variance)));
        double sigma = Math.CopySign(Math.Sqrt(Math.Log(1 + (variation * variation))), variation);
        double full = Math.Sqrt(variance) * (Math.Abs(variation) < 1e-4 ? 1 : sigma / variation);
        double slope = Math.CopySign(full * Math.Sqrt(Math.Abs(correlation)), correlation);
        double bend = full * sigma * Math.Abs(correlation) / 2;
        double left = Math.Max(0, variance - (slope * slope) - (2 * bend * bend));
        return new(
            Vector256.Create(Mean, left, Third - (bend * ((6 * slope * slope) + (12 * left))), Fourth),
            Vector256.Create(Low, High, slope, bend));
    }

    /// <summary>Takes a term back out of a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cumulants Without(in Cumulants term) => new(own - term.own, rest - term.rest);

    /// <summary>
    /// The product of two independent quantities that are never negative. Their raw moments multiply.
    /// </summary>
    public Cumulants Times(in Cumulants other) =>
        Variance == 0 ? other * Mean
        : other.Variance == 0 ? this * other.Mean
        : FromMoments(RawMoments() * other.RawMoments(), Low * other.Low, High * other.High);

    private static Cumulants FromMoments(Vector256<double> raw, double low, double high)
    {
        double mean = raw[0];
        double variance = Math.Max(0, raw[1] - (mean * mean));
        double third = raw[2] - (mean * ((3 * variance) + (mean * mean)));
        double fourth = raw[3] - new Cumulants(mean, variance, third, 0, 0, 0).RawMoments()[3];
        return new(mean, variance, third, fourth, low, high);
    }

    private Vector256<double> RawMoments()
    {
        double square = Mean * Mean;
        return Vector256.Create(
            Mean,
            Variance + square,
            Third + (Mean * ((3 * Variance) + square)),
            Fourth + (4 * Third * Mean) + (3 * Variance * Variance) + (square * ((6 * Variance) + square)));
    }
}
