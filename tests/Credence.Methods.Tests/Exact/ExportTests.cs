using System.Globalization;

namespace Credence.Methods.Tests;

public sealed class ExportTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("credence-export");

    public static TheoryData<int> Seeds => [.. Enumerable.Range(200, 8)];

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Another_solver_reads_both_formats_and_finds_the_same_optimum(int seed) =>
        AssertSameOptimum(RandomProblems.Create(seed, mostStops: 4));

    [Theory]
    [InlineData("fleet-full")]
    [InlineData("huge-legs")]
    [InlineData("all-at-depot")]
    public void The_optimum_survives_stops_left_out_and_extreme_costs(string name) =>
        AssertSameOptimum(Solving.Case(name));

    [Fact]
    public void Names_follow_the_ids_and_stay_distinct_whatever_the_ids_hold()
    {
        Stop[] stops = [new("café: 1", Place.Xy(3, 4)), new("cafè+ 1", Place.Xy(6, 8)), new("depot", Place.Xy(0, 5))];
        Problem problem = new([new("depot", Place.Xy(0, 0))], [new("big van")], stops);

        Assert.Contains("drive(big_van,depot,caf___1)", File.ReadAllText(Export(problem, "model.lp")));
        AssertSameOptimum(problem);
    }

    [Theory]
    [InlineData("model.txt", 5, ".lp or .mps")]
    [InlineData("missing/model.lp", 5, "folder")]
    [InlineData("model.lp", 2000, "too large")]
    public void Refuses_and_leaves_no_file(string name, int stops, string reason)
    {
        InputException refusal = Assert.Throws<InputException>(() => Export(ProblemGenerator.Lifelike(stops), name));

        Assert.Contains(reason, refusal.Message);
        Assert.Empty(folder.GetFileSystemInfos());
    }

    private string Export(Problem problem, string name)
    {
        string path = Path.Combine(folder.FullName, name);
        ExactMethod.Export(problem, path);
        return path;
    }

    private void AssertSameOptimum(Problem problem)
    {
        CheckedPlan best = Solving.Exactly(problem);
        foreach (string path in new[] { Export(problem, "model.lp"), Export(problem, "model.mps") })
        {
            // The second line reads: objective = cost + W * routes + W * required stops left out.
            double[] weights =
            [
                .. File.ReadLines(path).ElementAt(1).Split(" + ").Skip(1)
                    .Select(term => double.Parse(term.Split(' ')[0], CultureInfo.InvariantCulture)),
            ];
            double expected = best.Cost.Total + (weights[0] * best.Routes.Count) + (weights[1] * best.RequiredLeftOut);
            Assert.Equal(expected, Highs.OptimumOf(path), 1e-3);
        }
    }
}
