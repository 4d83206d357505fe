using System.Diagnostics;

namespace Credence.Bench.Peers;

/// <summary>Credence's default engine, in this process.</summary>
internal sealed class OwnEngine(int threads) : IContender
{
    public string Name => threads == 1 ? "Credence" : $"Credence, {threads} threads";

    public Finish Run(Heat heat)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Problem problem = heat.Instance.Read();
        SolveOptions options = new() { Time = heat.After(clock.Elapsed), Seed = heat.Seed, Threads = threads };
        Plan plan = Solver.Solve(problem, options).Plan;
        return new Finish(Name, heat, clock.Elapsed.TotalSeconds).With(problem, plan);
    }
}
