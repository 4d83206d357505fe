using System.Text.Json;
using System.Text.Json.Nodes;

namespace Credence.Formats.Tests;

/// <summary>Files that were saved by any release open in this one. See tests/stored/README.md.</summary>
public class StoredFileTests
{
    private static readonly string Folder = Repository.PathOf("tests", "stored");

    public static TheoryData<string> Problems => [.. Named("*.problem.json")];

    public static TheoryData<string> Plans => [.. Named("*.plan.json")];

    [Theory]
    [MemberData(nameof(Problems))]
    public void A_problem_loses_nothing(string name) =>
        AssertKept(Stored(name), ProblemFile.ToJson(ProblemFile.Read(Path.Combine(Folder, name))), "$schema");

    [Theory]
    [MemberData(nameof(Plans))]
    public void A_plan_keeps_its_decisions_times_and_cost(string name)
    {
        Problem problem = ProblemFile.Read(Path.Combine(Folder, $"{name.Split('.')[0]}.problem.json"));

        CheckedPlan plan = Checker.Check(problem, PlanFile.Read(Path.Combine(Folder, name), problem));

        // Only a search can tell how the plan was found, and words for people may change.
        AssertKept(
            Stored(name),
            PlanFile.ToJson(plan),
            ["$schema", "method", "optimal", "lowerBound", "gap", "figures", "notes", "message"]);
    }

    [Fact]
    public void Together_they_use_every_key()
    {
        AssertUsed("*.problem.json", "", ProblemKeys.Problem);
        AssertUsed("*.problem.json", "depots", ProblemKeys.Depot);
        AssertUsed("*.problem.json", "vehicles", ProblemKeys.Vehicle);
        AssertUsed("*.problem.json", "stops", ProblemKeys.Stop);
        AssertUsed("*.problem.json", "travel", ProblemKeys.Travel);
        AssertUsed("*.problem.json", "travel.periods.tue", ProblemKeys.PeriodTravel);
        AssertUsed("*.plan.json", "", PlanKeys.Plan);
        AssertUsed("*.plan.json", "cost", PlanKeys.Cost);
        AssertUsed("*.plan.json", "routes", PlanKeys.Route);
        AssertUsed("*.plan.json", "routes.visits", PlanKeys.Visit);
        AssertUsed("*.plan.json", "unassigned", PlanKeys.Unassigned);
        AssertUsed("*.plan.json", "violations", PlanKeys.Violation);
    }

    private static IEnumerable<string> Named(string pattern) =>
        Directory.GetFiles(Folder, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path));

    private static JsonNode Stored(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name)));

    private static void AssertUsed(string pattern, string path, JsonKind kind)
    {
        IEnumerable<JsonNode> objects = path.Split('.', StringSplitOptions.RemoveEmptyEntries).Aggregate(
            Named(pattern).Select(Stored),
            (parents, key) => parents.Select(parent => parent[key]).OfType<JsonNode>()
                .SelectMany(node => node as IEnumerable<JsonNode> ?? [node]));
        Assert.Empty(kind.Keys.Except(objects.SelectMany(node => node.AsObject().Select(member => member.Key))));
    }

    /// <summary>Every stored value is still there. Later releases may add keys, and differ in a last digit.</summary>
    private static void AssertKept(JsonNode stored, string written, params string[] except)
    {
        Dictionary<string, JsonNode> now = Values(JsonNode.Parse(written), "").ToDictionary();
        Assert.All(Values(stored, ""), each =>
        {
            if (each.Value?.GetValueKind() == JsonValueKind.Number)
            {
                Assert.Equal((double)each.Value, (double)now[each.Path], tolerance: 1e-6);
            }
            else
            {
                Assert.Equal(each.Value?.ToString(), now[each.Path]?.ToString());
            }
        });

        IEnumerable<(string Path, JsonNode Value)> Values(JsonNode node, string path) => node switch
        {
            JsonObject members => members.Where(member => !except.Contains(member.Key))
                .SelectMany(member => Values(member.Value, $"{path}.{member.Key}")),
            JsonArray items => items.SelectMany((item, index) => Values(item, $"{path}[{index}]")),
            _ => [(path, node)],
        };
    }
}
