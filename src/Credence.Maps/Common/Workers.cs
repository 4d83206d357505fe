using Credence.Common;

namespace Credence.Maps.Common;

/// <summary>Shares numbered tasks among the cores. The first failure ends them all, and is thrown as it is.</summary>
internal static class Workers
{
    /// <summary>Each worker has a workspace as large as the graph, and more would gain little.</summary>
    private const int Most = 8;

    /// <param name="count">The number of tasks.</param>
    /// <param name="newWorker">Is called once on each thread, and gives what does a task there.</param>
    /// <param name="cancellation">Is heeded between tasks.</param>
    public static void Run(int count, Func<Action<int>> newWorker, CancellationToken cancellation) =>
        ParallelJobs.Share(count, Math.Min(Environment.ProcessorCount, Most), newWorker, cancellation);
}
