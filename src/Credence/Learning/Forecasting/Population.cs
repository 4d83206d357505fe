namespace Credence.Learning;

/// <summary>What all stops have in common, on the logarithmic scale on which forecasts are made.</summary>
internal sealed class Population
{
    /// <summary>A record counts as no more than ten times off, or 4 deviations: it may be a slip of the pen.</summary>
    private static readonly double TenTimes = Math.Log(10);

    /// <summary>Until stops have been seen twice, each is taken to vary by about 40%.</summary>
    private const double AssumedVariance = 0.16;
    private const double MostPriorRecords = 50;

    private readonly double offset;

    /// <param name="observations">At least one, in the order of their days.</param>
    /// <param name="ids">More than the highest id.</param>
    /// <param name="offsetShare">As <see cref="ForecastSettings.Offset"/>.</param>
    /// <param name="isRatio">Whether the values are ratios, which stops share until they are shown to differ.</param>
    public Population(Observation[] observations, int ids, double offsetShare, bool isRatio)
    {
        offset = offsetShare * Typical(observations);
        Logs = Array.ConvertAll(observations, each => ToLog(each.Value));
        (int Count, double Sum, double Last)[] stops = new (int, double, double)[ids];
        (double squares, int repeats) = (0, 0);
        for (int index = 0; index < Logs.Length; index++)
        {
            ref (int Count, double Sum, double Last) stop = ref stops[observations[index].Id];
            if (stop.Count > 0)
            {
                // Steps from one record to the next are not swollen by a slow drift.
                double step = Math.Min(Math.Abs(Logs[index] - stop.Last), 1.5 * TenTimes);
                (squares, repeats) = (squares + (step * step / 2), repeats + 1);
            }

            stop = (stop.Count + 1, stop.Sum + Logs[index], Logs[index]);
        }

        (double Mean, int Count)[] seen =
            [.. stops.Where(stop => stop.Count > 0).Select(stop => (stop.Sum / stop.Count, stop.Count))];
        Mean = seen.Average(stop => stop.Mean);
        double amongMeans = (seen.Sum(stop => (stop.Mean - Mean) * (stop.Mean - Mean)) + AssumedVariance) / seen.Length;
        Variance = (squares + (isRatio ? amongMeans : AssumedVariance)) / (repeats + 1);
        double between = amongMeans - (Variance * seen.Average(stop => 1.0 / stop.Count));
        PriorRecords = Variance / Math.Max(between, Variance / MostPriorRecords);
    }

    /// <summary>By observation.</summary>
    public double[] Logs { get; }

    /// <summary>The level of a stop of which nothing is known.</summary>
    public double Mean { get; }

    /// <summary>How much a typical stop varies about its own level.</summary>
    public double Variance { get; }

    /// <summary>How many of a stop's own records count as much as <see cref="Mean"/>: few where stops differ.</summary>
    public double PriorRecords { get; }

    /// <summary>The largest error that is taken at its word, for a forecast with this standard deviation.</summary>
    public static double Believable(double deviation) => Math.Max(TenTimes, 4 * deviation);

    public double ToLog(double value) => Math.Log(value + offset);

    public double FromLog(double log) => Math.Clamp(Math.Exp(log) - offset, 0, Limits.Number);

    /// <summary>The median of the values above 0, from an even sample of them.</summary>
    private static double Typical(Observation[] observations)
    {
        int stride = 1 + (observations.Length / 5_000);
        double[] sample =
            [.. observations.Where(each => each.Value > 0).Where((_, at) => at % stride == 0).Select(at => at.Value)];
        Array.Sort(sample);
        return sample.Length == 0 ? 1 : sample[sample.Length / 2];
    }
}
