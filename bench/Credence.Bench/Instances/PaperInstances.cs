namespace Credence.Bench.Instances;

/// <summary>Finds and solves the benchmark problems that a paper's table lists.</summary>
internal static class PaperInstances
{
    /// <summary>The problems of one set in the data folder, in the order of the names.</summary>
    public static Instance[] Named(string data, string set, params IEnumerable<string> names)
    {
        Instance[] listed = [.. Instance.In(Path.Combine(data, set))];
        return [.. names.Select(name => Find(listed, name))];
    }

    public static Instance Find(Instance[] sources, string name) => Array.Find(sources, source => source.Name == name)
        ?? throw new InputException("data", $"best-known.csv does not list \"{name}\"; give the whole set.");

    /// <summary>A plan that serves every stop, since the cost of any other could not be compared.</summary>
    public static CheckedPlan SolveWhole(Problem problem, SolveOptions options)
    {
        CheckedPlan plan = Solver.Solve(problem, options);
        return plan.RequiredLeftOut == 0
            ? plan
            : throw new InputException(
                "--time", $"{plan.Search?.Method} left stops of {problem.Name} out; give it longer.");
    }
}
