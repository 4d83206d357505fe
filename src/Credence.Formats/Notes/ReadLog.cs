namespace Credence.Formats;

/// <summary>Passes on notes as they arise, and gathers faults so that the user learns of all in one go.</summary>
internal sealed class ReadLog(Action<ReadNote>? tell)
{
    private const int MostFaultsAlike = 20;
    private const int MostRowsListed = 12;

    private readonly List<InputException> faults = [];
    private readonly OrderedDictionary<string, List<int>> faultyRows = [];

    public bool HasFaults => faults.Count > 0;

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Rows(IReadOnlyList<int> numbers) => (numbers.Count == 1 ? "row " : "rows ")
        + string.Join(", ", numbers.Take(MostRowsListed))
        + (numbers.Count > MostRowsListed ? $" and {numbers.Count - MostRowsListed} more" : "");

    public static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(Spelling.Quote));

    public void Note(string place, string message) => tell?.Invoke(new ReadNote(place, message, isWarning: false));

    public void Warn(string place, string message) => tell?.Invoke(new ReadNote(place, message, isWarning: true));

    /// <summary>One warning for all the rows that it concerns, if there are any.</summary>
    public void Warn(string place, IReadOnlyList<int> rows, string message)
    {
        if (rows.Count > 0)
        {
            Warn(PlaceOf(place, rows), message);
        }
    }

    /// <summary>
    /// Warns of any orders that are left out of the problem, so that no plan for it is called complete.
    /// </summary>
    public void WarnOfUnplaced(string place, IReadOnlyList<int> rows)
    {
        const string Message = "not in the plan, since the address could not be placed.";
        if (rows.Count > 0)
        {
            tell?.Invoke(new ReadNote(PlaceOf(place, rows), Message, isWarning: true) { UnplacedOrders = rows.Count });
        }
    }

    public void Fault(string place, string reason) => faults.Add(new InputException(place, reason));

    /// <summary>A fault in a row. Past the first few in a group, such as a column, only the row is named.</summary>
    public void Fault(string group, int row, string place, string reason)
    {
        faultyRows.TryAdd(group, []);
        faultyRows[group].Add(row);
        if (faultyRows[group].Count <= MostFaultsAlike)
        {
            Fault(place, reason);
        }
    }

    /// <summary>Does a step that may fail as a whole, so that the steps after it can still find their faults.</summary>
    public T? Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException fault)
        {
            faults.Add(fault);
            return default;
        }
    }

    public void ThrowIfFaulty()
    {
        InputException[] all =
        [
            .. faults,
            .. faultyRows.Where(group => group.Value.Count > MostFaultsAlike).Select(group => new InputException(
                group.Key, $"there are more faults, in {Rows(group.Value[MostFaultsAlike..])}; mend them likewise.")),
        ];
        if (all is [InputException first, .. InputException[] rest])
        {
            throw rest.Length == 0 ? first : new InputException(
                first.Place,
                string.Join('\n', rest.Select(fault => fault.Message).Prepend(first.Reason)),
                new AggregateException(all));
        }
    }

    private static string PlaceOf(string place, IReadOnlyList<int> rows) =>
        $"{place}, {Rows(rows)}".TrimStart(',', ' ');
}
