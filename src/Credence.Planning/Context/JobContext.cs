using System.Diagnostics;

namespace Credence.Planning;

/// <summary>What a job needs from the front end that runs it.</summary>
internal sealed record JobContext
{
    private readonly long created = Stopwatch.GetTimestamp();

    public JobContext() => Elapsed = () => Stopwatch.GetElapsedTime(created);

    public JobObserver Observer { get; init; } = new();

    /// <summary>The time that counts against the job's limit; by default, that since this context was made.</summary>
    public Func<TimeSpan> Elapsed { get; init; }

    /// <summary>Asks a search to finish with the best plan so far, which is then still written.</summary>
    public CancellationToken Interrupt { get; init; }
}
