namespace Credence.Formats;

/// <summary>Reads Cordeau's multi-depot files: a header, the fleets' limits, the customers, then the depots.</summary>
internal static class CordeauReader
{
    private const int MultiDepot = 2;
    private const int MultiDepotWithWindows = 6;
    private const int FixedColumns = 7;

    private static readonly string[] TypeNames =
        ["VRP", "PVRP", "MDVRP", "SDVRP", "VRPTW", "PVRPTW", "MDVRPTW", "SDVRPTW"];

    public static bool IsHeader(TextSpan line) =>
        line.Words().Take(5).ToArray() is { Length: 4 } words && words.All(word => word.AsNumber() is not null);

    public static Problem Read(SourceText source)
    {
        TextSpan headerLine = source.Whole.Lines().First();
        TextSpan[] header = [.. headerLine.Words()];
        int type = header[0].Integer("a type of Cordeau file", 0, TypeNames.Length - 1);
        if (type is not (MultiDepot or MultiDepotWithWindows))
        {
            throw headerLine.Fault(
                $"Cordeau type {type} ({TypeNames[type]}) is not supported; give type 2 (MDVRP) or 6 (MDVRPTW).");
        }

        int vehicleCount = header[1].Integer("a number of vehicles at each depot", 1);
        int stopCount = header[2].Integer("a number of customers within the limit", 1, Limits.Stops);
        int depotCount = header[3].Integer("a number of depots within the limit", 1, Limits.Depots);
        int lineCount = source.Whole.Lines().Count() - 1;
        if (lineCount != stopCount + (2 * depotCount))
        {
            throw headerLine.Fault(
                $"{stopCount} customers and {depotCount} depots take {stopCount + (2 * depotCount)} lines after this "
                + $"one, but there are {lineCount}; check that the file is not cut off, or correct the header.");
        }

        TextSpan[] lines = [.. source.Whole.Lines().Skip(1)];
        TextSpan[] rows = lines[depotCount..];
        bool hasWindows = type == MultiDepotWithWindows;
        Stop[] nodes =
            [.. rows.Select((row, index) => ReadNode(row, index + 1, index < stopCount ? depotCount : 0, hasWindows))];
        if (hasWindows)
        {
            TruncationCheck.RequireFullNumber(rows[^2], rows[^1]);
        }

        Depot[] depots = [.. nodes[stopCount..].Zip(rows[stopCount..], BenchmarkNode.AsDepot)];
        return new Problem(
            depots, depots.Zip(lines, (depot, limits) => ReadFleet(limits, depot, vehicleCount)), nodes[..stopCount]);
    }

    private static VehicleType ReadFleet(TextSpan line, Depot depot, int count)
    {
        TextSpan[] limits = line.Columns("longest duration", "capacity");
        return new VehicleType($"depot-{depot.Id}")
        {
            Count = count,
            Start = depot.Id,
            MaxDuration = BenchmarkNode.Limit(limits[0]),
            Capacity = BenchmarkNode.Limit(limits[1]) ?? Amount.None,
        };
    }

    /// <summary>Reads a row, in which a customer lists the depots that may serve it, and a depot lists none.</summary>
    private static Stop ReadNode(TextSpan row, int number, int depotsListed, bool hasWindows)
    {
        TextSpan[] cells = [.. row.Words()];
        int wanted = FixedColumns + depotsListed + (hasWindows ? 2 : 0);
        if (cells.Length != wanted)
        {
            throw row.Fault(
                $"the row has {cells.Length} values; give {wanted}: number, x, y, service time, demand, visits, the "
                + $"count of depots listed, those {depotsListed} depots{(hasWindows ? ", and the window" : "")}.");
        }

        if (depotsListed > 0 && !IsOneVisitFromAnyDepot(cells.AsSpan(FixedColumns - 2, depotsListed + 2)))
        {
            throw row.Fault(
                "repeated visits and a restricted choice of depots are not supported; after the demand give 1, "
                + $"then {depotsListed}, then each depot's bit: 1 2 4 and so on.");
        }

        return new Stop(BenchmarkNode.Numbered(cells[0], number), BenchmarkNode.Place(cells[1], cells[2]))
        {
            Service = cells[3].NotNegative(),
            Delivery = BenchmarkNode.Load(cells[4]),
            Window = hasWindows ? BenchmarkNode.Window(cells[^2], cells[^1]) : default,
        };
    }

    private static bool IsOneVisitFromAnyDepot(Span<TextSpan> cells) =>
        cells[0].Number() == 1 && cells[1].Number() == cells.Length - 2
        && cells[2..].ToArray().Select(cell => cell.AsNumber()).Where(bit => bit >= 1 && double.IsPow2(bit.Value))
            .Distinct().Count() == cells.Length - 2;
}
