namespace Credence.Learning;

/// <summary>How far past forecasts were off, in their own deviations, and how far the next may be.</summary>
/// <remarks>
/// Where the errors thin out, each tail goes on as an exponential one that fits the last of them. A few errors are
/// blended with a logistic law, whose tails are longer than the normal's.
/// </remarks>
internal sealed class ErrorDistribution
{
    private const double PriorErrors = 12;
    private const double PriorScale = 0.6;
    private const double ErrorsInTail = 20;

    private readonly double[] errors;

    /// <summary>By error: the probability at which it stands.</summary>
    private readonly double[] positions;

    /// <summary>The number of equally weighted errors that would tell as much.</summary>
    private readonly double size;
    private readonly double tail;

    /// <param name="errors">The errors, which are sorted in place.</param>
    /// <param name="weights">Their weights, which are overwritten.</param>
    public ErrorDistribution(double[] errors, double[] weights)
    {
        Array.Sort(errors, weights);
        (this.errors, positions) = (errors, weights);
        (double total, double squares) = (weights.Sum(), weights.Sum(weight => weight * weight));
        size = errors.Length == 0 ? 0 : total * total / squares;
        tail = Math.Min(0.25, ErrorsInTail / (size + 1));

        // The next error is as likely to fall in any one gap between them as beyond either end.
        double below = 0;
        for (int index = 0; index < errors.Length; index++)
        {
            double middle = (below + (weights[index] / 2)) / total;
            below += weights[index];
            positions[index] = ((middle * size) + 0.5) / (size + 1);
        }
    }

    /// <summary>Nothing can be said of events much rarer than one in all the records.</summary>
    public double Rarest => Math.Max(1e-5, 0.02 / (size + PriorErrors));

    public double At(double probability)
    {
        probability = Math.Clamp(probability, Rarest, 1 - Rarest);
        double prior = PriorScale * Math.Log(probability / (1 - probability));
        if (errors.Length == 0)
        {
            return prior;
        }

        double seen = probability < tail ? Seen(tail) - (MeanExcess(tail, -1) * Math.Log(tail / probability))
            : probability > 1 - tail ? Seen(1 - tail) + (MeanExcess(1 - tail, 1) * Math.Log(tail / (1 - probability)))
            : Seen(probability);
        return double.Lerp(prior, seen, size / (size + PriorErrors));
    }

    private double Seen(double probability)
    {
        int found = Array.BinarySearch(positions, probability);
        int above = found < 0 ? ~found : found;
        return above == 0 || above == errors.Length ? errors[Math.Max(0, above - 1)] : double.Lerp(
            errors[above - 1],
            errors[above],
            (probability - positions[above - 1]) / (positions[above] - positions[above - 1]));
    }

    /// <summary>How far the errors beyond a quantile lie past it on average, in one direction.</summary>
    private double MeanExcess(double probability, int direction)
    {
        (double edge, double sum, int count) = (Seen(probability), 0, 0);
        for (int index = direction > 0 ? errors.Length - 1 : 0;
            count < errors.Length && (positions[index] - probability) * direction > 0;
            index -= direction)
        {
            (sum, count) = (sum + Math.Abs(errors[index] - edge), count + 1);
        }

        return (sum + PriorScale) / (count + 1);
    }
}
