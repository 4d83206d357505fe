using Credence.Common;

namespace Credence.Learning;

/// <summary>All that a history says, ready to be applied to a problem's stops and travel.</summary>
internal sealed class HistoryModel
{
    private const int FewestForThreads = 100_000;

    private readonly History history;

    /// <summary>By id: whether it has any load or service on record.</summary>
    private readonly bool[] isRecorded;
    private readonly int idsRecorded;
    private readonly Dictionary<(Measure Measure, Basis Basis), int> uses = [];

    /// <param name="history">The records to learn from.</param>
    /// <param name="values">Its measures in the problem's terms, of which only its rows are read.</param>
    public HistoryModel(History history, RecordedValues[] values)
    {
        this.history = history;
        MeasureModel[] all = new MeasureModel[values.Length];
        int threads = history.Count < FewestForThreads ? 1 : Math.Clamp(all.Length, 1, Environment.ProcessorCount);
        ParallelJobs.Run(threads, thread =>
        {
            for (int index = thread; index < all.Length; index += threads)
            {
                all[index] = new MeasureModel(history, values[index]);
            }
        });
        AtStops = Array.FindAll(all, model => model.Count > 0 && model.Measure != Measure.Drive);
        Drives = Array.Find(all, model => model.Count > 0 && model.Measure == Measure.Drive);
        isRecorded = new bool[history.Ids.Length];
        foreach (double[] actual in AtStops.Select(model => model.Values.Actual))
        {
            for (int row = 0; row < history.Count; row++)
            {
                isRecorded[history.IdOf[row]] |= !double.IsNaN(actual[row]);
            }
        }

        idsRecorded = isRecorded.Count(each => each);
    }

    public MeasureModel[] AtStops { get; }

    public MeasureModel? Drives { get; }

    public IEnumerable<string> RecordedIds => history.Ids.Where((_, id) => isRecorded[id]);

    /// <summary>How many of the stops so far had their estimate of a measure in this way.</summary>
    public int Uses(MeasureModel model, Basis basis) => uses.GetValueOrDefault((model.Measure, basis));

    /// <summary>The series that gave most of the stops so far their estimates.</summary>
    public SeriesModel MainSeries(MeasureModel model) => model.Ratios is { } ratios && Uses(model, Basis.Order)
        >= Uses(model, Basis.OwnRecords) + Uses(model, Basis.OtherStops) ? ratios : model.Figures;

    /// <summary>A stop with whole distributions wherever the records give one.</summary>
    public Stop Forecast(Stop stop)
    {
        int? id = history.Find(stop.Id);
        Stop learned = stop;
        foreach (MeasureModel model in AtStops)
        {
            Basis basis = BasisFor(model, stop);
            uses[(model.Measure, basis)] = Uses(model, basis) + 1;
            if (basis != Basis.Given && model.Forecast(basis, id, model.Measure.At(stop)) is { } estimate)
            {
                learned = model.Measure.Set(learned, estimate);
            }
        }

        return learned;
    }

    public Basis BasisFor(MeasureModel model, Stop stop)
    {
        // A stop that is known to have other loads lacks this one for a reason, as does any stop where few have it.
        int? id = history.Find(stop.Id);
        bool mayBorrow = !model.Measure.IsLoad || (2 * model.IdsRecorded > idsRecorded && !AtStops.Any(HasOtherLoad)
            && !(model.Measure.Kind == MeasureKind.Delivery ? stop.Pickup : stop.Delivery).Dimensions.Any());
        return model.BasisFor(model.Measure.At(stop), id, mayBorrow);

        bool HasOtherLoad(MeasureModel other) =>
            other.Measure.IsLoad && other.Measure.Kind != model.Measure.Kind && other.Records(id);
    }

    /// <summary>Travel whose spread, in every period, is the likely one times the ratio that drives have had.</summary>
    public Travel Forecast(Travel travel) => Drives?.Ratios is not { } ratios
        ? travel
        : WithSpreads(travel, planned => ratios.Next(0, planned, planned));

    /// <summary>Replaces each period's spread with one made from the planner's figure for it.</summary>
    public static Travel WithSpreads(Travel travel, Func<double, Estimate> spreadOf) => travel with
    {
        Spread = spreadOf(travel.Spread.Planned ?? 1),
        Periods = travel.Periods.ToDictionary(period => period.Key, period => WithSpreads(period.Value, spreadOf)),
    };

    /// <summary>The given correlation, with each part replaced that the records show. Ask it after the stops.</summary>
    public Correlation Forecast(Correlation given)
    {
        MeasureModel[] loads = Array.FindAll(AtStops, model => model.Measure.IsLoad);
        MeasureModel? service = Array.Find(AtStops, model => model.Measure == Measure.Service);
        return new Correlation
        {
            Loads = Rounded(loads.Max(model => (double?)MainSeries(model).Correlation)) ?? given.Loads,
            Service = Rounded(service is null ? null : MainSeries(service).Correlation) ?? given.Service,
            Traffic = Rounded(Drives?.Ratios?.Correlation) ?? given.Traffic,
        };

        static double? Rounded(double? value) => value is { } found ? Math.Round(found, 3) : null;
    }
}
