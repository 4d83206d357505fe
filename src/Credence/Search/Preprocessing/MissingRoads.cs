using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>
/// Where many roads are missing, few steps lead from one valid plan to another. The search then works on a relaxed
/// problem, in which a missing road may be driven at a penalty, and at a length that says how near the miss is.
/// </summary>
internal sealed class MissingRoads
{
    /// <summary>The ordinary search tries enough of the routes of a smaller problem.</summary>
    private const int LeastStops = 10;
    private const double LeastShareMissing = 0.4;

    /// <summary>From this size, even a few missing roads slow the ordinary search too much.</summary>
    private const int ManyStops = 100;
    private const double LeastShareMissingOfMany = 0.01;

    private const int Samples = 2_000;

    /// <summary>
    /// Neighbours with no road between them guide the search, but finding them takes an estimate a pair.
    /// </summary>
    private const int MostStopsForNewNeighbours = 1_500;

    private readonly int threads;
    private readonly Dictionary<CrispTravel, (RoadEstimates Estimates, bool[] IsCutOff)> byTravel;

    private MissingRoads(SearchContext context, int threads)
    {
        (Context, this.threads) = (context, threads);
        byTravel = context.Problem.Travel.Distinct().Where(travel => travel.Matrix is not null)
            .ToDictionary(travel => travel, Survey);
    }

    /// <summary>The real problem.</summary>
    public SearchContext Context { get; }

    /// <summary>Null where nearly every road is there.</summary>
    public static MissingRoads? Find(SearchContext context, int threads)
    {
        CrispProblem problem = context.Problem;
        if (!context.IsNonMetric || problem.StopCount < LeastStops)
        {
            return null;
        }

        RandomNumberGenerator random = new(0, 0);
        int missing = Enumerable.Range(0, Samples).Count(_ => random.Pick<CrispTravel>(problem.Travel)
            .Between(random.NextInt(problem.StopCount), random.NextInt(problem.StopCount)).IsMissing);
        double least = problem.StopCount < ManyStops ? LeastShareMissing : LeastShareMissingOfMany;
        return missing > least * Samples ? new MissingRoads(context, threads) : null;
    }

    /// <summary>The relaxed problem, with a penalty of so many short roads, and any given scale.</summary>
    public SearchContext Relaxed(double penalty, double? legCost)
    {
        CrispProblem problem = Context.Problem;

        // The penalty is a distance, so distance must have a price even where only time has.
        double pace = byTravel.Values.Max(each => each.Estimates.Pace);
        double rate = problem.Vehicles.Max(vehicle => vehicle.DistanceCost + (vehicle.DurationCost * pace));
        rate = rate > 0 ? rate : 1;
        double leastDistanceCost = problem.Vehicles.Where(vehicle => vehicle.DistanceCost > 0)
            .Select(vehicle => vehicle.DistanceCost).DefaultIfEmpty(rate / 4).Min();
        double scale = rate / Math.Max(leastDistanceCost, problem.Vehicles.Max(vehicle => vehicle.DistanceCost));
        Dictionary<CrispTravel, CrispTravel> relaxed = byTravel.ToDictionary(each => each.Key, each => each.Key.Relaxed(
            each.Value.Estimates, penalty * scale * each.Value.Estimates.ShortRoad, each.Value.IsCutOff));
        CrispTravel[] travel = Array.ConvertAll(problem.Travel, own => relaxed.GetValueOrDefault(own, own));
        CrispProblem variant = problem.With(travel, leastDistanceCost);
        Neighbours neighbours = problem.StopCount > MostStopsForNewNeighbours
            ? Context.Neighbours
            : Neighbours.Find(variant, threads);
        return Context.For(variant, neighbours, threads, legCost);
    }

    /// <summary>Whether every leg of some routes has a road.</summary>
    public bool AreAvoidedBy(IEnumerable<IndexedRoute> routes) => routes.All(route =>
    {
        (CrispTravel travel, int firstDepot) = (Context.Problem.Travel[route.Period], Context.Problem.StopCount);
        IEnumerable<int> ends = route.Stops.Append(route.End + firstDepot ?? travel.OpenEnd);
        return !route.Stops.Prepend(route.Start + firstDepot).Zip(ends, travel.HasRoad).Contains(false);
    });

    /// <summary>A stop that no roads join to a depot stays cut off, or it would draw routes to itself.</summary>
    private (RoadEstimates, bool[]) Survey(CrispTravel travel)
    {
        CrispMatrix matrix = travel.Matrix ?? throw new ArgumentException("There is no matrix.", nameof(travel));
        int[] depots =
            [.. Enumerable.Range(Context.Problem.StopCount, Context.Problem.DepotCount).Select(travel.RowOf)];
        int[] stops = [.. Enumerable.Range(0, Context.Problem.StopCount).Select(travel.RowOf).Except(depots)];
        bool[] isCutOff = new bool[matrix.Size];
        MarkUnreached(matrix.HasRoad);
        if (!Context.Problem.Vehicles.Any(vehicle => vehicle.IsOpen))
        {
            MarkUnreached((to, from) => matrix.HasRoad(from, to));
        }

        return (new RoadEstimates(matrix.Size, matrix.Between), isCutOff);

        void MarkUnreached(Func<int, int, bool> hasRoad)
        {
            (Stack<int> open, List<int> unreached) = (new(depots), [.. stops]);
            while (open.TryPop(out int place))
            {
                List<int> reached = unreached.FindAll(stop => hasRoad(place, stop));
                unreached.RemoveAll(stop => reached.Count > 0 && hasRoad(place, stop));
                reached.ForEach(open.Push);
            }

            unreached.ForEach(stop => isCutOff[stop] = true);
        }
    }
}
