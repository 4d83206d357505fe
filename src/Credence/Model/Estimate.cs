namespace Credence;

/// <summary>
/// A quantity known as low, likely and high, which is a triangular fuzzy number, or by its quantiles. Never negative.
/// </summary>
public readonly record struct Estimate
{
    /// <summary>
    /// An estimate with 0 ≤ <paramref name="low"/> ≤ <paramref name="likely"/> ≤ <paramref name="high"/>.
    /// </summary>
    /// <exception cref="InputException">A value is negative, not finite or out of order.</exception>
    public Estimate(double low, double likely, double high)
    {
        Low = Require.NotNegative(low, "");
        Likely = Require.NotNegative(likely, "");
        High = Require.NotNegative(high, "");
        if (low > likely || likely > high)
        {
            throw new InputException("", $"{this} is out of order; give low ≤ likely ≤ high.");
        }
    }

    private Estimate(double computed) => Low = Likely = High = computed;

    private Estimate(QuantileCurve curve) =>
        (Curve, Low, Likely, High) = (curve, curve.At(0), curve.At(0.5), curve.At(1));

    /// <summary>The least that it can be.</summary>
    public double Low { get; }

    /// <summary>The most plausible value or, with <see cref="Quantiles"/>, the median.</summary>
    public double Likely { get; }

    /// <summary>The most that it can be.</summary>
    public double High { get; }

    /// <summary>Whether this is a plain number, with low, likely and high all equal.</summary>
    public bool IsExact => Low == High;

    /// <summary>The points that it was made from by <see cref="FromQuantiles"/>; empty for a triangle.</summary>
    public IReadOnlyList<(double Probability, double Value)> Quantiles => Curve?.Points ?? [];

    internal QuantileCurve? Curve { get; }

    /// <summary>The planner's own figure: the likely value, or the one that the quantiles were learned for.</summary>
    internal double? Planned => Curve is null ? Likely : Curve.Planned;

    /// <summary>The one number to show for it: the planner's own if there is one.</summary>
    internal double Nominal => Planned ?? Likely;

    /// <summary>A plain number as an estimate.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public static implicit operator Estimate(double value) => new(Require.NotNegative(value, ""));

    /// <summary>A whole distribution, as points of its quantile function that are joined by straight lines.</summary>
    /// <param name="points">2 to 200 points, whose probabilities rise from 0 to 1 and whose values never fall.</param>
    /// <exception cref="InputException">The points are not so, or a value is negative or not finite.</exception>
    public static Estimate FromQuantiles(IEnumerable<(double Probability, double Value)> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        return Of(new QuantileCurve(points, planned: null));
    }

    /// <summary>
    /// The value that this stays under with the given credibility: low at 0, likely at 0.5, high at 1. With
    /// <see cref="Quantiles"/>, it is the quantile at that probability.
    /// </summary>
    /// <param name="credibility">From 0 to 1.</param>
    /// <exception cref="InputException">The credibility is out of range.</exception>
    public double At(double credibility) => Require.Between(credibility, 0, 1, "credibility") switch
    {
        1 => High,
        _ when Curve is not null => Curve.At(credibility),
        < 0.5 => Low + (2 * credibility * (Likely - Low)),
        _ => Likely + (((2 * credibility) - 1) * (High - Likely)),
    };

    /// <summary>The estimate as a problem file spells it, or the median and range of its quantiles.</summary>
    public override string ToString() => Low == Likely && Likely == High ? Wording.Exact(Likely)
        : Curve is not null
        ? $"{Wording.Figure(Likely)} ({Wording.Figure(At(0.05))} to {Wording.Figure(At(0.95))} on 9 days in 10)"
        : $"[{Wording.Exact(Low)}, {Wording.Exact(Likely)}, {Wording.Exact(High)}]";

    /// <summary>A number worked out from valid input, which may pass the limit on input.</summary>
    internal static Estimate Computed(double value) => new(value);

    internal static Estimate Of(QuantileCurve curve) => new(curve);

    internal Estimate Scaled(double factor) =>
        Curve is null ? new(Low * factor, Likely * factor, High * factor) : new(Curve.Scaled(factor));

    /// <summary>The one number that prices this as a distance.</summary>
    internal double Ranked(Ranking ranking, double beta)
    {
        double left = Low + (beta * (Likely - Low));
        double right = High - (beta * (High - Likely));
        return ranking switch
        {
            Ranking.Expected => (Low + (2 * Likely) + High) / 4,
            Ranking.Adamo1 => right,
            Ranking.Adamo2 => Likely + ((1 - beta) * right),
            Ranking.Yager1 => (left + right) / 2,
            Ranking.Yager2 => Likely + ((right - left) / 3),
            _ => Likely,
        };
    }
}
