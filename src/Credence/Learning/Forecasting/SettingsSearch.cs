using Credence.Risk;

namespace Credence.Learning;

/// <summary>Chooses the settings whose forecasts of the records, each from earlier days, were best.</summary>
internal static class SettingsSearch
{
    private const int FewestObservations = 200;
    private const int MostObservations = 20_000;

    /// <summary>A setting gives way only to one that is better by this many standard errors: less is luck.</summary>
    private const double LeastGain = 1.5;

    /// <summary>Routes fail by the upper tail, so that is what is judged most.</summary>
    private static readonly double[] Quantiles = [0.5, 0.8, 0.9, 0.97, 0.99];

    /// <summary>What acts from day to day can be judged only on several days, however many records each has.</summary>
    private static readonly (double[] Values, Setter Set, int Days)[] Choices =
    [
        ([0.05, 1.5], (settings, value) => settings with { Offset = value }, 1),
        ([0, 0.4, 0.9], (settings, value) => settings with { DriftGain = value }, 8),
        ([1, 0.75, 0.55], (settings, value) => settings with { Memory = value }, 1),
        ([2, 30, 200], (settings, value) => settings with { SharedErrors = value }, 1),
        ([0, 0.1, 0.3], (settings, value) => settings with { MissGain = value }, 20),
    ];

    private delegate ForecastSettings Setter(ForecastSettings settings, double value);

    /// <param name="observations">In the order of their days.</param>
    /// <param name="names">By id.</param>
    /// <param name="isRatio">Whether the values are ratios to what was planned.</param>
    public static ForecastSettings Best(Observation[] observations, string[] names, bool isRatio)
    {
        ForecastSettings best = new();
        Observation[] sample = Sample(observations, names);
        if (sample.Length < FewestObservations)
        {
            return best;
        }

        Dictionary<double, Population> populations = [];
        double[] least = Losses(best);
        int days = sample.DistinctBy(each => each.Day).Count();
        foreach ((double value, Setter set) in Choices.Where(choice => choice.Days <= days)
            .SelectMany(choice => choice.Values, (choice, value) => (value, choice.Set)))
        {
            ForecastSettings settings = set(best, value);
            double[] losses = Losses(settings);
            SampleMean gain = SampleMean.Of([.. least.Zip(losses, (before, after) => before - after)]);
            if (gain.Value > LeastGain * gain.StandardError)
            {
                (best, least) = (settings, losses);
            }
        }

        return best;

        double[] Losses(ForecastSettings settings)
        {
            Population population = populations.GetValueOrDefault(settings.Offset)
                ?? (populations[settings.Offset] = new Population(sample, names.Length, settings.Offset, isRatio));
            return QuantileLoss(sample, population, new Forecaster(sample, names.Length, population, settings).Past);
        }
    }

    /// <summary>All the records of some of the stops or, of a single series, every so many.</summary>
    private static Observation[] Sample(Observation[] observations, string[] names)
    {
        uint share = (uint)(1 + (observations.Length / MostObservations));
        bool[] isTaken = Array.ConvertAll(names, name => DrawKey.Of(name).Bits % share == 0);
        Observation[] sample = Array.FindAll(observations, each => isTaken[each.Id]);
        return sample.Length is >= MostObservations / 4 and <= 2 * MostObservations
            ? sample
            : [.. observations.Where((_, index) => index % share == 0)];
    }

    /// <summary>Each pinball loss. Taking it of square roots keeps the largest stops from deciding alone.</summary>
    private static double[] QuantileLoss(Observation[] sample, Population population, Forecast[] forecasts)
    {
        double[] errors = [.. forecasts.Select((forecast, index) => forecast.ErrorOf(population.Logs[index]))];
        ErrorDistribution distribution = new(errors, Array.ConvertAll(sample, each => each.Weight));
        double[] losses = new double[sample.Length];
        foreach (double probability in Quantiles)
        {
            double error = distribution.At(probability);
            for (int index = 0; index < sample.Length; index++)
            {
                double quantile = population.FromLog(forecasts[index].Level + (forecasts[index].Deviation * error));
                double miss = Math.Sqrt(sample[index].Value) - Math.Sqrt(quantile);
                losses[index] += sample[index].Weight * miss * (miss > 0 ? probability : probability - 1)
                    / Math.Sqrt(probability * (1 - probability));
            }
        }

        return losses;
    }
}
