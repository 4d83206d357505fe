namespace Credence;

/// <summary>A mean over the runs of a simulation, and how far chance may have moved it.</summary>
public readonly record struct SampleMean
{
    internal SampleMean(double value, double standardError) => (Value, StandardError) = (value, standardError);

    /// <summary>The mean.</summary>
    public double Value { get; }

    /// <summary>
    /// About 19 times in 20, the true mean is within twice this of <see cref="Value"/>. It is 0 if all runs agree.
    /// </summary>
    public double StandardError { get; }

    /// <summary>The mean and its error, such as "42.36 ± 0.05".</summary>
    public override string ToString() => $"{Wording.Figure(Value)} ± {Wording.Figure(StandardError)}";

    /// <summary>Adds in the order of the runs, so that the width of a vector cannot change the last digit.</summary>
    internal static SampleMean Of(ReadOnlySpan<double> values)
    {
        // Measuring from the first value keeps the squares small, and makes the mean of equal values exact.
        (double sum, double squares) = (0, 0);
        foreach (double value in values)
        {
            double offset = value - values[0];
            sum += offset;
            squares += offset * offset;
        }

        double mean = sum / values.Length;
        double variance = Math.Max(0, squares - (sum * mean)) / Math.Max(1, values.Length - 1);
        return new SampleMean(values[0] + mean, Math.Sqrt(variance / values.Length));
    }
}
