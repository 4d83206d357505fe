namespace Credence.Formats;

/// <summary>Gathers what the sections of a VRPLIB file say about each node, depots included.</summary>
internal sealed class VrplibNodes(VrplibDocument document, VrplibTable table, VrplibLoads loads)
{
    // LKH-3 puts windows, service and both loads in this one section.
    private const string Combined = "PICKUP_AND_DELIVERY_SECTION";
    private static readonly string[] CombinedColumns =
        ["0", "earliest", "latest", "service time", "pickup", "delivery"];

    private readonly TextSpan[][]? combined =
        document[Combined] is { } section ? table.Rows(section, CombinedColumns) : null;

    public Stop[] Read(Place[]? places, string type)
    {
        if (combined?.FirstOrDefault(row => row[0].Number() != 0) is { } paired)
        {
            throw paired[0].Fault(
                $"a demand of {paired[0]} in the second column of {Combined} is for loads that go from stop to stop, "
                + "which are not supported; give 0 there, and the pickup and delivery in the last two columns.");
        }

        TextSpan[][]? deliveries = Values(["DEMAND_SECTION", "LINEHAUL_SECTION"], 5..6, loads.Columns);
        TextSpan[][]? pickups = Values(["BACKHAUL_SECTION"], 4..5, loads.Columns);
        TextSpan[][]? services = Values(["SERVICE_TIME_SECTION", "SERVICE_TIME"], 3..4, "service time");
        TextSpan[][]? prizes = document["PRIZE_SECTION"] is { } section ? table.Rows(section, "prize") : null;
        TimeWindow[]? windows = ReadWindows(type);
        RequireLoadsAndCapacity((deliveries ?? pickups) is not null, (deliveries ?? []).Concat(pickups ?? []));
        return
        [
            .. Enumerable.Range(0, table.Count).Select(node => new Stop(table.IdOf(node), places?[node])
            {
                Delivery = deliveries is null ? Amount.None : VrplibLoads.Load(deliveries[node]),
                Pickup = pickups is null ? Amount.None : VrplibLoads.Load(pickups[node]),
                Service = services?[node][0].NotNegative() ?? 0,
                Window = windows?[node] ?? default,

                // As in PyVRP, a node without a prize must be visited.
                SkipPenalty = prizes is null ? null : BenchmarkNode.Limit(prizes[node][0]),
            }),
        ];
    }

    private TimeWindow[]? ReadWindows(string type)
    {
        if (Values(["TIME_WINDOW_SECTION"], 1..3, "earliest", "latest") is not { } rows)
        {
            return type.EndsWith("TW", StringComparison.Ordinal)
                ? throw document.Missing("TIME_WINDOW_SECTION", $"change TYPE {type} to one without windows")
                : null;
        }

        TimeWindow[] windows = Array.ConvertAll(rows, row => BenchmarkNode.Window(row[0], row[1]));
        return BenchmarkNode.AreDummies(windows) ? null : windows;
    }

    /// <summary>Refuses one without the other, since a lost line would otherwise lift the limit unseen.</summary>
    private void RequireLoadsAndCapacity(bool hasLoads, IEnumerable<TextSpan[]> rows)
    {
        bool hasCapacity = (document["CAPACITY"] ?? document["CAPACITY_SECTION"]) is not null;
        if (hasCapacity && !hasLoads)
        {
            throw document.Missing("DEMAND_SECTION", "remove the capacity");
        }

        if (!hasCapacity && rows.Any(row => row[0].Number() != 0))
        {
            throw document.Missing("CAPACITY", "add it, since the nodes have loads");
        }
    }

    /// <summary>Each node's values: from its own section, one line for all nodes, or the combined section.</summary>
    private TextSpan[][]? Values(string[] keys, Range inCombined, params string[] columns) =>
        document.OneOf([Combined, .. keys]) switch
        {
            null => null,
            { Key: Combined } => combined?.Select(row => row[inCombined]).ToArray(),
            { IsSection: true } section => table.Rows(section, columns),
            var forAll => [.. Enumerable.Repeat(forAll.Body.Columns(columns), table.Count)],
        };
}
