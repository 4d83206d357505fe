namespace Credence;

/// <summary>
/// How far the estimates of one day run high or low together: from 0, each on its own, to 1, all at one percentile.
/// </summary>
/// <remarks>Loads follow one daily factor, and service and travel times another (a Gaussian copula).</remarks>
public sealed record Correlation
{
    /// <summary>Among deliveries and pickups.</summary>
    public double Loads { get; init => field = Require.Between(value, 0, 1, "loads"); }

    /// <summary>Among service and access times.</summary>
    public double Service { get; init => field = Require.Between(value, 0, 1, "service"); }

    /// <summary>Among drives.</summary>
    public double Traffic { get; init => field = Require.Between(value, 0, 1, "traffic"); }

    /// <summary>Whether loads and times follow the same factor, with capacity moving the other way.</summary>
    internal bool IsOverall { get; private init; }

    internal double Capacity => IsOverall ? Loads : 0;

    /// <summary>The one number that <see cref="Overall"/> would make this from; null if there is none.</summary>
    internal double? AsOverall => IsOverall && Loads == Service && Loads == Traffic ? Loads : null;

    /// <summary>Ties every estimate to one and the same factor. Capacity moves the other way.</summary>
    /// <exception cref="InputException">The value is not from 0 to 1.</exception>
    public static Correlation Overall(double value) => new()
    {
        Loads = Require.Between(value, 0, 1, "correlation"),
        Service = value,
        Traffic = value,
        IsOverall = value > 0,
    };
}
