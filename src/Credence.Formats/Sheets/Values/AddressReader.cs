namespace Credence.Formats.Sheets;

/// <summary>Looks up the addresses of a table's rows that lack coordinates, and says how each one fared.</summary>
internal sealed class AddressReader
{
    /// <summary>The name of the detail that says how exactly a stop was found.</summary>
    public const string GradeColumn = "Map note";

    private const string Remedy = "correct the address, or give coordinates";

    private readonly Table table;
    private readonly AddressLookup lookup;
    private readonly OrderedDictionary<Row, (string Typed, FoundAddress Found)> results = [];

    public AddressReader(Table table, AddressLookup lookup, IEnumerable<Row> rows)
    {
        (this.table, this.lookup) = (table, lookup);
        Column[] columns = Array.FindAll(table.Columns, column => column.AddressPart is not null);
        (Row Row, string Typed)[] wanted = [.. rows.Select(row => (row, AddressLayout.AddressOf(row, columns)))];
        if (wanted.Length == 0 || !HasOneAddress(columns))
        {
            return;
        }

        foreach (((Row row, string typed), FoundAddress found) in
            wanted.Zip(lookup.Find([.. wanted.Select(each => each.Typed)])))
        {
            results[row] = (typed, found);
        }

        IEnumerable<string> grades = results.Values.CountBy(result => result.Found.Grade)
            .OrderByDescending(grade => grade.Value).Select(grade => $"{grade.Value} {grade.Key}");
        table.Log.Note(
            table.Sheet.Place,
            $"Looked up the addresses in {ReadLog.Quoted(columns.Select(column => column.Name))}: "
            + $"{string.Join(", ", grades)}.");
    }

    /// <summary>Null for a row that has coordinates of its own.</summary>
    public FoundAddress? this[Row row] => results.TryGetValue(row, out var result) ? result.Found : null;

    /// <summary>The place of an address in an option, which no one can do without.</summary>
    /// <exception cref="InputException">It is ambiguous or was not found.</exception>
    public static Place Locate(string typed, string flag, AddressLookup lookup, ReadLog log)
    {
        FoundAddress found = lookup.Find([typed])[0];
        Place place = found.Place ?? throw new InputException(flag, Describe(typed, found));
        Action<string, string> say = found.Warning is null ? log.Note : log.Warn;
        say(flag, Describe(typed, found));
        return place;
    }

    /// <summary>Lists every address that is in doubt, those without a place first.</summary>
    /// <param name="orders">The rows that a plan can be made without.</param>
    /// <returns>The rows to leave out.</returns>
    public HashSet<Row> Report(IReadOnlySet<Row> orders)
    {
        Row[] unplaced = [.. results.Where(each => each.Value.Found.Place is null).Select(each => each.Key)];
        HashSet<Row> skipped = lookup.SkipsUnlocated ? [.. unplaced.Where(orders.Contains)] : [];
        table.Log.WarnOfUnplaced(table.Sheet.Place, [.. unplaced.Where(skipped.Contains).Select(row => row.Number)]);
        foreach ((Row row, (string typed, FoundAddress found)) in
            results.Where(each => each.Value.Found.Warning is not null)
                .OrderBy(each => each.Value.Found.Place is not null))
        {
            table.Log.Warn(table.Sheet.PlaceOf(row), Describe(typed, found));
        }

        string rows = ReadLog.Rows([.. unplaced.Select(row => row.Number)]);
        string? fault = unplaced switch
        {
            [] => null,
            _ when !unplaced.All(orders.Contains) =>
                $"a depot is among the addresses without a place, in {rows}; {Remedy}.",
            _ when unplaced.Length == orders.Count =>
                "none of the addresses could be placed; check the columns, and that the map is of their region.",
            _ when skipped.Count == 0 =>
                $"no place is guessed for {rows}; {Remedy} as lat and lon, or plan the rest with --skip-unlocated.",
            _ => null,
        };
        if (fault is not null)
        {
            table.Log.Fault(table.Sheet.Place, fault);
        }

        return skipped;
    }

    private static string Describe(string typed, FoundAddress found) => found switch
    {
        _ when typed == "" => "there is neither an address nor coordinates.",
        { Place: not null, Warning: null } => $"{Spelling.Quote(typed)} is {Show(found)}.",
        { Place: not null } => $"{Spelling.Quote(typed)} was taken as {Show(found)}; {found.Warning}.",
        { Candidates: [] } => $"{Spelling.Quote(typed)} is {found.Grade}: {found.Warning}; {Remedy}.",
        _ => $"{Spelling.Quote(typed)} is {found.Grade}: {found.Warning}; {Remedy}. "
            + $"Nearest: {string.Join("; ", found.Candidates.Select(Show))}.",
    };

    private static string Show(FoundAddress found) => FormattableString.Invariant(
        $"{Spelling.Quote(found.Label ?? "")} at {found.Place?.Latitude},{found.Place?.Longitude}");

    /// <summary>Two postcodes are two addresses, such as where an order comes from and where it goes.</summary>
    private bool HasOneAddress(Column[] columns)
    {
        foreach (IGrouping<AddressPart?, Column> same in columns.GroupBy(column => column.AddressPart))
        {
            // Lines of one address differ only in their numbers.
            if (same.Key is AddressPart.Address or AddressPart.Street or AddressPart.Postcode
                && same.Any(column => !column.IsAddressNamed)
                && same.DistinctBy(column => Phrase.Joined(column.Header).TrimEnd('1', '2', '3')).Count() > 1)
            {
                string key = AddressWords.KeyOf(same.Key.Value);
                table.Log.Fault(
                    table.Place,
                    $"columns {string.Join(" and ", same.Select(column => column.Label))} could each be the {key}; "
                    + $"choose one, as in {table.Flag(key, same.First())}.");
                return false;
            }
        }

        return true;
    }
}
