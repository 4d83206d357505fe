using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>The paper's customers: a delivery and a pickup at one place, or a stop on its own.</summary>
internal sealed class Customers
{
    private readonly MethodRun run;
    private readonly Trip[] idle;
    private readonly int[][] customerOf;

    public Customers(MethodRun run)
    {
        this.run = run;
        idle = [.. run.Crisp.Vehicles.Where(type => type.Count > 0).Select(IdleTrip)];
        All =
        [
            .. run.Stops.OrderBy(stop => run.Crisp.Pickups[stop * run.Crisp.Dimensions] > 0)
                .GroupBy(stop => run.Problem.Stops[stop].Place)
                .SelectMany(place => place.Chunk(2))
                .SelectMany(pair => double.IsFinite(CostAlone(pair)) ? [pair] : pair.Chunk(1)),
        ];
        customerOf = new int[run.Crisp.StopCount][];
        foreach (int[] customer in All)
        {
            Array.ForEach(customer, stop => customerOf[stop] = customer);
        }
    }

    /// <summary>Each one's stops, in the order in which one visit serves them.</summary>
    public int[][] All { get; }

    public int[] Of(int stop) => customerOf[stop];

    /// <summary>The least that a route to these stops alone costs.</summary>
    public double CostAlone(int[] stops) =>
        idle.Select(trip => trip.With(stops).Cost).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>A route to these stops alone, for each vehicle type that can drive it and has a vehicle left.</summary>
    public IEnumerable<Trip> NewTrips(List<Trip> driven, int[] stops) => idle
        .Where(free => driven.Count(trip => trip.Route.Vehicle == free.Route.Vehicle)
            < run.Crisp.Vehicles[free.Route.Vehicle].Count)
        .Select(free => free.With(stops))
        .Where(trip => trip.IsValid);

    private Trip IdleTrip(CrispVehicle type)
    {
        int start = type.Starts[0];
        int? end = type.IsOpen ? null : type.EndsFrom(in start)[0] - run.Crisp.StopCount;
        return new Trip(run, new IndexedRoute(type.Index, 0, 0, start - run.Crisp.StopCount, end, []));
    }
}
