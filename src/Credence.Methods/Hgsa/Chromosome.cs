using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4.1: a whole plan, as each vehicle's start depot, stops and end depot in each period.</summary>
internal sealed class Chromosome
{
    private readonly MethodRun run;
    private readonly VehicleRoutes[] vehicles;
    private readonly (int Vehicle, int Period)?[] places;

    /// <summary>Every vehicle idle. Those of one type share one object, which marks them as alike.</summary>
    public Chromosome(MethodRun run)
    {
        this.run = run;
        places = new (int, int)?[run.Crisp.StopCount];
        vehicles =
        [
            .. run.Crisp.Vehicles.SelectMany(
                type => Enumerable.Repeat(
                    new VehicleRoutes(type.Index, new EvaluatedRoute?[run.Crisp.Periods]), type.Count)),
        ];
    }

    private Chromosome(Chromosome other) =>
        (run, vehicles, places) = (other.run, [.. other.vehicles], [.. other.places]);

    public int VehicleCount => vehicles.Length;

    public IEnumerable<int> LeftOut => run.Stops.Where(stop => places[stop] is null);

    public Score Score => new(LeftOut.Count(), 0, vehicles.Sum(routes => routes.Cost));

    public IEnumerable<IndexedRoute> Routes => vehicles.SelectMany(
        (routes, index) =>
            routes.ByPeriod.OfType<EvaluatedRoute>().Select(route => route.Indexed with { Unit = index + 1 }));

    public VehicleRoutes this[int vehicle] => vehicles[vehicle];

    public Chromosome Copy() => new(this);

    /// <summary>Who serves the stop and when; null if nobody does.</summary>
    public (int Vehicle, int Period)? PlaceOf(int stop) => places[stop];

    /// <summary>The vehicles that have no route in the period, but only one of a row that are alike.</summary>
    public IEnumerable<int> IdleIn(int period)
    {
        VehicleRoutes? last = null;
        for (int vehicle = 0; vehicle < vehicles.Length; vehicle++)
        {
            if (vehicles[vehicle] != last && vehicles[vehicle].ByPeriod[period] is null)
            {
                last = vehicles[vehicle];
                yield return vehicle;
            }
        }
    }

    /// <summary>Replaces a vehicle's routes. Any stop that it loses must be given to another vehicle.</summary>
    public void Set(int vehicle, VehicleRoutes routes)
    {
        vehicles[vehicle] = routes;
        for (int period = 0; period < routes.ByPeriod.Length; period++)
        {
            foreach (int stop in routes.StopsIn(period))
            {
                places[stop] = (vehicle, period);
            }
        }
    }
}
