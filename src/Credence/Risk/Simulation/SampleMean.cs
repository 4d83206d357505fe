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

    /// <summary>The mean of all the runs of several batches, and its error.</summary>
    internal static SampleMean Pooled(IReadOnlyList<(SampleMean Mean, int Runs)> batches)
    {
        (double runs, double first) = (batches.Sum(batch => batch.Runs), batches[0].Mean.Value);
        double mean = first + (batches.Sum(batch => (batch.Mean.Value - first) * batch.Runs) / runs);

        // The squares about the common mean are those within each batch, and those of its own mean.
        double squares = batches.Sum(batch => batch.Runs
            * (((batch.Runs - 1) * Square(batch.Mean.StandardError)) + Square(batch.Mean.Value - mean)));
        return new SampleMean(mean, Math.Sqrt(squares / (runs - 1) / runs));

        static double Square(double value) => value * value;
    }
}
