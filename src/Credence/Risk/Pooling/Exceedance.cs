using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>The event that a sum of estimates passes a limit.</summary>
/// <param name="Probability">Its chance.</param>
/// <param name="Deviate">How many standard deviations up a normal law has that chance left.</param>
/// <param name="StandardDeviation">The sum's standard deviation.</param>
internal readonly record struct Exceedance(double Probability, double Deviate, double StandardDeviation)
{
    /// <summary>Past this many standard deviations, an event is as good as impossible.</summary>
    private const double Remote = 4.5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Exceedance Of(in Cumulants sum, double limit)
    {
        double margin = limit - sum.Mean;
        bool isInDoubt = sum.High > limit && sum.Low <= limit && margin * margin < Remote * Remote * sum.Variance;
        return isInDoubt ? InDoubt(sum, margin) : margin >= 0 ? new(0, Remote, 0) : new(1, -Remote, 0);
    }

    /// <summary>The limit that a sum passes with the chance that a normal law has left above a deviate.</summary>
    public static double LimitAt(in Cumulants sum, double deviate)
    {
        if (sum.Variance <= 0)
        {
            return sum.Mean;
        }

        // The series' first terms, and one step of Newton's method to agree with the chances given here.
        double spread = Math.Sqrt(sum.Variance);
        double skew = sum.Third / (sum.Variance * spread);
        double x = deviate + (skew * ((deviate * deviate) - 1) / 6);
        x += (deviate - InDoubt(sum, x * spread).Deviate) * Math.Clamp(1 + (skew * deviate / 3), 0.5, 1);
        return Math.Max(sum.Low, Math.Min(sum.Mean + (x * spread), sum.High));
    }

    /// <summary>
    /// The normal law, corrected for skew and short tails (Cornish and Fisher, 1938). Uncorrected, it gives 5% to an
    /// event that a single skewed estimate reaches 7.8% of the time.
    /// </summary>
    private static Exceedance InDoubt(in Cumulants sum, double margin)
    {
        double spread = Math.Sqrt(sum.Variance);
        (double x, double skew, double kurtosis) =
            (margin / spread, sum.Third / (sum.Variance * spread), sum.Fourth / (sum.Variance * sum.Variance));

        // The last term has half its weight in the series, which fits sums of one to four triangles best.
        double deviate = x
            - (skew * ((x * x) - 1) / 6)
            - (Math.Min(kurtosis, 0) * x * ((x * x) - 3) / 24)
            + (skew * skew * x * ((4 * x * x) - 7) / 72);
        return new(Normal.Tail(deviate), deviate, spread);
    }

    /// <summary>
    /// The chance of this event without an earlier one, whose sum differs by terms of the given variance. Adding these
    /// up bounds the chance of any in a chain (Hunter, 1976; the crossing term is after Efron, 1997).
    /// </summary>
    public double Beyond(in Exceedance earlier, double varianceOfDifference)
    {
        double rise = Math.Max(0, Probability - earlier.Probability);
        (double widening, double both) =
            (StandardDeviation - earlier.StandardDeviation, StandardDeviation * earlier.StandardDeviation);

        // Twice the amount by which the two sums' correlation falls short of 1.
        double apart = both == 0 ? 0 : (varianceOfDifference - (widening * widening)) / both;
        if (apart <= 0)
        {
            return rise;
        }

        // Rational stand-ins for the normal density at the two deviates, and for the normal loss function.
        double middle = Math.Max(0, (Deviate + earlier.Deviate) / 2);
        double density =
            Math.Sqrt(Probability * earlier.Probability) * ((3 * middle) + Math.Sqrt((middle * middle) + 8)) / 4;
        double gap = Math.Abs(Deviate - earlier.Deviate) / Math.Sqrt(apart);
        double loss = 0.4 / (1 + (gap * (1.25 + (gap * (1.07 + (gap * (0.8 + (gap * 0.7))))))));
        return Math.Min(Probability, rise + (Math.Min(density, 0.4) * Math.Sqrt(apart) * loss));
    }
}
