using System.Diagnostics;

namespace Credence.Bench.Peers;

/// <summary>Credence's default engine, in this process.</summary>
internal sealed class OwnEngine(int threads) : IComparedSolver
{
    public string Name => threads == 1 ? "Credence" : $"Credence, {threads} threads";

    public RunResult Run(RunSetup setup)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Problem problem = setup.Instance.Read();
        SolveOptions options =
            new() { Time = setup.TimeLeftAfter(clock.Elapsed), Seed = setup.Seed, Threads = threads };
        Plan plan = Solver.Solve(problem, options).Plan;
        return new RunResult(Name, setup, clock.Elapsed.TotalSeconds).With(problem, plan);
    }
}
