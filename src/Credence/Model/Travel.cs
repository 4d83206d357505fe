using System.Collections.Immutable;

namespace Credence;

/// <summary>How far places lie apart and how long the drive takes. By default both follow from coordinates.</summary>
public sealed record Travel
{
    /// <summary>The names of the matrices' rows and columns, in order.</summary>
    public IReadOnlyList<string> Locations { get; init => field = Require.Names(value, "locations"); } = [];

    /// <summary>Distances from row to column, in the order of <see cref="Locations"/>.</summary>
    public TravelMatrix? Distance { get; init; }

    /// <summary>Minutes from row to column. It needs <see cref="Distance"/> too.</summary>
    public TravelMatrix? Duration { get; init; }

    /// <summary>Distance a minute, where there is no <see cref="Duration"/>; 1 unless given.</summary>
    public double? Speed { get; init => field = value is { } speed ? Require.Positive(speed, "speed") : null; }

    /// <summary>The speed between latitudes and longitudes; 40 unless this or <see cref="Speed"/> is given.</summary>
    public double? KmPerHour { get; init => field = value is { } speed ? Require.Positive(speed, "kmPerHour") : null; }

    /// <summary>Road kilometres for each great-circle kilometre; 1.3 unless given.</summary>
    public double Detour { get; init => field = Require.Positive(value, "detour"); } = 1.3;

    /// <summary>How distances on a plane are rounded.</summary>
    public Rounding Round { get; init => field = Require.Defined(value, "round"); }

    /// <summary>An estimate that multiplies every travel time; 1 unless given.</summary>
    public Estimate Spread { get; init; } = 1;

    /// <summary>
    /// The travel that replaces this one in a period, by name, such as <c>travel with { Spread = 1.2 }</c>.
    /// </summary>
    public IReadOnlyDictionary<string, Travel> Periods { get; init => field = value.ToImmutableDictionary(); } =
        ImmutableDictionary<string, Travel>.Empty;
}
