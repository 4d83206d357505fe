using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>The paper's customers: a delivery and a pickup at one place, or a stop on its own.</summary>
internal sealed class Customers
{
    private readonly MethodRun run;
    private readonly EvaluatedRoute[] idle;
    private readonly int[][] customerOf;

    public Customers(MethodRun run)
    {
        this.run = run;
        idle = [.. run.Crisp.Vehicles.Where(type => type.Count > 0).Select(EmptyRoute)];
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
        idle.Select(route => route.With(stops).Cost).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>A route to these stops alone, for each vehicle type that can drive it and has a vehicle left.</summary>
    public IEnumerable<EvaluatedRoute> NewRoutes(List<EvaluatedRoute> driven, int[] stops) => idle
        .Where(free => driven.Count(route => route.Indexed.Vehicle == free.Indexed.Vehicle)
            < run.Crisp.Vehicles[free.Indexed.Vehicle].Count)
        .Select(free => free.With(stops))
        .Where(route => route.IsValid);

    private EvaluatedRoute EmptyRoute(CrispVehicle type)
    {
        int start = type.Starts[0];
        int? end = type.IsOpen ? null : type.EndsFrom(in start)[0] - run.Crisp.StopCount;
        return new EvaluatedRoute(run, new IndexedRoute(type.Index, 0, 0, start - run.Crisp.StopCount, end, []));
    }
}
