using Credence.Crisp;

namespace Credence.Methods.Fmop;

/// <summary>The stops to cluster, numbered from 0, with the depot after them. A route omits the depot.</summary>
internal sealed class Customers
{
    private readonly int[] stops;
    private readonly double[][] distances;

    public Customers(CrispProblem problem, int[] stops)
    {
        this.stops = stops;
        int[] nodes = [.. stops, problem.StopCount];
        CrispTravel travel = problem.Travel[0];
        distances = Array.ConvertAll(nodes, from =>
            Array.ConvertAll(nodes, to => from == to ? 0 : travel.Between(from, to).Distance));
        Demands = Array.ConvertAll(stops, stop => problem.Deliveries[stop]);
        Capacity = problem.Vehicles[0].Capacity[0];
    }

    public int Count => stops.Length;

    public int Depot => stops.Length;

    public double[] Demands { get; }

    /// <summary>Infinite if there is no limit.</summary>
    public double Capacity { get; }

    public int[] StopsOf(int[] route) => Array.ConvertAll(route, customer => stops[customer]);

    public double Distance(int from, int to) => distances[from][to];

    /// <summary>What a customer adds to the objectives by joining a seed. The seed itself adds nothing.</summary>
    public Totals Link(int customer, int seed)
    {
        double between = Distance(customer, seed);
        return customer == seed
            ? default
            : new Totals(between, Distance(customer, Depot) + Distance(Depot, seed) - between);
    }

    public double Load(int[] cluster) => cluster.Sum(customer => Demands[customer]);

    public double Length(int[] route)
    {
        (double length, int last) = (0, Depot);
        foreach (int customer in route)
        {
            (length, last) = (length + Distance(last, customer), customer);
        }

        return length + Distance(last, Depot);
    }

    /// <summary>The route with one more customer, where it adds least.</summary>
    public int[] Insert(int[] route, int customer)
    {
        (int best, double least) = (0, double.PositiveInfinity);
        for (int position = 0; position <= route.Length; position++)
        {
            int before = position == 0 ? Depot : route[position - 1];
            int after = position == route.Length ? Depot : route[position];
            double detour = Distance(before, customer) + Distance(customer, after) - Distance(before, after);
            (best, least) = detour < least ? (position, detour) : (best, least);
        }

        return [.. route.AsSpan(0, best), customer, .. route.AsSpan(best)];
    }

    /// <summary>A fair route at once: each customer, the farthest first, goes where it adds least.</summary>
    public int[] RouteByInsertion(int[] cluster) =>
        cluster.OrderByDescending(customer => Distance(Depot, customer)).Aggregate(Array.Empty<int>(), Insert);
}
