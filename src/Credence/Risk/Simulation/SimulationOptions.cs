namespace Credence;

/// <summary>Which days to simulate. The same runs, seed and correlation give every plan the same days.</summary>
public sealed record SimulationOptions
{
    /// <summary>How many times the plan is driven, from 1 to 10,000,000; 10,000 unless given.</summary>
    public int Runs { get; init => field = (int)Require.Between(value, 1, 10_000_000, "runs"); } = 10_000;

    /// <summary>Fixes the draws; 1 unless given.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// How closely the estimates move together, from 0 (each on its own) to 1 (all at the same percentile). Capacity
    /// moves the opposite way. Each estimate keeps its distribution. Unless this is set, it reads 0 and
    /// <see cref="Problem.Correlation"/> applies.
    /// </summary>
    public double Correlation
    {
        get => Together?.AsOverall ?? 0;
        init => Together = Credence.Correlation.Overall(value);
    }

    /// <summary>The most threads, from 1 to 1,024; one for each core unless given. It alters no figure.</summary>
    public int Threads { get; init => field = (int)Require.Between(value, 1, 1024, "threads"); } =
        Environment.ProcessorCount;

    /// <summary>The correlation that was set, or taken from the problem; null for neither.</summary>
    internal Correlation? Together { get; private init; }

    /// <summary>These options, with the problem's correlation unless they have their own.</summary>
    internal SimulationOptions For(Problem problem) =>
        Together is not null || problem.Correlation == new Correlation()
            ? this
            : this with { Together = problem.Correlation };
}
