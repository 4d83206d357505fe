namespace Credence.Methods.Exact;

/// <summary>A leg that a route of one <see cref="Layer"/> might drive. Nodes are the stops, then the depots.</summary>
/// <param name="from">The node that it leaves.</param>
/// <param name="to">The node that it reaches, or <see cref="OpenEnd"/>.</param>
/// <param name="stops">The number of stops in the problem.</param>
internal sealed class Arc(int from, int to, int stops)
{
    /// <summary>Where the last leg of an open route leads.</summary>
    public const int OpenEnd = int.MaxValue;

    public int From => from;

    public int To => to;

    public bool IsFirst => from >= stops;

    public bool IsLast => to >= stops;

    /// <summary>The distance that is paid for.</summary>
    public double Distance { get; init; }

    /// <summary>The distance that counts towards a vehicle's limit.</summary>
    public double Length { get; init; }

    /// <summary>The time from the begin of service at one end to standing at the door of the other.</summary>
    public double Minutes { get; init; }
}
