namespace Credence.Learning;

/// <summary>A forecast on the logarithmic scale.</summary>
/// <param name="Level">The middle.</param>
/// <param name="Deviation">The standard deviation, with the doubt about the level.</param>
/// <param name="Records">How many records the stop had, with the older ones counting for less.</param>
internal readonly record struct Forecast(double Level, double Deviation, double Records)
{
    public bool IsFirst => Records == 0;

    /// <summary>How many deviations a value lies above the level, as far as that is to be believed.</summary>
    public double ErrorOf(double log)
    {
        double most = Population.Believable(Deviation);
        return Math.Clamp(log - Level, -most, most) / Deviation;
    }
}

/// <summary>
/// Walks through records day by day, and forecasts each from the days before it. A stop's level and variance are its
/// own, drawn towards everyone's by how few records it has.
/// </summary>
internal sealed class Forecaster
{
    /// <summary>A day with this many records has half the say of a very full one.</summary>
    private const double HalfDay = 10;

    private readonly Population population;
    private readonly ForecastSettings settings;
    private readonly StopState[] stops;
    private double drift;

    /// <summary>How much larger errors have been lately than in the long run.</summary>
    private double widening = 1;
    private (double Sum, int Count) errorSizes;

    public Forecaster(Observation[] observations, int ids, Population population, ForecastSettings settings)
    {
        (this.population, this.settings, stops) = (population, settings, new StopState[ids]);
        Past = new Forecast[observations.Length];
        for (int start = 0, end; start < observations.Length; start = end)
        {
            for (end = start; end < observations.Length && observations[end].Day == observations[start].Day; end++)
            {
                Past[end] = Next(observations[end].Id);
            }

            LearnFromDay(start, end);
            for (int index = start; index < end; index++)
            {
                LearnFromRecord(ref stops[observations[index].Id], Past[index], population.Logs[index]);
            }
        }
    }

    /// <summary>By observation: the forecast that the days before it gave.</summary>
    public Forecast[] Past { get; }

    /// <summary>The forecast for a stop's next record; with null, for a stop that has none.</summary>
    public Forecast Next(int? id) => From(id is { } known ? stops[known] : default);

    /// <summary>The forecast for a stop of which there is only the planner's figure, taken as one record.</summary>
    public Forecast Around(double log) => From(new StopState { Records = 1 }) with { Level = log };

    private Forecast From(in StopState stop)
    {
        double records = stop.Records + population.PriorRecords;
        double variance =
            (stop.Squares + (settings.SharedErrors * population.Variance)) / (stop.Errors + settings.SharedErrors);
        return new Forecast(
            drift + ((stop.Sum + (population.PriorRecords * population.Mean)) / records),
            widening * Math.Sqrt(variance * (1 + (1 / records))),
            stop.Records);
    }

    private void LearnFromDay(int start, int end)
    {
        (double shift, double precision, double size, int count) = (0, 0, 0, 0);
        for (int index = start; index < end; index++)
        {
            // A first record says more about the stop than about the day, unless stops are much alike.
            Forecast forecast = Past[index];
            if (!forecast.IsFirst || population.PriorRecords > 3)
            {
                double error = forecast.ErrorOf(population.Logs[index]);
                shift += error / forecast.Deviation;
                precision += 1 / (forecast.Deviation * forecast.Deviation);
                size += Math.Min(Math.Abs(error), 4) * widening;
                count++;
            }
        }

        if (count > 0)
        {
            double say = count / (count + HalfDay);
            drift += settings.DriftGain * say * shift / precision;
            errorSizes = (errorSizes.Sum + size, errorSizes.Count + count);
            double relative = (size + 1e-9) / count / ((errorSizes.Sum + 1e-9) / errorSizes.Count);
            widening = Math.Clamp(widening + (settings.MissGain * say * (relative - widening)), 0.5, 3);
        }
    }

    private void LearnFromRecord(ref StopState stop, in Forecast forecast, double log)
    {
        double error = forecast.ErrorOf(log) * forecast.Deviation;
        if (!forecast.IsFirst)
        {
            // Telling a variance takes more records than telling a level, so it forgets more slowly.
            double memory = (2 + settings.Memory) / 3;
            double doubt = 1 + (1 / (stop.Records + population.PriorRecords));
            stop.Squares = (memory * stop.Squares) + (error * error / doubt);
            stop.Errors = (memory * stop.Errors) + 1;
        }

        stop.Sum = (settings.Memory * stop.Sum) + forecast.Level + error - drift;
        stop.Records = (settings.Memory * stop.Records) + 1;
    }

    /// <summary>Sums in which older terms have faded: of records less the drift, and of squared errors.</summary>
    private struct StopState
    {
        public double Records;
        public double Sum;
        public double Errors;
        public double Squares;
    }
}
