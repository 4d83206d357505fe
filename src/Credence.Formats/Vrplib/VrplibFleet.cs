namespace Credence.Formats;

/// <summary>The fleet of a VRPLIB file. Like vehicles in a row become one type, so vehicle k stays the k-th.</summary>
internal sealed class VrplibFleet
{
    private const string AllowedClients = "VEHICLES_ALLOWED_CLIENTS_SECTION";

    private readonly VrplibTable nodes;
    private readonly HashSet<string> depots;
    private readonly List<VehicleType> types = [];

    // For each node, the skill that stands for the types that may serve it; null where all may.
    private readonly string?[] skills;

    public VrplibFleet(
        VrplibDocument document, VrplibTable nodes, VrplibLoads loads, HashSet<string> depots, VehicleType usual)
    {
        this.nodes = nodes;
        this.depots = depots;
        skills = new string?[nodes.Count];
        usual = usual with
        {
            Count = document["VEHICLES"]?.Body.Integer("a number of VEHICLES", 1) ?? usual.Count,

            // At speed 1, a limit on travel plus service is a limit on duration.
            MaxDuration = document["DISTANCE"] is { } distance ? BenchmarkNode.Limit(distance.Body) : null,
        };
        List<VrplibEntry> sections = [];
        foreach (string key in VrplibKeys.Fleet)
        {
            switch (document.OneOf(key, $"{key}_SECTION"))
            {
                case { IsSection: true } section:
                    sections.Add(section);
                    break;
                case { } forAll:
                    usual = With(usual, key, forAll.Body.Columns(ColumnsOf(forAll, loads)));
                    break;
            }
        }

        if (document[AllowedClients] is { } allowed)
        {
            sections.Add(allowed);
        }

        if (sections.Count == 0)
        {
            types.Add(usual);
        }
        else
        {
            ReadEachVehicle(document, sections, loads, usual);
        }
    }

    public IReadOnlyList<VehicleType> Types => types;

    /// <summary>The nodes, each requiring a skill if only some vehicles may serve it.</summary>
    public IEnumerable<Stop> Restricted(Stop[] all) =>
        all.Zip(skills, (node, skill) => skill is null ? node : node with { Requires = [skill] });

    private static string[] ColumnsOf(VrplibEntry entry, VrplibLoads loads) => entry.Key switch
    {
        "CAPACITY" or "CAPACITY_SECTION" => loads.Columns,
        AllowedClients => [],
        _ => [VrplibKeys.Stem(entry.Key)],
    };

    private static bool AreEqual(TextSpan[] one, TextSpan[] other) =>
        one.Select(cell => cell.Number()).SequenceEqual(other.Select(cell => cell.Number()));

    private void ReadEachVehicle(
        VrplibDocument document, List<VrplibEntry> sections, VrplibLoads loads, VehicleType usual)
    {
        int count = document["VEHICLES"] is null ? Math.Max(1, sections[0].Body.Lines().Count()) : usual.Count;
        VrplibTable vehicles = new(count, First: 1, "vehicle", "VEHICLES");
        TextSpan[][][] tables = [.. sections.Select(section => vehicles.Rows(section, ColumnsOf(section, loads)))];
        List<int> firstOfType =
        [
            .. Enumerable.Range(0, count)
                .Where(vehicle => vehicle == 0 || !tables.All(rows => AreEqual(rows[vehicle], rows[vehicle - 1]))),
        ];
        foreach ((int first, int next) in firstOfType.Zip([.. firstOfType.Skip(1), count]))
        {
            VehicleType type = usual with { Count = next - first };
            foreach ((VrplibEntry section, TextSpan[][] rows) in sections.Zip(tables))
            {
                type = With(type, section.Key, rows[first]);
            }

            types.Add(firstOfType.Count == 1 ? type : type with { Id = $"type-{types.Count + 1}" });
        }

        if (sections[^1].Key == AllowedClients)
        {
            GiveSkills([.. firstOfType.Select(vehicle => tables[^1][vehicle].Select(nodes.IndexOf).ToHashSet())]);
        }
    }

    private VehicleType With(VehicleType type, string key, TextSpan[] values) =>
        VrplibKeys.Stem(key) switch
        {
            "CAPACITY" => type with { Capacity = VrplibLoads.Capacity(values) },
            "VEHICLES_DEPOT" => type with { Start = DepotId(values[0]) },
            "VEHICLES_MAX_DURATION" =>
                type with { MaxDuration = Math.Min(values[0].NotNegative(), type.MaxDuration ?? double.MaxValue) },
            "VEHICLES_MAX_DISTANCE" => type with { MaxDistance = values[0].NotNegative() },
            "VEHICLES_FIXED_COST" => type with { FixedCost = values[0].NotNegative() },
            "VEHICLES_UNIT_DISTANCE_COST" => type with { DistanceCost = values[0].NotNegative() },
            _ => type,
        };

    private string DepotId(TextSpan number) => nodes.IdOf(nodes.IndexOf(number)) is string id && depots.Contains(id)
        ? id
        : throw number.Unexpected($"a depot; use one of {Wording.List(depots)}");

    /// <summary>Makes one skill for each set of types that some node is restricted to.</summary>
    private void GiveSkills(HashSet<int>[] allowedByType)
    {
        HashSet<string> given = [];
        for (int node = 0; node < nodes.Count; node++)
        {
            int[] able = [.. Enumerable.Range(0, types.Count).Where(type => allowedByType[type].Contains(node))];
            if (able.Length == types.Count || depots.Contains(nodes.IdOf(node)))
            {
                continue;
            }

            string skill = able.Length == 0 ? "no-type" : $"type-{string.Join("-or-", able.Select(type => type + 1))}";
            skills[node] = skill;
            foreach (int type in given.Add(skill) ? able : [])
            {
                types[type] = types[type] with { Skills = [.. types[type].Skills, skill] };
            }
        }
    }
}
