namespace Credence.Formats.Sheets;

/// <summary>Reads a table of vehicles.</summary>
internal sealed class FleetReader(Table table, IReadOnlyList<Depot> depots, bool isOnPlane)
{
    private readonly WindowReader shifts = new(table, isOnPlane);
    private readonly RowIds ids = new(table);

    /// <summary>The fleet where no table gives one: as many vehicles as are needed.</summary>
    public static VehicleType Default(IReadOnlyList<Depot> depots, ReadOptions options, ReadLog log)
    {
        string[] assumed =
        [
            .. options.Vehicles is null ? ["are as many as needed (--vehicles)"] : Array.Empty<string>(),
            .. options.Capacity is null ? ["hold any load (--capacity)"] : Array.Empty<string>(),
            .. options.Shift is null ? ["may drive from 00:00 (--shift)"] : Array.Empty<string>(),
            .. depots.Count > 1 ? ["start at any depot (--fleet)"] : Array.Empty<string>(),
        ];
        if (assumed.Length > 0)
        {
            log.Note("", $"Assumed that vehicles {string.Join(" and ", assumed)}.");
        }

        return new VehicleType("vehicle")
        {
            Count = VehicleType.Unlimited,
            Start = depots.Count > 1 ? DepotChoice.Any : null,
        };
    }

    public VehicleType[] Read()
    {
        VehicleType[] fleet = [.. RowReader.AllOf(table).Select(Read)];
        ids.Report();
        shifts.Report();
        WarnOfHours(fleet);
        if (depots.Count > 1)
        {
            WarnOfEmpty(table["start"], "no start is given, so the vehicle may start at any depot.");
        }

        Column[] capacities =
            Array.FindAll(table.Columns, column => column is { Key: "capacity", Meaning.Part: EstimatePart.Likely });
        foreach (Column column in capacities)
        {
            string which = capacities.Length > 1 ? $" under {Spelling.Quote(column.Name)}" : "";
            WarnOfEmpty(column, $"the capacity{which} is empty, so there is no limit.");
        }

        return fleet;
    }

    private void WarnOfEmpty(Column? column, string message) =>
        table.Log.Warn(table.Sheet, table.Rows.Where(row => column is null || !row[column.Index].HasValue), message);

    private void WarnOfHours(VehicleType[] fleet)
    {
        if (!isOnPlane && table["max duration"] is { Meaning.Unit: null } column
            && fleet.Max(vehicle => vehicle.MaxDuration) is <= 24 and double longest)
        {
            table.Log.Warn(
                table.PlaceOf(column),
                $"a route may take {Wording.Figure(longest)} minutes. "
                + $"If these are hours, give {table.Flag("max duration (h)", column)}.");
        }
    }

    private VehicleType Read(RowReader reader)
    {
        bool isOpen = reader.IsMarked("open");
        if (isOpen && reader.Has("end"))
        {
            reader.Fault(table["end"]!, "an open route has no end depot; empty this cell, or the one under \"open\".");
        }

        return new VehicleType(ids.Of(reader).Unique)
        {
            Count = reader.Read<int?>(table["count"], cell => Count(cell)) ?? Defaults.Vehicle.Count,
            Capacity = reader.Amount("capacity"),
            Skills = reader.Skills("skills"),
            Start = Depots(reader, "start") ?? (depots.Count > 1 ? DepotChoice.Any : null),
            End = Depots(reader, "end"),
            Open = isOpen,
            Shift = shifts.Read(reader).Window,
            MaxDuration = reader.Number("max duration"),
            MaxDistance = reader.Number("max distance"),
            FixedCost = reader.Number("fixed cost") ?? Defaults.Vehicle.FixedCost,
            DistanceCost = reader.Number("distance cost") ?? Defaults.Vehicle.DistanceCost,
            DurationCost = reader.Number("duration cost") ?? Defaults.Vehicle.DurationCost,
        };
    }

    private int Count(Cell cell) => cell.Text.Equals(Keywords.Unlimited, StringComparison.OrdinalIgnoreCase)
        ? VehicleType.Unlimited
        : table.Numbers.Read(cell.Text, cell.Kind, table["count"]!.Index) is >= 0 and < int.MaxValue and double count
            && double.IsInteger(count)
            ? (int)count
            : throw new InputException(
                "", $"{Spelling.Quote(cell.Text)} is not a count; give a whole number, or \"unlimited\".");

    private DepotChoice? Depots(RowReader reader, string key) => reader.Read(table[key], cell =>
        cell.Text.Equals(DepotChoice.AnyWord, StringComparison.OrdinalIgnoreCase) ? DepotChoice.Any
        : DepotChoice.OneOf(Find(cell.Text) is { } whole ? [whole] : reader.Names(key).Select(name => Find(name)
            ?? throw new InputException(
                "",
                $"{Spelling.Quote(name)} is not a depot; use \"any\" or one of "
                + $"{Wording.List(depots.Select(depot => depot.Id))}."))));

    // With no depots there is a fault already, and every name would add another.
    private string? Find(string name) => depots.Count == 0 ? name : (depots.FirstOrDefault(depot => depot.Id == name)
        ?? depots.FirstOrDefault(depot => depot.Id.Equals(name, StringComparison.OrdinalIgnoreCase)))?.Id;
}
