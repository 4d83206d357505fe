using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>One straight piece of a quantile curve that has been scaled to run from 0 to 1.</summary>
/// <param name="From">The probability at which it begins.</param>
/// <param name="Width">The probability that it spans.</param>
/// <param name="Slope">Its rise for each unit of probability.</param>
internal readonly record struct Ramp(float From, float Width, float Slope)
{
    /// <summary>Narrower than this, a piece is a step to single-precision draws.</summary>
    private const double LeastWidth = 1e-9;

    public static Ramp[] Of(QuantileCurve curve)
    {
        double range = curve.Points[^1].Value - curve.Points[0].Value;
        Ramp[] ramps = new Ramp[curve.Points.Length - 1];
        for (int index = 0; index < ramps.Length; index++)
        {
            ((double from, double low), (double to, double high)) = (curve.Points[index], curve.Points[index + 1]);
            double width = Math.Max(to - from, LeastWidth);
            ramps[index] = new Ramp((float)from, (float)width, (float)((high - low) / range / width));
        }

        return ramps;
    }

    /// <summary>The curve at some percentiles. Adding up every piece is quicker than looking one up by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Climb(ReadOnlySpan<Ramp> ramps, Vector<float> percentile)
    {
        Vector<float> height = Vector<float>.Zero;
        foreach (ref readonly Ramp ramp in ramps)
        {
            Vector<float> past = percentile - new Vector<float>(ramp.From);
            height += Vector.ClampNative(past, Vector<float>.Zero, new Vector<float>(ramp.Width)) * ramp.Slope;
        }

        return height;
    }
}
