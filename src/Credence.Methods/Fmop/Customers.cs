using Credence.Crisp;

namespace Credence.Methods.Fmop;

/// <summary>The stops to cluster, numbered from 0, with the depot after them. A tour omits the depot.</summary>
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

    public int[] StopsOf(int[] tour) => Array.ConvertAll(tour, customer => stops[customer]);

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

    public double Length(int[] tour)
    {
        (double length, int last) = (0, Depot);
        foreach (int customer in tour)
        {
            (length, last) = (length + Distance(last, customer), customer);
        }

        return length + Distance(last, Depot);
    }

    /// <summary>The tour with one more customer, where it adds least.</summary>
    public int[] Insert(int[] tour, int customer)
    {
        (int best, double least) = (0, double.PositiveInfinity);
        for (int position = 0; position <= tour.Length; position++)
        {
            int before = position == 0 ? Depot : tour[position - 1];
            int after = position == tour.Length ? Depot : tour[position];
            double detour = Distance(before, customer) + Distance(customer, after) - Distance(before, after);
            (best, least) = detour < least ? (position, detour) : (best, least);
        }

        return [.. tour.AsSpan(0, best), customer, .. tour.AsSpan(best)];
    }

    /// <summary>A fair tour at once: each customer, the farthest first, goes where it adds least.</summary>
    public int[] TourByInsertion(int[] cluster) =>
        cluster.OrderByDescending(customer => Distance(Depot, customer)).Aggregate(Array.Empty<int>(), Insert);
}
