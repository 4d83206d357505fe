namespace Credence.Learning;

/// <summary>How forecasts are made from records. The defaults stand until the records show better ones.</summary>
internal sealed record ForecastSettings
{
    /// <summary>
    /// What is added before the logarithm is taken, as a share of the typical value. Near 0, errors grow in proportion
    /// to size; well above 1, they are alike at all sizes. It also gives a record of 0 a logarithm.
    /// </summary>
    public double Offset { get; init; } = 0.4;

    /// <summary>The share of their weight that a stop's records keep at each newer one.</summary>
    public double Memory { get; init; } = 0.9;

    /// <summary>How many of a stop's own errors count as much as everyone's, in judging how much it varies.</summary>
    public double SharedErrors { get; init; } = 6;

    /// <summary>The share of a day's mean error that is taken to last, as a shift of all stops together.</summary>
    public double DriftGain { get; init; } = 0.15;

    /// <summary>The weight of each new day in the recent size of errors, which widens or narrows forecasts.</summary>
    public double MissGain { get; init; } = 0.02;
}
