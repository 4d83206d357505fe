namespace Credence;

/// <summary>The largest input that Credence accepts.</summary>
public static class Limits
{
    /// <summary>The most stops in a problem: 100,000.</summary>
    public static int Stops => 100_000;

    /// <summary>The most places along one side of a travel matrix: 10,000.</summary>
    public static int MatrixPlaces => 10_000;

    /// <summary>The most depots in a problem: 1,000.</summary>
    public static int Depots => 1_000;

    /// <summary>The most periods in a problem: 366.</summary>
    public static int Periods => 366;

    /// <summary>The largest size of any number: 10¹⁵, past which sums lose whole units.</summary>
    public static double Number => 1e15;

    /// <summary>The most dimensions of load.</summary>
    internal static int Dimensions => 20_000;

    /// <summary>The most dimensions times stops and vehicle types: each has a figure in every dimension.</summary>
    internal static int Loads => 12_000_000;
}
