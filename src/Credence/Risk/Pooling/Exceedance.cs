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

    /// <summary>The same where tails are long.</summary>
    private const double RemoteInLongTails = 15;

    /// <summary>No triangle is more skewed than 0.57, and the series fails soon after.</summary>
    private const double MostSkewForSeries = 0.6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Exceedance Of(in Cumulants sum, double limit)
    {
        double margin = limit - sum.Mean;
        return IsInDoubt(sum, limit) ? InDoubt(sum, margin) : margin >= 0 ? new(0, Remote, 0) : new(1, -Remote, 0);
    }

    /// <summary>Whether a sum has any chance worth counting on either side of a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInDoubt(in Cumulants sum, double limit, double remote = Remote)
    {
        if (sum.High <= limit || sum.Low > limit)
        {
            return false;
        }

        double margin = limit - sum.Mean;
        remote = sum.Fourth > 0 && margin * sum.Third > 0 ? RemoteInLongTails : remote;
        return margin * margin < remote * remote * sum.Variance;
    }

    /// <summary>The limit that a sum passes with the chance that a normal law has left above a deviate.</summary>
    public static double LimitAt(in Cumulants sum, double deviate)
    {
        if (sum.Variance <= 0)
        {
            return sum.Mean;
        }

        double spread = Math.Sqrt(sum.Variance);
        double skew = sum.Third / (sum.Variance * spread);
        double x;
        if (HasLongTail(sum, skew))
        {
            (double variation, double sigma) = Lognormal(skew);
            x = (Math.Exp(sigma * (deviate - (sigma / 2))) - 1) / variation;
        }
        else
        {
            // The series' first terms, and one step of Newton's method to agree with the chances given here.
            x = deviate + (skew * ((deviate * deviate) - 1) / 6);
            x += (deviate - InDoubt(sum, x * spread).Deviate) * Math.Clamp(1 + (skew * deviate / 3), 0.5, 1);
        }

        return Math.Max(sum.Low, Math.Min(sum.Mean + (x * spread), sum.High));
    }

    private static bool HasLongTail(in Cumulants sum, double skew) =>
        Math.Abs(skew) > (sum.Fourth > 0 ? 0.01 : MostSkewForSeries);

    private static (double Variation, double Sigma) Lognormal(double skew)
    {
        double variation = Cumulants.LognormalVariation(skew);
        return (variation, Math.CopySign(Math.Sqrt(Math.Log(1 + (variation * variation))), skew));
    }

    /// <summary>
    /// The normal law, corrected for skew and short tails (Cornish and Fisher, 1938). Uncorrected, it gives 5% to an
    /// event that a single skewed estimate reaches 7.8% of the time. Long tails get the shifted lognormal law that has
    /// the same mean, variance and skew.
    /// </summary>
    private static Exceedance InDoubt(Cumulants sum, double margin)
    {
        double variance = sum.Variance;
        double spread = Math.Sqrt(variance);
        (double x, double skew) = (margin / spread, sum.Third / (variance * spread));
        double deviate;
        if (HasLongTail(sum, skew))
        {
            (double variation, double sigma) = Lognormal(skew);
            deviate = Math.Clamp((Math.Log(Math.Max(1 + (variation * x), 1e-30)) / sigma) + (sigma / 2), -6, 6);
        }
        else
        {
            // The last term has half its weight in the series, which fits sums of one to four triangles best.
            deviate = x
                - (skew * ((x * x) - 1) / 6)
                - (Math.Min(sum.Fourth / (variance * variance), 0) * x * ((x * x) - 3) / 24)
                + (skew * skew * x * ((4 * x * x) - 7) / 72);
        }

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
