namespace Credence;

/// <summary>How often something held on real days. Shares run from 0 to 1.</summary>
public sealed record ObservedRate
{
    private const double Deviate = 1.96;

    /// <param name="days">For each plan: how many held, of how many, and how many were forecast to.</param>
    internal ObservedRate(IReadOnlyList<(int Held, int Total, double Forecast)> days)
    {
        (Held, Total) = (days.Sum(day => day.Held), days.Sum(day => day.Total));
        Forecast = Total == 0 ? 1 : days.Sum(day => day.Forecast) / Total;

        // One day's routes fail together, so they tell less than as many on different days. The scatter among days
        // shows how much less (Kish's design effect), and Wilson's interval takes that smaller number.
        double scatter = days.Sum(day => Math.Pow(day.Held - (Share * day.Total), 2))
            * days.Count / Math.Max(1, days.Count - 1);
        double size = Total / Math.Max(1, scatter / Math.Max(1e-9, Total * Share * (1 - Share)));
        double padded = size + (Deviate * Deviate);
        double middle = ((size * Share) + (Deviate * Deviate / 2)) / padded;
        double reach = Deviate * Math.Sqrt((size * Share * (1 - Share)) + (Deviate * Deviate / 4)) / padded;
        (Low, High) = (Math.Clamp(middle - reach, 0, Share), Math.Clamp(middle + reach, Share, 1));
    }

    /// <summary>How many held.</summary>
    public int Held { get; }

    /// <summary>How many there were.</summary>
    public int Total { get; }

    /// <summary>The share that held; 1 if there were none.</summary>
    public double Share => Total == 0 ? 1 : (double)Held / Total;

    /// <summary>The lower end of a 95% interval for the share in the long run.</summary>
    public double Low { get; }

    /// <summary>The upper end of that interval.</summary>
    public double High { get; }

    /// <summary>
    /// The share that simulating the plans on the learned estimates foretold. It is above the promise where not every
    /// route is full.
    /// </summary>
    public double Forecast { get; }
}
