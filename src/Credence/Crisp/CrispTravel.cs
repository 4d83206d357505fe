using System.Runtime.CompilerServices;

namespace Credence.Crisp;

/// <summary>One period's travel at one credibility level. With coordinates it holds no matrix, at any size.</summary>
internal sealed class CrispTravel
{
    private readonly double radius;
    private readonly double[] access;

    /// <summary>Equal for nodes at one place.</summary>
    private readonly int[] placeOf;

    public CrispTravel(Problem problem, Network network)
    {
        int nodes = problem.Stops.Count + problem.Depots.Count;
        OpenEnd = nodes;
        Geometry = network.Geometry;
        Pace = network.Pace * network.Travel.Spread.At(problem.Credibility);
        radius = Network.EarthRadiusKm * network.Travel.Detour;
        access =
            [.. problem.Stops.Select(stop => stop.Access.At(problem.Credibility)), .. new double[problem.Depots.Count]];
        HasAccess = access.Any(minutes => minutes > 0);
        (StepsPerUnit, Step, RoundingBias) = (Geometry, network.Travel.Round) switch
        {
            (Geometry.Plane, Rounding.Nearest) => (1, 1, 0.5 + 1e-9),
            (Geometry.Plane, Rounding.Dimacs) => (10, 0.1, 1e-9),
            _ => (0, 0, 0.0),
        };

        if (Geometry == Geometry.Matrix)
        {
            placeOf = [.. Enumerable.Range(0, nodes).Select(network.RowOf)];
            Matrix = new CrispMatrix(problem, network.Travel, Pace);
            return;
        }

        Points = [.. Enumerable.Range(0, nodes).Select(node => Point.Of(network.PlaceOf(node), radius))];
        Dictionary<Point, int> firstAt = [];
        placeOf = HasAccess
            ? [.. Points.Select((point, node) => firstAt.TryAdd(point, node) ? node : firstAt[point])]
            : [];
        Origin = Points[^1];
        Extent = Math.Sqrt(Points.Max(point => point.SquaredDistanceTo(Origin)));
    }

    public Geometry Geometry { get; }

    /// <summary>The node at which open routes end, no distance from anywhere.</summary>
    public int OpenEnd { get; }

    /// <summary>Minutes for each unit of distance.</summary>
    public double Pace { get; }

    public bool HasAccess { get; }

    /// <summary>A distance d becomes ⌊d × steps + bias⌋ / steps; 0 steps is no rounding.</summary>
    public double StepsPerUnit { get; }

    /// <summary>The inverse of <see cref="StepsPerUnit"/>, or 0.</summary>
    public double Step { get; }

    public double RoundingBias { get; }

    public Point[] Points { get; } = [];

    /// <summary>A point among the others. Offsets from it keep their precision as single floats.</summary>
    public Point Origin { get; }

    /// <summary>How far the farthest point lies from <see cref="Origin"/>.</summary>
    public double Extent { get; }

    public CrispMatrix? Matrix { get; private set; }

    /// <summary>Whether missing roads have been given a length and a penalty.</summary>
    public bool IsRelaxed => Matrix is { IsRelaxed: true };

    /// <summary>
    /// What the ranking makes of a plain distance of 1. It goes into the cost rates, and not into each leg.
    /// </summary>
    public static double RankOfOne(Problem problem) => ((Estimate)1).Ranked(problem.Ranking, problem.Beta);

    /// <inheritdoc cref="CrispMatrix.Relaxed"/>
    public CrispTravel Relaxed(RoadEstimates estimates, double penalty, bool[] isCutOff)
    {
        CrispTravel copy = (CrispTravel)MemberwiseClone();
        copy.Matrix = Matrix?.Relaxed(estimates, penalty, isCutOff);
        return copy;
    }

    public int RowOf(int node) => placeOf[node];

    public bool IsSamePlace(int from, int to) => placeOf[from] == placeOf[to];

    /// <summary>Whether a leg has a real road, and not just the estimate of a relaxed problem.</summary>
    public bool HasRoad(int from, int to) => to == OpenEnd || Matrix?.HasRoad(placeOf[from], placeOf[to]) != false;

    public CrispLeg Between(int from, int to)
    {
        if (to == OpenEnd)
        {
            return default;
        }

        CrispLeg leg = Matrix is { } matrix ? matrix.Between(placeOf[from], placeOf[to])
            : Geometry == Geometry.Plane ? OnPlane(from, to)
            : OnGlobe(from, to);
        return HasAccess && !IsSamePlace(from, to) ? leg with { Minutes = leg.Minutes + access[to] } : leg;
    }

    /// <summary>The whole of <see cref="Between"/> on a plane with no access times and no open routes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CrispLeg OnPlane(int from, int to)
    {
        ref readonly Point a = ref Points[from];
        ref readonly Point b = ref Points[to];
        (double x, double y) = (a.X - b.X, a.Y - b.Y);
        double length = Math.Sqrt((x * x) + (y * y));
        if (StepsPerUnit > 0)
        {
            length = Math.Floor((length * StepsPerUnit) + RoundingBias) * Step;
        }

        return new CrispLeg(length, length, length * Pace);
    }

    private CrispLeg OnGlobe(int from, int to)
    {
        double chord = Math.Sqrt(Points[from].SquaredDistanceTo(Points[to]));
        double sine = chord / (2 * radius);
        double square = sine * sine;

        // Up to about 130 km, three terms of the arcsine's series are exact to 14 digits and far quicker.
        double length = square < 1e-4
            ? chord * (1 + (square * ((1.0 / 6) + (square * (3.0 / 40)))))
            : 2 * radius * Math.Asin(Math.Min(1, sine));
        return new CrispLeg(length, length, length * Pace);
    }
}
