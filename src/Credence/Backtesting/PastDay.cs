using Credence.Learning;

namespace Credence.Backtesting;

/// <summary>A past day or week, as it could have been planned the evening before.</summary>
/// <remarks>
/// Of its own records, only who was visited and what was ordered reach a problem. What happened is kept apart, for
/// <see cref="Replay"/>.
/// </remarks>
internal sealed class PastDay
{
    private readonly List<(Measure Measure, double Value)[]> averages = [];
    private readonly double? meanDriveRatio;

    /// <param name="problem">The stops that there are, the fleet and the roads.</param>
    /// <param name="history">All records.</param>
    /// <param name="values">Their measures, in the problem's terms.</param>
    /// <param name="rows">The day's rows.</param>
    /// <param name="options">Which stops to leave out.</param>
    public PastDay(Problem problem, History history, RecordedValues[] values, Range rows, BacktestOptions options)
    {
        (int first, int end) = (rows.Start.Value, rows.End.Value);
        Date = history.DateOf(first);
        HistoryModel model = new(history.Before(Date), values);
        meanDriveRatio = model.Drives?.Ratios?.Mean;
        (List<Stop> stops, HashSet<string> taken) = ([], []);
        for (int row = first; row < end; row++)
        {
            int id = history.IdOf[row];
            if (history.IsRepeat(row) || problem.FindStop(history.Ids[id]) is not { } index
                || !IsWanted(model, id, options))
            {
                continue;
            }

            Stop ordered = AsOrdered(problem.Stops[index], values, row);
            Stop stop = model.Forecast(ordered);
            averages.Add([.. AveragesOf(model, ordered, id)]);
            stops.Add(taken.Add(stop.Id) ? stop : Again(problem, stop, history.DateOf(row)));
            Rows.Add(row);
        }

        Travel travel = problem.Travel with { Periods = new Dictionary<string, Travel>() };
        if (travel.Spread.Curve is not null && values.Any(each => each.Measure == Measure.Drive))
        {
            travel = HistoryModel.WithSpreads(travel, planned => planned);
        }

        Learned = problem.With(stops: stops, travel: model.Forecast(travel), periods: []) with
        {
            Correlation = model.Forecast(problem.Correlation),
        };
        (Values, AllRows) = (values, rows);
    }

    public DateOnly Date { get; }

    /// <summary>The day's problem, with the estimates that earlier records give.</summary>
    public Problem Learned { get; }

    /// <summary>By stop: its row in the history.</summary>
    public List<int> Rows { get; } = [];

    public RecordedValues[] Values { get; }

    /// <summary>The day's rows, with those of no stop.</summary>
    public Range AllRows { get; }

    /// <summary>The day's problem on the averages of earlier records, each raised by a share.</summary>
    public Problem Padded(double padding)
    {
        IEnumerable<Stop> stops = Learned.Stops.Select((stop, index) => averages[index].Aggregate(
            stop, (padded, each) => each.Measure.Set(padded, Plain(each.Measure, each.Value * (1 + padding)))));
        Travel travel = meanDriveRatio is { } ratio
            ? HistoryModel.WithSpreads(Learned.Travel, planned => planned * ratio * (1 + padding))
            : Learned.Travel;
        return Learned.With(stops: stops, travel: travel) with { Credibility = 0.5 };

        // Where deliveries are known only on arrival, highs are loaded; a planner on plain numbers fills the vehicle.
        Estimate Plain(Measure measure, double value) =>
            measure.Kind == MeasureKind.Delivery && Learned.DeliveriesKnown == DeliveriesKnown.OnArrival
                ? new Estimate(value, value, Math.Max(value, Math.Min(100 * value, Limits.Number)))
                : value;
    }

    private static bool IsWanted(HistoryModel model, int id, BacktestOptions options) =>
        (options.MinRecords == 0
            || model.AtStops.Any(each => each.Figures.ValuesOf(id).Skip(options.MinRecords - 1).Any()))
        && (options.MaxMean is null || !model.AtStops.Any(each =>
            each.Measure.IsLoad && each.Records(id) && each.Figures.ValuesOf(id).Average() > options.MaxMean));

    /// <summary>
    /// The problem's own loads are those of another day, and any quantiles in it may come from later records.
    /// </summary>
    private static Stop AsOrdered(Stop stop, RecordedValues[] values, int row)
    {
        stop = stop with { Periods = [] };
        foreach (RecordedValues each in values.Where(each => each.Measure != Measure.Drive))
        {
            if (!each.Measure.IsLoad)
            {
                stop = stop with { Service = stop.Service.Curve is null ? stop.Service : stop.Service.Planned ?? 0 };
            }
            else
            {
                stop = each.Measure.Set(stop, double.IsNaN(each.Planned[row]) ? default(Estimate?) : each.Planned[row]);
            }
        }

        return stop;
    }

    private static IEnumerable<(Measure, double)> AveragesOf(HistoryModel model, Stop ordered, int id) =>
        from each in model.AtStops
        let basis = model.BasisFor(each, ordered)
        where basis != Basis.Given
        select (each.Measure, each.Average(basis, id, each.Measure.At(ordered)));

    /// <summary>A stop's second visit in one week.</summary>
    private static Stop Again(Problem problem, Stop stop, DateOnly date) => stop with
    {
        Id = FormattableString.Invariant($"{stop.Id} ({date:yyyy-MM-dd})"),
        Place = problem.Travel.Distance is null
            ? stop.Place
            : stop.Place with { Location = stop.Place.Location ?? stop.Id },
    };
}
