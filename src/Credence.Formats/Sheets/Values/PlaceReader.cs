namespace Credence.Formats.Sheets;

/// <summary>Reads where the rows of a table lie.</summary>
internal sealed class PlaceReader
{
    private readonly Table table;
    private readonly bool hasMatrix;
    private readonly Column[] columns;

    /// <param name="table">Orders or depots.</param>
    /// <param name="hasMatrix">Whether distances are given, so that coordinates serve the map only.</param>
    public PlaceReader(Table table, bool hasMatrix)
    {
        (this.table, this.hasMatrix) = (table, hasMatrix);
        columns = Both("lat", "lon") ?? (table["coordinates"] is { } pair ? [pair] : Both("x", "y") ?? []);
        if (table.Addresses is { } lookup && !IsOnPlane && table.Columns.Any(AddressLayout.NamesStreet))
        {
            Addresses = new AddressReader(table, lookup, table.Rows.Where(LacksCoordinates));
        }
        else if (columns.Length == 0 && !hasMatrix)
        {
            table.Log.Fault(table.Place, WhatIsMissing());
        }
    }

    /// <summary>Null if no address is looked up.</summary>
    public AddressReader? Addresses { get; }

    public bool IsOnPlane => columns is [{ Key: "x" }, _];

    /// <exception cref="InputException">The place is not on the globe.</exception>
    public static Place OnGlobe(double latitude, double longitude) =>
        Math.Abs(latitude) is > 90 and <= 180 && Math.Abs(longitude) <= 90
            ? throw new InputException(
                "", $"latitude {Wording.Exact(latitude)} is beyond 90; latitude and longitude seem to be swapped.")
            : Place.LatLon(latitude, longitude);

    public Place Read(RowReader reader)
    {
        if (Addresses is not null && LacksCoordinates(reader.Row))
        {
            return Addresses[reader.Row]?.Place ?? Place.ById;
        }

        Column[] empty = Array.FindAll(columns, column => !reader.Row[column.Index].HasValue);
        if (empty.Length > 0 && !(hasMatrix && empty.Length == columns.Length))
        {
            reader.Fault(
                empty[0], "it is empty; fill in the coordinates, give an address and --map, or delete the row.");
        }

        Place? place = columns switch
        {
            [Column pair] => reader.Read(pair, cell => Pair(cell.Text, isLongitudeFirst: pair.Meaning?.Word == "lon")),
            [{ Key: "x" }, _] => (reader.Signed("x"), reader.Signed("y")) is ({ } x, { } y) ? Place.Xy(x, y) : null,
            [Column north, Column east] => (
                reader.Read<double?>(north, cell => Angle(cell.Text, "NS")),
                reader.Read<double?>(east, cell => Require.Between(Angle(cell.Text, "EW"), -180, 180, "")))
                is ({ } latitude, { } longitude)
                ? reader.Read(north, _ => OnGlobe(latitude, longitude))
                : null,
            _ => null,
        };
        return (place ?? Place.ById) with { Location = reader.Text("location") };
    }

    private static double Angle(string text, string sides) => Degrees.Parse(text, sides) ?? throw new InputException(
        "",
        $"{Spelling.Quote(text)} is not a {(sides == "NS" ? "latitude" : "longitude")}; give degrees, like 48.137.");

    // "48,137" is one number with a decimal comma, and not a pair.
    private static Place Pair(string text, bool isLongitudeFirst) =>
        NumberText.Decimal(text) is not null || Degrees.Split(text) is not var (first, second)
            ? throw new InputException(
                "", $"{Spelling.Quote(text)} is not a pair of coordinates; give one like 48.137, 11.575.")
            : OnGlobe(Angle(isLongitudeFirst ? second : first, "NS"), Angle(isLongitudeFirst ? first : second, "EW"));

    private static bool HoldsDegrees(Column column) => column.Profile.Mostly(
        text => NumberText.Decimal(text) is >= -180 and <= 180 && text.Split('.', ',') is [_, { Length: > 2 }]);

    /// <summary>0, 0 is what a failed lookup elsewhere leaves.</summary>
    private bool LacksCoordinates(Row row) =>
        columns.All(column => !row[column.Index].HasValue || NumberText.Decimal(row[column.Index].Text) == 0);

    private Column[]? Both(string first, string second) =>
        (table[first], table[second]) is ({ } one, { } other) ? [one, other] : null;

    private string WhatIsMissing()
    {
        (string, string)[] pairs = [("lat", "lon"), ("lon", "lat"), ("x", "y"), ("y", "x")];
        foreach ((string given, string missing) in pairs)
        {
            if (table[given] is { } half)
            {
                return $"{Spelling.Quote(half.Name)} is {given}, but no column is {missing}; add one, or give "
                    + $"{table.Kind.Flag(missing, "NAME")}.";
            }
        }

        if (GuessedCoordinates() is { } flags)
        {
            return $"no header names the coordinates; if these columns hold them, give {flags}.";
        }

        Column? address = table.Ignored.FirstOrDefault(column => column.Terms.Has(Term.Address));
        return (table.Addresses is not null
                ? $"no column holds coordinates or a street; name yours with {table.Kind.Flag("address", "NAME")}, or "
                : address is null ? "no column holds coordinates; "
                : $"column {address.Label} has addresses, but none has coordinates; look them up with --map FILE, or ")
            + $"add columns lat and lon, name yours with {table.Kind.Flag("lat", "NAME")}, or give --distances.";
    }

    /// <summary>The flags for columns that look like degrees. Latitude is usually first, and never over 90.</summary>
    private string? GuessedCoordinates() => table.Ignored.Where(HoldsDegrees).ToArray() switch
    {
        [Column one, Column other] when NumberText.Decimal(one.Profile.Typical[0]) is > 90 or < -90
            || Phrase.Words(one.Header).Contains("x") =>
            $"{table.Flag("lat", other)} {table.Flag("lon", one)}",
        [Column one, Column other] => $"{table.Flag("lat", one)} {table.Flag("lon", other)}",
        _ => table.Ignored.FirstOrDefault(column => column.Profile.Kind == ValueKind.Coordinates) is { } pair
            ? table.Flag("coordinates", pair)
            : null,
    };
}
