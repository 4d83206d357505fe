using System.CommandLine;

namespace Credence.Bench;

/// <summary>The flags that share the machine's cores among solves.</summary>
internal class ThreadFlags
{
    private readonly Option<int> threads =
        new("--threads") { Description = "Threads for each solve", DefaultValueFactory = _ => 1 };
    private readonly Option<int> jobs = new("--jobs")
    {
        Description = "Solves that run at once; jobs × threads may not pass the number of cores",
        DefaultValueFactory = _ => 1,
    };

    public ThreadFlags(Command command)
    {
        command.Options.Add(threads);
        command.Options.Add(jobs);
    }

    public int Threads(ParseResult parsed) => parsed.GetValue(threads);

    /// <summary>Runs the work for each item, and yields the results in order as they come.</summary>
    public IEnumerable<TResult> Run<TItem, TResult>(
        ParseResult parsed, IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        int atOnce = parsed.GetValue(jobs);
        if (atOnce < 1 || atOnce * parsed.GetValue(threads) > Environment.ProcessorCount)
        {
            throw new InputException(
                "--jobs", $"timed runs must not share a core; there are {Environment.ProcessorCount}.");
        }

        TaskFactory limited =
            new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, atOnce).ConcurrentScheduler);
        Task<TResult>[] tasks = [.. items.Select(item => limited.StartNew(() => work(item)))];

        // Waiting through a continuation keeps this thread from running a job itself.
        return tasks.Select(
            task => task.ContinueWith(done => done, TaskScheduler.Default).Result.GetAwaiter().GetResult());
    }
}
