using System.Runtime.InteropServices;
using Credence.Learning;

namespace Credence;

/// <summary>Records of past days. Immutable.</summary>
/// <remarks>
/// A plan visits a stop once, so the loads of records with the same date and id are added up. The order of the records
/// changes nothing that is learned.
/// </remarks>
public sealed class History
{
    /// <summary>Gathers records, of which it keeps only the figures.</summary>
    /// <exception cref="InputException">A record is null.</exception>
    public History(IEnumerable<HistoryRecord> records)
    {
        ArgumentNullException.ThrowIfNull(records);
        Gatherer gatherer = new();
        foreach (HistoryRecord record in records)
        {
            gatherer.Add(record ?? throw new InputException("records", "an entry is null; remove it."));
        }

        (Ids, Days, IdOf, Values) = gatherer.Sorted();
        Count = Days.Length;
        AddUpRepeats();
    }

    private History(History whole, int count) =>
        (Ids, Days, IdOf, Values, Count) = (whole.Ids, whole.Days, whole.IdOf, whole.Values, count);

    /// <summary>The number of records.</summary>
    public int Count { get; }

    /// <summary>In ordinal order. Like the arrays below, it may reach past these records.</summary>
    internal string[] Ids { get; }

    /// <summary>By row, as day numbers. Rows are in the order of day, and then of id.</summary>
    internal int[] Days { get; }

    /// <summary>By row: the position among <see cref="Ids"/>.</summary>
    internal int[] IdOf { get; }

    internal RecordedValues[] Values { get; }

    /// <summary>The records from before a date.</summary>
    public History Before(DateOnly date) => new(this, RowsBefore(date.DayNumber));

    internal int RowsBefore(int day) =>
        Days.AsSpan(0, Count).IndexOfAnyInRange(day, int.MaxValue) is >= 0 and int row ? row : Count;

    internal int? Find(string id) =>
        Array.BinarySearch(Ids, id, StringComparer.Ordinal) is >= 0 and int found ? found : null;

    internal DateOnly DateOf(int row) => DateOnly.FromDayNumber(Days[row]);

    /// <summary>Whether a row has the date and id of the one before it.</summary>
    internal bool IsRepeat(int row) => row > 0 && Days[row] == Days[row - 1] && IdOf[row] == IdOf[row - 1];

    private void AddUpRepeats()
    {
        foreach (double[] loads in Values.Where(values => values.Measure.IsLoad)
            .SelectMany(values => new[] { values.Actual, values.Planned }))
        {
            for (int row = Count - 1; row > 0; row--)
            {
                if (IsRepeat(row) && !double.IsNaN(loads[row]))
                {
                    loads[row - 1] = loads[row] + (double.IsNaN(loads[row - 1]) ? 0 : loads[row - 1]);
                    loads[row] = double.NaN;
                }
            }
        }
    }

    /// <summary>Turns records into columns as they come, so that a million take little memory.</summary>
    private sealed class Gatherer
    {
        private readonly Dictionary<string, int> ids = [];
        private readonly List<(int Day, int Id)> rows = [];
        private readonly Dictionary<(Measure Measure, bool IsPlanned), List<double>> columns = [];

        public void Add(HistoryRecord record)
        {
            ref int id = ref CollectionsMarshal.GetValueRefOrAddDefault(ids, record.Id, out bool isKnown);
            id = isKnown ? id : ids.Count - 1;
            Add(MeasureKind.Delivery, record.Delivery, isPlanned: false);
            Add(MeasureKind.Delivery, record.Ordered, isPlanned: true);
            Add(MeasureKind.Pickup, record.Pickup, isPlanned: false);
            Add(MeasureKind.Pickup, record.OrderedPickup, isPlanned: true);
            Add(Measure.Service, record.Service, isPlanned: false);
            Add(Measure.Service, record.Arrival, isPlanned: true);
            Add(Measure.Drive, record.Drive, isPlanned: false);
            Add(Measure.Drive, record.PlannedDrive, isPlanned: true);
            rows.Add((record.Date.DayNumber, id));
        }

        public (string[] Ids, int[] Days, int[] IdOf, RecordedValues[] Values) Sorted()
        {
            string[] names = [.. ids.Keys.Order(StringComparer.Ordinal)];
            int[] rankOf = new int[names.Length];
            for (int rank = 0; rank < names.Length; rank++)
            {
                rankOf[ids[names[rank]]] = rank;
            }

            long[] keys = [.. rows.Select(row => ((long)row.Day << 32) + rankOf[row.Id])];
            int[] order = [.. Enumerable.Range(0, keys.Length)];
            Array.Sort(keys, order);
            return (
                names,
                Array.ConvertAll(keys, key => (int)(key >> 32)),
                Array.ConvertAll(keys, key => (int)key),
                [
                    .. from column in columns.Keys
                       where !column.IsPlanned
                       orderby column.Measure.Kind
                       select new RecordedValues(column.Measure, InOrder(column), InOrder((column.Measure, true))),
                ]);

            double[] InOrder((Measure, bool) column)
            {
                List<double> values = columns.GetValueOrDefault(column) ?? [];
                return Array.ConvertAll(order, row => row < values.Count ? values[row] : double.NaN);
            }
        }

        private void Add(MeasureKind kind, Amount amount, bool isPlanned)
        {
            // Most amounts are absent or plain, and need no walk through their dimensions.
            Add(new Measure(kind), amount[""]?.Likely, isPlanned);
            if (ReferenceEquals(amount, Amount.None) || amount[""] is not null)
            {
                return;
            }

            foreach (string dimension in amount.Dimensions)
            {
                Add(new Measure(kind, dimension), amount[dimension]?.Likely, isPlanned);
            }
        }

        private void Add(Measure measure, double? value, bool isPlanned)
        {
            if (value is not { } given)
            {
                return;
            }

            List<double> values =
                CollectionsMarshal.GetValueRefOrAddDefault(columns, (measure, isPlanned), out _) ??= [];
            while (values.Count < rows.Count)
            {
                values.Add(double.NaN);
            }

            values.Add(given);
        }
    }
}
