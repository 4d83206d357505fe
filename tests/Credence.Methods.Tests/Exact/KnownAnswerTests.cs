using System.Globalization;
using Credence.Formats;

namespace Credence.Methods.Tests;

public class KnownAnswerTests
{
    public static TheoryData<string> Rows =>
        [.. File.ReadLines(Repository.PathOf("tests", "cases", "expected.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Proves_the_known_answer(string row)
    {
        string[] cells = row.Split(',');
        Problem problem = Solving.Case(cells[0]);
        CheckedPlan plan = Solving.Exactly(cells[1].Split(' ') switch
        {
            [""] => problem,
            ["--credibility", var level] => problem with { Credibility = Number(level) },
            ["--ranking", var ranking] => problem with { Ranking = Enum.Parse<Ranking>(ranking, ignoreCase: true) },
            _ => throw new InvalidDataException($"Unknown flags in {row}"),
        });

        Assert.Equal(Number(cells[3]), plan.RequiredLeftOut);
        Assert.Equal(Number(cells[4]), plan.Cost.Total, 1e-4);
        Assert.Equal(plan.Cost.Total, plan.Search.LowerBound);
    }

    // At credibility 0.5 these are also the published optima for one visit a customer. The three rows for rcdp0504
    // are those of table 1 in Chen and Wang (2013).
    [SharedDataTheory]
    [InlineData("rcdp0501", 0.5, 3, 220.15)]
    [InlineData("rcdp0504", 0.5, 2, 214.57)]
    [InlineData("rcdp0504", 0.8, 2, 219.88)]
    [InlineData("rcdp0504", 1.0, 2, 223.44)]
    [InlineData("rcdp0507", 0.5, 2, 211.83)]
    [InlineData("rcdp1001", 0.5, 3, 348.98)]
    public void Proves_Chen_and_Wangs_small_problems(string name, double credibility, int routes, double distance)
    {
        Problem source = ProblemFile.Read(SharedData.PathOf("data", "wang-chen", $"{name}.vrpspdtw"));

        CheckedPlan plan = Solving.Exactly(ProblemGenerator.ChenWang(source) with { Credibility = credibility });

        Assert.True(plan.IsComplete);
        Assert.Equal(routes, plan.Routes.Count);
        Assert.Equal(distance, plan.Distance, 0.005);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
