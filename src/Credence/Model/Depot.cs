namespace Credence;

/// <summary>A place where routes begin and end.</summary>
public sealed record Depot
{
    /// <summary>A depot. Without a place, its id names its row in the travel matrices.</summary>
    /// <exception cref="InputException">The id is empty or "any".</exception>
    public Depot(string id, Place? place = null)
    {
        Id = id;
        Place = place ?? Place.ById;
    }

    /// <summary>The name that vehicles and plans use; unique among depots.</summary>
    public string Id
    {
        get;
        init => field = Require.Name(value, "id") != DepotChoice.AnyWord
            ? value
            : throw new InputException("id", "\"any\" stands for every depot; give this one another id.");
    }

    /// <summary>Where it is.</summary>
    public Place Place { get; init => field = value ?? Place.ById; }

    /// <summary>Opening hours, which bound departures and arrivals.</summary>
    public TimeWindow Window { get; init; }
}
