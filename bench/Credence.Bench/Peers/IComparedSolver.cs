namespace Credence.Bench.Peers;

/// <summary>A solver in the comparison. Its time runs from before it reads the problem's file.</summary>
internal interface IComparedSolver
{
    string Name { get; }

    RunResult Run(RunSetup setup);
}
