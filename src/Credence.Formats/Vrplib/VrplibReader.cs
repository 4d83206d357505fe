namespace Credence.Formats;

/// <summary>Reads VRPLIB and TSPLIB files, with the additions of LKH-3 and PyVRP that the model can hold.</summary>
internal static class VrplibReader
{
    public static Problem Read(SourceText source, Rounding? round)
    {
        VrplibDocument document = new(source);
        string type = ReadType(document);
        bool isTour = type.Contains("TSP", StringComparison.Ordinal);
        VrplibTable table = ReadNodeNumbers(document);
        VrplibLoads loads = new(document);
        VrplibDistances distances = new(document, table, round);
        Stop[] nodes = new VrplibNodes(document, table, loads).Read(distances.Places, type);
        Depot[] depots = ReadDepots(document, table, nodes, isTour);
        HashSet<string> depotIds = [.. depots.Select(depot => depot.Id)];
        ProblemValidation.RequireCount(nodes.Length - depots.Length, 0, Limits.Stops, "stops");
        VehicleType usual = Defaults.Vehicle with
        {
            Count = isTour ? 1 : VehicleType.Unlimited,
            Open = type == "OVRP",
            Start = depots.Length > 1 ? DepotChoice.Any : null,
        };
        VrplibFleet fleet = new(document, table, loads, depotIds, usual);
        return new Problem(
            depots, fleet.Types, fleet.Restricted(nodes).Where(node => !depotIds.Contains(node.Id)), distances.Travel())
        {
            Name = document["NAME"]?.Body is { IsEmpty: false } name ? name.ToString() : null,
        };
    }

    private static string ReadType(VrplibDocument document)
    {
        // Some TSPLIB files put an author after the type.
        VrplibEntry? entry = document["TYPE"];
        string type = entry?.Body.SplitAt(" \t"u8).Before.Keyword() ?? "";
        return entry is null || VrplibKeys.Types.Contains(type) ? type : throw entry.Fault(
            $"TYPE {Spelling.Quote(type)} is not supported"
            + (VrplibKeys.MissingRule(type) is { } rule ? $", since Credence does not plan with {rule}" : "")
            + $"; use one of {string.Join(", ", VrplibKeys.Types)}.");
    }

    /// <summary>Nodes count from 1, as the standard says, unless the file has a node 0.</summary>
    private static VrplibTable ReadNodeNumbers(VrplibDocument document)
    {
        VrplibEntry dimension = document["DIMENSION"] ?? throw document.Missing("DIMENSION", "add it");
        int count = dimension.Body.Integer("a DIMENSION within the limit", 1, Limits.Stops + Limits.Depots);
        VrplibEntry? numbered =
            document["NODE_COORD_SECTION"] ?? document["DEMAND_SECTION"] ?? document["DEPOT_SECTION"];
        bool hasZero = numbered?.Body.Lines().Any(line => line.SplitAt(" \t"u8).Before.Bytes is [(byte)'0']) == true;
        return new VrplibTable(count, hasZero ? 0 : 1, "node", dimension.Key);
    }

    private static Depot[] ReadDepots(VrplibDocument document, VrplibTable table, Stop[] nodes, bool isTour)
    {
        // The depots come last in most files, so their end is what shows that nothing was cut off.
        bool isWhole = document["EOF"] is not null;
        if (document["DEPOT_SECTION"] is not { } section)
        {
            return isWhole || isTour
                ? [nodes[0].AsDepot(document["DEMAND_SECTION"]?.Line ?? document.Source.Whole)]
                : throw document.Missing("DEPOT_SECTION", "list the depots' numbers under it");
        }

        List<TextSpan> numbers = [.. section.Body.Lines().SelectMany(line => line.Words())];
        if (numbers is [.., TextSpan last] && last.AsNumber() == -1)
        {
            numbers.RemoveAt(numbers.Count - 1);
        }
        else if (!isWhole && section.Body.End == document.Source.Whole.End)
        {
            throw document.Missing("-1 or EOF after the depots", "add one");
        }

        if (numbers.Count == 0 || numbers.Count > Limits.Depots)
        {
            throw section.Fault($"DEPOT_SECTION lists {numbers.Count} depots; give 1 to {Limits.Depots}.");
        }

        HashSet<int> seen = [];
        return
        [
            .. numbers.Select(number => seen.Add(table.IndexOf(number))
                ? nodes[table.IndexOf(number)].AsDepot(number)
                : throw number.Fault($"depot {number} is listed twice; keep one.")),
        ];
    }
}
