namespace Credence;

/// <summary>A quantity known as low, likely and high: a triangular fuzzy number. Never negative.</summary>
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

    /// <summary>The least that it can be.</summary>
    public double Low { get; }

    /// <summary>The most plausible value.</summary>
    public double Likely { get; }

    /// <summary>The most that it can be.</summary>
    public double High { get; }

    /// <summary>Whether this is a plain number, with low, likely and high all equal.</summary>
    public bool IsExact => Low == High;

    /// <summary>A plain number as an estimate.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public static implicit operator Estimate(double value) => new(Require.NotNegative(value, ""));

    /// <summary>
    /// The value that this stays under with the given credibility: low at 0, likely at 0.5, high at 1.
    /// </summary>
    /// <param name="credibility">From 0 to 1.</param>
    /// <exception cref="InputException">The credibility is out of range.</exception>
    public double At(double credibility) => Require.Between(credibility, 0, 1, "credibility") switch
    {
        1 => High,
        < 0.5 => Low + (2 * credibility * (Likely - Low)),
        _ => Likely + (((2 * credibility) - 1) * (High - Likely)),
    };

    /// <summary>The estimate as a problem file spells it.</summary>
    public override string ToString() => Low == Likely && Likely == High
        ? Wording.Exact(Likely)
        : $"[{Wording.Exact(Low)}, {Wording.Exact(Likely)}, {Wording.Exact(High)}]";

    /// <summary>A number worked out from valid input, which may pass the limit on input.</summary>
    internal static Estimate Computed(double value) => new(value);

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
