namespace Credence.Maps;

/// <summary>What drives on a map: it decides which streets are open, and how fast they are.</summary>
public sealed record RoadProfile
{
    private RoadProfile(string name, double height, double weight, double width, double length) =>
        (Name, HeightMetres, WeightTonnes, WidthMetres, LengthMetres) = (name, height, weight, width, length);

    /// <summary>A car or small van, 2 m high and weighing 2 t.</summary>
    public static RoadProfile Car { get; } = new("car", height: 2, weight: 2, width: 1.9, length: 5);

    /// <summary>A rigid lorry, 4 m high and weighing 18 t, which also obeys the signs for heavy goods.</summary>
    public static RoadProfile Truck { get; } = new("truck", height: 4, weight: 18, width: 2.55, length: 10);

    /// <summary>A bicycle or cargo bike, which may be pushed along footways.</summary>
    public static RoadProfile Bike { get; } = new("bike", height: 1.7, weight: 0.2, width: 0.7, length: 2);

    /// <summary>"car", "truck" or "bike".</summary>
    public string Name { get; }

    /// <summary>Streets with a lower limit are closed. From 0.1 to 10.</summary>
    public double HeightMetres { get; init => field = Require.Between(value, 0.1, 10, "--vehicle-height"); }

    /// <summary>When laden. Streets with a lower limit are closed. From 0.01 to 200.</summary>
    public double WeightTonnes { get; init => field = Require.Between(value, 0.01, 200, "--vehicle-weight"); }

    internal static IReadOnlyList<RoadProfile> All { get; } = [Car, Truck, Bike];

    internal double WidthMetres { get; }

    internal double LengthMetres { get; }
}
