namespace Credence.Crisp;

/// <summary>The user's matrices at one credibility level.</summary>
internal sealed class CrispMatrix
{
    /// <summary>Stands for a missing road among single floats: huge, yet safe to add up.</summary>
    public const float Unreachable = 1e30f;

    /// <summary>The gathered rows take 16 bytes a cell, which is 400 MB at this size.</summary>
    private const int MostPlacesGathered = 5_000;

    private readonly int size;
    private readonly double pace;
    private readonly MatrixCells distances;
    private readonly MatrixCells lengths;
    private readonly MatrixCells times;
    private LegPair[][] rows;
    private (RoadEstimates Estimates, double Penalty, bool[] IsCutOff)? relaxation;

    public CrispMatrix(Problem problem, Travel travel, double pace)
    {
        TravelMatrix distance = travel.Distance ?? throw new ArgumentException("There is no matrix.", nameof(travel));
        double rankOfOne = CrispTravel.RankOfOne(problem);
        this.pace = pace;
        size = distance.Size;
        distances = distance.Flatten(cell => cell.Ranked(problem.Ranking, problem.Beta) / rankOfOne);
        lengths = distance.Flatten(cell => cell.At(problem.Credibility));
        times = travel.Duration?.Flatten(cell => cell.At(problem.Credibility)) ?? lengths;
        rows = new LegPair[size][];
    }

    public int Size => size;

    public bool IsRelaxed => relaxation is not null;

    /// <summary>
    /// This matrix with each missing road at its estimate plus a penalty, but for those of some places.
    /// </summary>
    public CrispMatrix Relaxed(RoadEstimates estimates, double penalty, bool[] isCutOff)
    {
        CrispMatrix copy = (CrispMatrix)MemberwiseClone();
        (copy.rows, copy.relaxation) = (new LegPair[size][], (estimates, penalty, isCutOff));
        return copy;
    }

    public bool HasRoad(int from, int to) =>
        from == to || !double.IsNaN(distances[(from * size) + to] + times[(from * size) + to]);

    public CrispLeg Between(int from, int to)
    {
        int cell = (from * size) + to;
        CrispLeg leg = new(distances[cell], lengths[cell], times[cell] * pace);
        return !double.IsNaN(leg.Distance + leg.Minutes) ? leg
            : from != to ? Missing(from, to)
            : new CrispLeg(OrZero(leg.Distance), OrZero(leg.Length), OrZero(leg.Minutes));

        static double OrZero(double value) => double.IsNaN(value) ? 0 : value;
    }

    /// <summary>
    /// A place's row and column side by side, made when first asked for; null if the matrix is too large to keep them.
    /// Threads that race make equal ones.
    /// </summary>
    public LegPair[]? LegsAt(int place) => size > MostPlacesGathered ? null : rows[place] ??= Gather(place);

    public LegPair LegsBetween(int place, int other)
    {
        (CrispLeg inward, CrispLeg outward) = (Between(other, place), Between(place, other));
        return new LegPair(
            inward.IsMissing ? Unreachable : (float)inward.Distance,
            outward.IsMissing ? Unreachable : (float)outward.Distance,
            (float)inward.Minutes,
            (float)outward.Minutes);
    }

    private CrispLeg Missing(int from, int to)
    {
        if (relaxation is not var (estimates, penalty, isCutOff) || isCutOff[from] || isCutOff[to])
        {
            return CrispLeg.NoRoad;
        }

        double length = estimates.Between(from, to);
        return new CrispLeg(length + penalty, length, length * estimates.Pace);
    }

    private LegPair[] Gather(int place)
    {
        LegPair[] row = new LegPair[size];
        for (int other = 0; other < size; other++)
        {
            row[other] = LegsBetween(place, other);
        }

        return row;
    }

    /// <summary>The legs into a place from another, and out of it to that other.</summary>
    internal readonly record struct LegPair(float DistanceIn, float DistanceOut, float MinutesIn, float MinutesOut);
}
