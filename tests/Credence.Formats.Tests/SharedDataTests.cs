using System.Globalization;

namespace Credence.Formats.Tests;

public class SharedDataTests
{
    public static TheoryData<string> Folders =>
        [.. Directory.GetDirectories(SharedData.PathOf("data")).Select(Path.GetFileName)];

    [SharedDataTheory]
    [MemberData(nameof(Folders))]
    public void Every_file_loads_and_a_plan_for_it_survives_a_sol_file(string folder)
    {
        string[] files = [.. Files(folder, "*").Where(file => Path.GetExtension(file) is not (".csv" or ".sol"))];
        Assert.NotEmpty(files);
        foreach (string file in files)
        {
            Problem problem = ProblemFile.Read(file, new ReadOptions { EndAnywhere = true });
            CheckedPlan plan = Checker.Check(problem, new Plan(problem.Stops.Chunk(40).Select((stops, index) =>
                new Route(problem.Vehicles[index % problem.Vehicles.Count].Id, stops.Select(stop => stop.Id))
                {
                    Unit = 1 + (index / problem.Vehicles.Count),
                    End = problem.Depots[^1].Id,
                })));

            Plan read = PlanFile.Parse(Describe.AsSol(plan), problem);

            Assert.Equal(Describe.Plan(plan.Plan), Describe.Plan(Checker.Check(problem, read).Plan));
        }
    }

    // Vidal's costs are ×1000 with each of some 500 arcs rounded, so they may be out by 500 × 0.0005.
    [SharedDataTheory]
    [InlineData("x", null, 1, 1e-6)]
    [InlineData("xxl", null, 1, 1e-6)]
    [InlineData("homberger", Rounding.Dimacs, 1, 1e-6)]
    [InlineData("vidal-mdvrptw", Rounding.None, 1000, 0.25)]
    public void Every_published_solution_is_valid_at_its_stated_cost_also_after_conversion(
        string folder, Rounding? round, double scale, double tolerance)
    {
        Assert.NotEmpty(Files(folder, "*.sol"));
        foreach (string file in Files(folder, "*.sol"))
        {
            Problem original = ProblemFile.Read(Path.ChangeExtension(file, ".vrp"), new ReadOptions { Round = round });
            Problem problem = ProblemFile.Parse(ProblemFile.ToJson(original));
            double stated = double.Parse(File.ReadAllText(file).Trim().Split(' ')[^1], CultureInfo.InvariantCulture);

            CheckedPlan plan = Checker.Check(problem, PlanFile.Read(file, problem));

            Assert.Empty(plan.Violations);
            Assert.Empty(plan.Unassigned);
            Assert.Equal(stated / scale, plan.Cost.Total, tolerance);
        }
    }

    private static string[] Files(string folder, string pattern) =>
        Directory.GetFiles(SharedData.PathOf("data", folder), pattern);
}
