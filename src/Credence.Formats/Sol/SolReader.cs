namespace Credence.Formats;

/// <summary>Reads a .sol file: CVRPLIB's routes, and the further lines of <see cref="SolWriter"/>.</summary>
internal sealed class SolReader(Problem problem)
{
    private static readonly string[] RouteKeys = ["Route", "Vehicle", "Period", "Start", "End", "LeaveAt", "WaitUntil"];
    private static readonly string[] Settings =
        ["Credibility", "Ranking", "Beta", "ServiceLevel", "Correlation", "Mode"];

    // What other tools note beside the routes. Any other word may be a mistyped "Route", so it is refused.
    private static readonly string[] Remarks =
    [
        "Cost", "Time", "Runtime", "Distance", "Optimal", "Feasible", "Iterations", "Seed", "Name", "Instance",
        "Author", "Authors", "Date", "Reference", "Comment", "Solution",
    ];

    private static readonly string[] Keys = [.. RouteKeys, .. Settings, .. Remarks];

    private readonly SolNumbers numbers = new(problem);

    // What follows each key, by the route's number, which is 0 for a setting.
    private readonly OrderedDictionary<(string Key, int Route), TextSpan> values = [];

    public static bool IdentifiesFormat(TextSpan line) =>
        line.StartsWithLetter && KeyOf(line).Keyword() is "ROUTE" or "COST";

    public static Plan Read(SourceText source, Problem problem)
    {
        SolReader reader = new(problem);
        foreach (TextSpan line in source.Whole.Lines())
        {
            reader.Add(line);
        }

        return reader.ReadPlan();
    }

    private static TextSpan KeyOf(TextSpan line) => line.SplitAt(" \t#:"u8).Before;

    private void Add(TextSpan line)
    {
        string word = KeyOf(line).ToString();
        string key = Array.Find(Keys, each => each.Equals(word, StringComparison.OrdinalIgnoreCase))
            ?? throw line.Fault(Spelling.Nearest(word, Keys) is { } nearest
                ? $"{Spelling.Quote(word)} is not a word of a .sol file; did you mean \"{nearest}\"?"
                : $"{Spelling.Quote(line.ToString())} is not understood; begin with \"Route\", or # for a remark.");
        if (Remarks.Contains(key))
        {
            return;
        }

        bool ofRoute = RouteKeys.Contains(key);
        (TextSpan label, TextSpan value) = (line with { Start = KeyOf(line).End }).SplitAt(":"u8);
        if (!line.Bytes.Contains((byte)':') || label.IsEmpty == ofRoute)
        {
            throw line.Unexpected($"in the right form; write \"{key}{(ofRoute ? " #1" : "")}: …\"");
        }

        TextSpan number = label.Bytes is [(byte)'#', ..] ? label.SplitAt("#"u8).After : label;
        if (!values.TryAdd((key, ofRoute ? number.Integer("a route's number", 1) : 0), value))
        {
            throw line.Fault(ofRoute
                ? $"\"{key} #{number}\" is given twice; give each route its own number."
                : $"\"{key}\" is given twice; keep one of the two.");
        }
    }

    private TextSpan? Value(string key, int route = 0) =>
        values.TryGetValue((key, route), out TextSpan value) ? value : null;

    private Plan ReadPlan()
    {
        foreach (((string key, int route), TextSpan value) in values)
        {
            if (route > 0 && Value("Route", route) is null)
            {
                throw value.Fault($"there is no \"Route #{route}\" for this {key} line; add it, or remove this.");
            }
        }

        Plan plan = new(
            values.Where(entry => entry.Key.Key == "Route").Select(entry => ReadRoute(entry.Key.Route, entry.Value)));
        foreach (string key in Settings)
        {
            plan = Value(key) is not { } value ? plan : value.Guard(() => key switch
            {
                "Credibility" => plan with { Credibility = value.Number() },
                "Ranking" => plan with { Ranking = Keywords.Rankings.Parse(value.ToString()) },
                "Beta" => plan with { Beta = value.Number() },
                "ServiceLevel" => plan with { ServiceLevel = value.Number() },
                "Correlation" => plan with { Correlation = value.Number() },
                _ => plan.InMode(value.ToString()),
            });
        }

        return plan;
    }

    private Route ReadRoute(int number, TextSpan visits)
    {
        (int type, int unit) = ReadVehicle(number, visits);
        return new Route(problem.Vehicles[type].Id, visits.Words().Select(word => NodeId(word, isDepot: false)))
        {
            Unit = unit,
            Period = Value("Period", number) is { } period
                ? problem.PeriodName(period.Integer("a period of this problem", 1, problem.PeriodCount) - 1)
                : null,
            Start = Value("Start", number) is { } start ? NodeId(start, isDepot: true) : null,
            End = Value("End", number) is { } end ? NodeId(end, isDepot: true) : null,
            LeaveAt = Value("LeaveAt", number)?.NotNegative(),
            WaitUntil = Value("WaitUntil", number) is { } waits ? ReadWaits(waits) : [],
        };
    }

    private Dictionary<string, double> ReadWaits(TextSpan waits)
    {
        Dictionary<string, double> minutes = [];
        foreach (TextSpan[] pair in waits.Words().Chunk(2))
        {
            minutes[NodeId(pair[0], isDepot: false)] = pair.Length == 2
                ? pair[1].NotNegative()
                : throw waits.Fault($"the stop {pair[0]} has no minute; give each stop and its minute in turn.");
        }

        return minutes;
    }

    private (int Type, int Unit) ReadVehicle(int route, TextSpan visits)
    {
        if (Value("Vehicle", route)?.Columns("type", "unit") is [TextSpan type, TextSpan unit])
        {
            int position = type.Integer("a vehicle type of this problem", 1, problem.Vehicles.Count);
            return (position - 1, unit.Integer("a unit", 1));
        }

        return numbers.CanCountVehicles ? numbers.Vehicle(route) : throw visits.Fault(
            $"route {route} cannot be matched to a vehicle, since one of several types is unlimited; limit the fleet, "
            + $"or add a line \"Vehicle #{route}: TYPE UNIT\".");
    }

    private string NodeId(TextSpan number, bool isDepot) => numbers.Node(number) is var node && node.IsDepot == isDepot
        ? node.Id
        : throw number.Fault(isDepot
            ? $"{number} is the stop {Spelling.Quote(node.Id)}, not a depot; nodes count from 0, depots included."
            : $"{number} is the depot {Spelling.Quote(node.Id)}; list only stops, and count nodes from 0.");
}
