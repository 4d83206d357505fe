using Credence.Crisp;
using Credence.Methods.Fmop;
using Credence.Methods.Mip;

namespace Credence.Methods.Tests.Fmop;

/// <summary>Seeded problems with one depot, and vehicles that hold 100.</summary>
internal static class FmopProblems
{
    public static SolverBudget NoLimit => new(null, null, default);

    /// <summary>Stops on a plane, each wanting from 10 to 45.</summary>
    public static Problem Plane(int seed, int stops)
    {
        RandomValues random = new(seed);
        return Loads(seed, VehicleType.Unlimited, [.. Enumerable.Range(0, stops).Select(_ => random.Number(10, 45))]);
    }

    public static Problem Loads(int seed, int vehicles, params double[] demands)
    {
        RandomValues random = new(-1 - seed);
        return new Problem(
            [new Depot("depot", Place.Xy(0, 0))],
            [new VehicleType("truck") { Count = vehicles, Capacity = 100 }],
            demands.Select((demand, index) =>
                new Stop($"s{index}", Place.Xy(random.Whole(-50, 50), random.Whole(-50, 50))) { Delivery = demand }));
    }

    /// <summary>The same stops with a matrix that is neither symmetric nor metric, and no coordinates.</summary>
    public static Problem Roads(int seed, int stops)
    {
        RandomValues random = new(seed);
        Problem plane = Plane(seed, stops);
        return plane.With(
            depots: [new Depot("depot")],
            stops: plane.Stops.Select(stop => stop with { Place = Place.ById }),
            travel: new Travel
            {
                Locations = [.. plane.Stops.Select(stop => stop.Id), "depot"],
                Distance = new TravelMatrix(stops + 1, (from, to) => from == to ? 0 : random.Number(5, 90)),
            });
    }

    public static Customers CustomersOf(Problem problem) =>
        new(new CrispProblem(problem), [.. Enumerable.Range(0, problem.Stops.Count)]);

    /// <summary>Every way to choose that many seeds and give one to each other customer, within capacity.</summary>
    public static Clustering[] AllClusterings(Customers customers, int clusters) =>
    [
        .. from mask in Enumerable.Range(0, 1 << customers.Count)
           where int.PopCount(mask) == clusters
           let seeds = Enumerable.Range(0, customers.Count).Where(each => ((mask >> each) & 1) == 1).ToArray()
           from seedOf in Enumerable.Range(0, customers.Count).Aggregate<int, IEnumerable<int[]>>(
               [[]],
               (heads, next) => heads.SelectMany(
                   _ => seeds.Contains(next) ? [next] : seeds, (head, seed) => head.Append(seed).ToArray()))
           let clustering = new Clustering(customers, seedOf)
           where clustering.Fits
           select clustering,
    ];
}
