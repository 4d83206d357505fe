using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4.1: a whole plan, as each vehicle's start depot, stops and end depot in each period.</summary>
internal sealed class Chromosome
{
    private readonly MethodRun run;
    private readonly Itinerary[] vehicles;
    private readonly (int Vehicle, int Period)?[] places;

    /// <summary>Every vehicle idle. Those of one type share an itinerary, which marks them as alike.</summary>
    public Chromosome(MethodRun run)
    {
        this.run = run;
        places = new (int, int)?[run.Crisp.StopCount];
        vehicles =
        [
            .. run.Crisp.Vehicles.SelectMany(
                type => Enumerable.Repeat(new Itinerary(type.Index, new Trip?[run.Crisp.Periods]), type.Count)),
        ];
    }

    private Chromosome(Chromosome other) =>
        (run, vehicles, places) = (other.run, [.. other.vehicles], [.. other.places]);

    public int VehicleCount => vehicles.Length;

    public IEnumerable<int> LeftOut => run.Stops.Where(stop => places[stop] is null);

    public Score Score => new(LeftOut.Count(), 0, vehicles.Sum(itinerary => itinerary.Cost));

    public IEnumerable<IndexedRoute> Routes => vehicles.SelectMany(
        (itinerary, index) => itinerary.Trips.OfType<Trip>().Select(trip => trip.Route with { Unit = index + 1 }));

    public Itinerary this[int vehicle] => vehicles[vehicle];

    public Chromosome Copy() => new(this);

    /// <summary>Who serves the stop and when; null if nobody does.</summary>
    public (int Vehicle, int Period)? PlaceOf(int stop) => places[stop];

    /// <summary>The vehicles that have no route in the period, but only one of a row that are alike.</summary>
    public IEnumerable<int> IdleIn(int period)
    {
        Itinerary? last = null;
        for (int vehicle = 0; vehicle < vehicles.Length; vehicle++)
        {
            if (vehicles[vehicle] != last && vehicles[vehicle].Trips[period] is null)
            {
                last = vehicles[vehicle];
                yield return vehicle;
            }
        }
    }

    /// <summary>Replaces an itinerary. Any stop that it loses must be given to another vehicle.</summary>
    public void Set(int vehicle, Itinerary itinerary)
    {
        vehicles[vehicle] = itinerary;
        for (int period = 0; period < itinerary.Trips.Length; period++)
        {
            foreach (int stop in itinerary.StopsIn(period))
            {
                places[stop] = (vehicle, period);
            }
        }
    }
}
