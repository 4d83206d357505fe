using System.Runtime.ExceptionServices;

namespace Credence.Common;

/// <summary>
/// Runs jobs side by side on threads of their own, so that a busy thread pool cannot hold a search up.
/// </summary>
internal static class ParallelJobs
{
    public static void Run(int jobs, Action<int> job)
    {
        ExceptionDispatchInfo? failure = null;
        Thread[] others = [.. Enumerable.Range(1, jobs - 1).Select(ThreadFor)];
        Array.ForEach(others, thread => thread.Start());
        Guarded(0);
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();

        Thread ThreadFor(int index) => new(() => Guarded(index)) { IsBackground = true };

        void Guarded(int index)
        {
            try
            {
                job(index);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }

    /// <summary>Shares numbered tasks among threads. The first failure ends them all, and is thrown as it is.</summary>
    /// <param name="count">The number of tasks.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="newWorker">Is called once on each thread, and gives what does a task there.</param>
    /// <param name="cancellation">Is heeded between tasks.</param>
    public static void Share(int count, int threads, Func<Action<int>> newWorker, CancellationToken cancellation)
    {
        int taken = -1;
        Run(Math.Clamp(count, 1, threads), _ =>
        {
            try
            {
                Action<int> work = newWorker();
                for (int task; (task = Interlocked.Increment(ref taken)) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(task);
                }
            }
            finally
            {
                Volatile.Write(ref taken, count);
            }
        });
    }
}
