namespace Credence.Learning;

/// <summary>Where a stop's estimate of a measure comes from.</summary>
internal enum Basis
{
    /// <summary>The problem's figure stays.</summary>
    Given,

    /// <summary>Today's order, times a ratio.</summary>
    Order,

    OwnRecords,

    /// <summary>The problem's figure, with the spread of the other stops.</summary>
    GivenFigure,

    OtherStops,
}

/// <summary>What a history says about one measure: as figures, and as ratios to what was planned.</summary>
internal sealed class MeasureModel
{
    /// <summary>With fewer ratios than this, and more records without, the figures tell more.</summary>
    private const int FewestRatios = 20;

    /// <summary>No one record weighs more than this many average ones.</summary>
    private const double MostWeight = 4;

    private readonly Observation[] figures;
    private readonly string[] names;
    private readonly HashSet<int> recorded;

    /// <param name="history">The records.</param>
    /// <param name="values">One of its measures, in the problem's terms.</param>
    public MeasureModel(History history, RecordedValues values)
    {
        (Values, names) = (values, history.Ids);
        bool isDrive = Measure.Kind == MeasureKind.Drive;
        Span<double> actuals = values.Actual.AsSpan(0, history.Count);
        (figures, recorded) = (new Observation[isDrive ? 0 : actuals.Length - actuals.Count(double.NaN)], []);
        int seen = 0;
        List<Observation> ratios = [];
        for (int row = 0; row < history.Count; row++)
        {
            (double actual, double planned) = (values.Actual[row], values.Planned[row]);
            if (!double.IsNaN(actual) && !isDrive)
            {
                figures[seen++] = new Observation(row, history.Days[row], history.IdOf[row], actual, 1);
                recorded.Add(history.IdOf[row]);
            }

            if (planned > 0 && double.IsFinite(actual / planned) && Measure.Kind != MeasureKind.Service)
            {
                int id = isDrive ? 0 : history.IdOf[row];
                ratios.Add(new Observation(row, history.Days[row], id, actual / planned, planned));
            }
        }

        Count = Math.Max(seen, ratios.Count);
        if (ratios.Count > 0 && (ratios.Count >= FewestRatios || 2 * ratios.Count >= seen))
        {
            double most = MostWeight * ratios.Average(each => each.Weight);
            Observation[] weighted = [.. ratios.Select(each => each with { Weight = Math.Min(each.Weight, most) })];
            Ratios = new SeriesModel(weighted, isDrive ? [""] : names, isRatio: true);
        }
        else if (seen > 0)
        {
            _ = Figures;
        }
    }

    public RecordedValues Values { get; }

    public Measure Measure => Values.Measure;

    /// <summary>How many records have it.</summary>
    public int Count { get; }

    public int IdsRecorded => recorded.Count;

    /// <summary>Null where too few records say what was planned.</summary>
    public SeriesModel? Ratios { get; }

    /// <summary>Beside ratios, it is made only if some stop has no order to apply them to.</summary>
    public SeriesModel Figures => field ??= new SeriesModel(figures, names, isRatio: false);

    /// <summary>Whether a stop has any record of it.</summary>
    public bool Records(int? id) => id is { } known && recorded.Contains(known);

    /// <param name="given">What the problem says at the stop.</param>
    /// <param name="id">The stop among the history's ids, if it has any record.</param>
    /// <param name="mayBorrow">Whether a stop with no figure at all is to be like the others.</param>
    public Basis BasisFor(Estimate? given, int? id, bool mayBorrow) => given switch
    {
        { IsExact: true } or { Curve.Planned: not null } when Ratios is not null => Basis.Order,
        { Planned: not null } when Ratios is not null && Records(id) => Basis.Order,
        _ when Records(id) => Basis.OwnRecords,
        null => mayBorrow ? Basis.OtherStops : Basis.Given,
        { IsExact: true, Likely: > 0 } or { Curve.Planned: > 0 } => Basis.GivenFigure,
        _ => Basis.Given,
    };

    /// <summary>The whole distribution.</summary>
    public Estimate? Forecast(Basis basis, int? id, Estimate? given) => (basis, given?.Planned) switch
    {
        (Basis.Given, _) => given,
        (Basis.Order, 0) => 0,
        (Basis.Order, { } order) => Ratios?.Next(Ratios.Knows(id) ? id : null, order, order),
        (Basis.GivenFigure, { } figure) => Figures.Around(figure),
        (_, var planned) => Figures.Next(basis == Basis.OwnRecords ? id : null, 1, planned),
    };

    /// <summary>The one number that a planner would take from the same records.</summary>
    public double Average(Basis basis, int? id, Estimate? given) => basis switch
    {
        Basis.Order => (given?.Planned * Ratios?.Mean).GetValueOrDefault(),
        Basis.OwnRecords => Figures.ValuesOf(id).Average(),
        Basis.OtherStops => Figures.Mean,
        _ => given?.Planned ?? 0,
    };
}
