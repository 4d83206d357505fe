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
}
