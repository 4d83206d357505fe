using Credence.Common;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>A solution in a population, indexed for comparing and crossing. Threads share it and only read.</summary>
internal sealed class Individual
{
    private const int None = -1;

    private readonly IndexedRoute[][] routesByVehicle;
    private readonly int[][] stopsByVehicle;
    private readonly int[] vehicles;
    private readonly int[] successors;

    public Individual(Solution solution, int stopCount)
    {
        Score = solution.Score;
        routesByVehicle = VehicleNumbering.ByVehicle(solution.Routes);
        stopsByVehicle = Array.ConvertAll(routesByVehicle, own => own.SelectMany(route => route.Stops).ToArray());
        (vehicles, successors) = ([.. Enumerable.Repeat(None, stopCount)], [.. Enumerable.Repeat(None, stopCount)]);
        foreach ((int vehicle, IndexedRoute[] own) in routesByVehicle.Index())
        {
            foreach (int[] stops in own.Select(route => route.Stops))
            {
                for (int index = 0; index < stops.Length; index++)
                {
                    vehicles[stops[index]] = vehicle;
                    successors[stops[index]] = index + 1 < stops.Length ? stops[index + 1] : None;
                }
            }
        }
    }

    public Score Score { get; }

    public int StopCount => vehicles.Length;

    /// <summary>How many vehicles it drives. They are numbered from 0, whatever their type.</summary>
    public int Vehicles => routesByVehicle.Length;

    /// <summary>Whether a cost differs from its own by no more than the rounding of a long sum.</summary>
    public bool Ties(in Score other) => Math.Abs(other.Cost - Score.Cost) <= 1e-9 * Score.Cost;

    public int? VehicleOf(int stop) => vehicles[stop] == None ? null : vehicles[stop];

    public int[] StopsOf(int vehicle) => stopsByVehicle[vehicle];

    public IEnumerable<IndexedRoute> RoutesOf(Func<int, bool> isChosen) =>
        routesByVehicle.Where((_, vehicle) => isChosen(vehicle)).SelectMany(own => own);

    /// <summary>The share of stops that it leaves by a leg which another drives in neither direction.</summary>
    public double BrokenPairsDistance(Individual other)
    {
        int unlike = 0;
        for (int stop = 0; stop < StopCount; stop++)
        {
            unlike += LeavesUnlike(other, stop) ? 1 : 0;
        }

        return (double)unlike / StopCount;
    }

    /// <summary>A vehicle with a leg that another solution lacks or, if there is none, any vehicle.</summary>
    public int AnyVehicleUnlike(Individual other, RandomNumberGenerator random)
    {
        int[] unlike = [.. Enumerable.Range(0, StopCount).Where(stop => LeavesUnlike(other, stop))];
        return unlike.Length > 0 ? vehicles[random.Pick<int>(unlike)] : random.NextInt(Vehicles);
    }

    private bool LeavesUnlike(Individual other, int stop) =>
        successors[stop] is not None and int next && other.successors[stop] != next && other.successors[next] != stop;
}
