using System.Globalization;
using Credence.Common;

namespace Credence.Learning;

/// <summary>What one series of records, of figures or of ratios, says about each stop's next.</summary>
/// <remarks>
/// Every record was forecast from the days before it. The errors of those forecasts, of all stops together, give the
/// shape of the next one. So they hold whatever forecasts really miss: long tails, short histories and drift.
/// </remarks>
internal sealed class SeriesModel
{
    /// <summary>With this many errors, a stop's own shape counts as much as everyone's.</summary>
    private const double SharedShapeErrors = 300;

    /// <summary>The same for the errors of all stops with short histories, or with longer ones.</summary>
    private const double SharedPoolErrors = 1_000;
    private const int MostErrorsPooled = 200_000;
    private const int ShortestHalfLife = 90;
    private const int FewestInHalfLife = 1_000;
    private const int FewestForOwnShape = 10;
    private const int MostForOwnShape = 400;

    /// <summary>Close together in the upper tail, since a route of twenty stops meets each one's rare days.</summary>
    private static readonly double[] Probabilities =
    [
        0, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995, 0.998,
        0.999, 0.9997, 0.9999, 1,
    ];

    private readonly Observation[] observations;
    private readonly Population population;
    private readonly Forecaster forecaster;
    private readonly double[] errors;

    // Forecasts from no record, from a few, and from more miss in different ways.
    private readonly Pool noHistory;
    private readonly Pool shortHistory;
    private readonly Pool usual;

    /// <summary>The days after which an error counts half.</summary>
    private readonly double halfLife;
    private readonly double largestSurprise;

    /// <summary>Each stop's observations as a chain, from its latest back: −1 ends it.</summary>
    private readonly int[] latest;
    private readonly int[] previous;

    /// <summary>The days seen are a sample too, and the fewer they are, the more the next may differ.</summary>
    private readonly double fewDaysWidening;

    /// <param name="observations">At least one, in the order of their days.</param>
    /// <param name="names">By id.</param>
    /// <param name="isRatio">Whether the values are ratios to what was planned.</param>
    public SeriesModel(Observation[] observations, string[] names, bool isRatio)
    {
        this.observations = observations;
        Mean = observations.Sum(each => each.Value * each.Weight) / observations.Sum(each => each.Weight);
        Settings = SettingsSearch.Best(observations, names, isRatio);
        population = new Population(observations, names.Length, Settings.Offset, isRatio);
        forecaster = new Forecaster(observations, names.Length, population, Settings);
        (errors, previous, latest) = (new double[Count], new int[Count], [.. Enumerable.Repeat(-1, names.Length)]);
        (List<int> firsts, List<int> others, int days) = ([], [], 0);
        for (int index = 0; index < Count; index++)
        {
            (Forecast forecast, int id) = (forecaster.Past[index], observations[index].Id);
            errors[index] = forecast.ErrorOf(population.Logs[index]);
            largestSurprise = Math.Max(largestSurprise, errors[index] * forecast.Deviation);
            (previous[index], latest[id]) = (latest[id], index);
            (forecast.IsFirst && !isRatio ? firsts : others).Add(index);
            days += index == 0 || observations[index].Day != observations[index - 1].Day ? 1 : 0;
        }

        (firsts, others) = (Thinned(firsts), Thinned(others));
        int daysOfMemory = observations[^1].Day - observations[Math.Max(0, Count - FewestInHalfLife)].Day;
        halfLife = Math.Max(ShortestHalfLife, daysOfMemory);
        ILookup<bool, int> byShort = others.ToLookup(index => IsShort(forecaster.Past[index]));
        Func<double, double> everyones = DistributionOf(others).At;
        usual = isRatio ? new Pool(everyones) : PoolOf([.. byShort[false]], everyones);
        shortHistory = isRatio ? usual : PoolOf([.. byShort[true]], everyones);
        noHistory = isRatio ? usual : new Pool(DistributionOf(firsts).At);
        List<int> telling = 2 * others.Count >= firsts.Count ? others : firsts;
        Correlation = DailyCorrelation.Of(
            [.. telling.Select(index => errors[index])], [.. telling.Select(index => observations[index].Day)]);
        fewDaysWidening = Math.Sqrt(1 + (3 * Correlation / days));
    }

    public ForecastSettings Settings { get; }

    public int Count => observations.Length;

    /// <summary>How far the errors of one day go together.</summary>
    public double Correlation { get; }

    /// <summary>The mean of all values, by weight.</summary>
    public double Mean { get; }

    /// <summary>The records that were both far from their forecast and over three times off, worst first.</summary>
    public IEnumerable<(Observation Record, double Expected, bool IsCapped)> Outliers =>
        from index in Enumerable.Range(0, Count)
        where Math.Abs(errors[index]) >= 4 && Surprise(index) > Math.Log(3)
        orderby Surprise(index) descending
        let forecast = forecaster.Past[index]
        let isCapped = Surprise(index) > Population.Believable(forecast.Deviation)
        select (observations[index], population.FromLog(forecast.Level), isCapped);

    public bool Knows(int? id) => id is { } known && latest[known] >= 0;

    /// <summary>A stop's values, from the latest back.</summary>
    public IEnumerable<double> ValuesOf(int? id) => Chain(id).Select(index => observations[index].Value);

    /// <summary>The distribution of a stop's next value.</summary>
    /// <param name="id">The stop; null for one without records.</param>
    /// <param name="factor">What to multiply it by.</param>
    /// <param name="planned">The planner's figure, to be kept with it.</param>
    public Estimate Next(int? id, double factor, double? planned) =>
        EstimateOf(forecaster.Next(id), Knows(id) ? ErrorsOf(id) : noHistory.AtPoints, factor, planned);

    /// <summary>The distribution for a stop of which there is only the planner's figure.</summary>
    public Estimate Around(double planned) =>
        EstimateOf(forecaster.Around(population.ToLog(planned)), shortHistory.AtPoints, 1, planned);

    /// <summary>An even sample of very many errors tells as much, and is sorted far sooner.</summary>
    private static List<int> Thinned(List<int> indices) => indices.Count <= MostErrorsPooled
        ? indices
        : indices.FindAll(index => RandomNumberGenerator.Hash((ulong)index) % (ulong)indices.Count < MostErrorsPooled);

    private static bool IsShort(Forecast forecast) => forecast.Records <= 2;

    /// <summary>Four digits say all that records can, and keep a problem file short.</summary>
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private double Surprise(int index) => Math.Abs(population.Logs[index] - forecaster.Past[index].Level);

    private IEnumerable<int> Chain(int? id)
    {
        for (int index = id is { } known ? latest[known] : -1; index >= 0; index = previous[index])
        {
            yield return index;
        }
    }

    private Pool PoolOf(List<int> indices, Func<double, double> everyones)
    {
        (ErrorDistribution own, double weight) =
            (DistributionOf(indices), indices.Count / (indices.Count + SharedPoolErrors));
        return new Pool(probability => double.Lerp(everyones(probability), own.At(probability), weight));
    }

    private ErrorDistribution DistributionOf(List<int> indices) => new(
        [.. indices.Select(index => errors[index])],
        [
            .. from index in indices
               let age = observations[^1].Day - observations[index].Day
               select observations[index].Weight * Math.Max(1e-6, Math.Pow(0.5, age / halfLife)),
        ]);

    /// <summary>Everyone's errors, moved towards the stop's own over the range that it has enough of.</summary>
    private double[] ErrorsOf(int? id)
    {
        double[] own = [.. Chain(id).Take(MostForOwnShape).SkipLast(1).Select(index => errors[index])];
        if (own.Length < FewestForOwnShape || latest.Length == 1 || IsShort(forecaster.Next(id)))
        {
            return IsShort(forecaster.Next(id)) ? shortHistory.AtPoints : usual.AtPoints;
        }

        Array.Sort(own);
        (double weight, int edge) = (own.Length / (own.Length + SharedShapeErrors), 2);
        return [.. Probabilities.Select((probability, point) =>
        {
            int rank = Math.Clamp((int)(probability * own.Length), edge, own.Length - 1 - edge);
            return usual.AtPoints[point] + (weight * (own[rank] - usual.At((rank + 1.0) / (own.Length + 1))));
        })];
    }

    private Estimate EstimateOf(Forecast forecast, double[] errorsByPoint, double factor, double? planned)
    {
        // A steady stop's one odd day is very many deviations, which would be absurd for a stop that varies much.
        double deviation = forecast.Deviation * fewDaysWidening;
        double most = Math.Max(1.25 * largestSurprise, 4 * deviation);
        (double Probability, double Value)[] points = new (double, double)[Probabilities.Length];
        double value = 0;
        for (int point = 0; point < points.Length; point++)
        {
            double log = forecast.Level + Math.Min(most, deviation * errorsByPoint[point]);
            value = Math.Max(value, Math.Min(Rounded(factor * population.FromLog(log)), Limits.Number));
            points[point] = (Probabilities[point], value);
        }

        return Estimate.Of(new QuantileCurve(points, planned));
    }

    /// <summary>The quantile function of errors, with its values at the points of a curve.</summary>
    private sealed record Pool(Func<double, double> At)
    {
        public double[] AtPoints { get; } = [.. Probabilities.Select(At)];
    }
}
