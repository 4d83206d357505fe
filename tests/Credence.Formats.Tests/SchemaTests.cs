using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Credence.Formats.Tests;

/// <summary>Keeps the schemas and the manual in step with the readers and writers.</summary>
public class SchemaTests
{
    private static readonly JsonSchema ProblemSchema = JsonSchema.FromText(SchemaText("problem"));
    private static readonly JsonSchema PlanSchema = JsonSchema.FromText(SchemaText("plan"));

    [Fact]
    public void The_known_answer_cases_fit_the_schema_and_load()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("tests", "cases"), "*.json");

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.True(Fits(ProblemSchema, File.ReadAllText(file))));
        Assert.All(files, file => Assert.NotEmpty(ProblemFile.Read(file).Stops));
    }

    [Fact]
    public void What_we_write_fits_the_schemas()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            string problem = ProblemFile.ToJson(RandomProblems.Create(seed, mostStops: 4));
            string plan = PlanFile.ToJson(RandomPlans.Create(seed));

            Assert.True(Fits(ProblemSchema, problem), problem);
            Assert.True(Fits(PlanSchema, plan), plan);
        }
    }

    [Fact]
    public void The_stored_problems_fit_the_schema() => Assert.All(
        Directory.GetFiles(Repository.PathOf("tests", "stored"), "*.problem.json", SearchOption.AllDirectories),
        file => Assert.True(Fits(ProblemSchema, File.ReadAllText(file))));

    [Theory]
    [InlineData("delivery", "delivry")]
    [InlineData("[40, 45, 60]", "[40, 60]")]
    [InlineData("[20, null]", "[\"10:60\", null]")]
    [InlineData("\"service\": 5", "\"service\": -5")]
    [InlineData("\"x\": 6, ", "")]
    public void The_schema_refuses_a_broken_problem(string part, string fault) =>
        Assert.False(Fits(ProblemSchema, Samples.ProblemJson.With(part, fault)));

    [Fact]
    public void The_schemas_and_the_manual_have_every_key()
    {
        HasKeys("problem", ("", ProblemKeys.Problem), ("depot", ProblemKeys.Depot), ("vehicle", ProblemKeys.Vehicle));
        HasKeys("problem", ("stop", ProblemKeys.Stop), ("travel", ProblemKeys.Travel));
        HasKeys("problem", ("periodTravel", ProblemKeys.PeriodTravel), ("correlation", ProblemKeys.Correlation));
        HasKeys("problem", ("distribution", JsonModelValues.Distribution));
        HasKeys("plan", ("", PlanKeys.Plan), ("route", PlanKeys.Route), ("visit", PlanKeys.Visit));
        HasKeys("plan", ("cost", PlanKeys.Cost), ("unassigned", PlanKeys.Unassigned));
        HasKeys("plan", ("violation", PlanKeys.Violation));
    }

    [Fact]
    public void Every_choice_has_a_word_in_the_schemas_and_the_manual()
    {
        HasWords("problem", "", "objective", Keywords.Objectives);
        HasWords("problem", "", "ranking", Keywords.Rankings);
        HasWords("problem", "", "deliveriesKnown", Keywords.Deliveries);
        HasWords("problem", "travel", "round", Keywords.Roundings);
        HasWords("plan", "", "mode", Keywords.Modes);
        HasWords("plan", "unassigned", "reason", Keywords.Reasons);
        HasWords("plan", "violation", "kind", Keywords.Violations);
    }

    [Fact]
    public void The_manuals_examples_fit_and_load()
    {
        Problem[] problems = [.. Examples("problem", ProblemSchema).Select(text => ProblemFile.Parse(text))];
        Plan[] plans = [.. Examples("plan", PlanSchema).Select(text => PlanFile.Parse(text, problems[0]))];

        Assert.Equal((2, 1), (problems.Length, plans.Length));
    }

    private static IEnumerable<string> Examples(string file, JsonSchema schema) => Manual(file).Split("```json").Skip(1)
        .Select(block => block.Split("```")[0]).Where(example => Fits(schema, example));

    private static void HasKeys(string file, params (string Definition, JsonKind Kind)[] kinds)
    {
        foreach ((string definition, JsonKind kind) in kinds)
        {
            Assert.Equal(kind.Keys.Order(), Properties(file, definition).Select(property => property.Key).Order());
            Assert.All(Properties(file, definition), property => Assert.NotNull(property.Value["description"]));
            Assert.All(kind.Keys.Except(["$schema"]), key => Assert.Contains($"`{key}`", Manual(file)));
        }
    }

    private static void HasWords<T>(string file, string definition, string key, Choices<T> choices)
        where T : struct, Enum
    {
        string[] words = [.. Enum.GetValues<T>().Select(value => choices[value])];
        Assert.Equal(words.Order(), Properties(file, definition)[key]["enum"].AsArray().GetValues<string>().Order());
        Assert.All(words, word => Assert.Contains($"`{word}`", Manual(file)));
    }

    private static JsonObject Properties(string file, string definition)
    {
        JsonNode root = JsonNode.Parse(SchemaText(file));
        return (definition == "" ? root : root["$defs"][definition])["properties"].AsObject();
    }

    private static bool Fits(JsonSchema schema, string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;

    private static string SchemaText(string file) =>
        File.ReadAllText(Repository.PathOf("schemas", $"{file}.schema.json"));

    private static string Manual(string file) => File.ReadAllText(Repository.PathOf("docs", $"{file}-file.md"));
}
