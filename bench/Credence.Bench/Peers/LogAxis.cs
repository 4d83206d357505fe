namespace Credence.Bench.Peers;

/// <summary>Maps the values from least to most onto the pixels from start to end, on a logarithmic scale.</summary>
internal sealed record LogAxis(double Least, double Most, double Start, double End)
{
    private static readonly double[] Marks =
        [.. from power in Enumerable.Range(-3, 10) from digit in new[] { 1, 2, 5 } select digit * Math.Pow(10, power)];

    /// <summary>The round values on the axis.</summary>
    public IEnumerable<double> Ticks => Marks.Where(mark => mark >= Least && mark <= Most);

    /// <summary>The shortest axis that holds the values and ends at round ones.</summary>
    public static LogAxis Around(double[] values, double start, double end)
    {
        double least = Marks.Last(mark => mark <= values.Min());
        return new LogAxis(least, Marks.First(mark => mark > least && mark >= values.Max()), start, end);
    }

    public double At(double value) => Math.Round(Start + ((End - Start) * Math.Log(value / Least, Most / Least)), 1);
}
